# A multicomponent design from product purities and a number of stages: the method finds the reflux, the feed stage, where the
# other components go and, by O'Connell's correlation, how many real trays to build.
name: Debutanizer
components: [propane, isobutane, n-butane, isopentane, n-pentane, n-hexane]
properties:
  type: PengRobinson
feeds:
  feed:
    flow: 500 kmol/h
    composition: {propane: 0.05, isobutane: 0.15, n-butane: 0.25, isopentane: 0.20, n-pentane: 0.20, n-hexane: 0.15}
    pressure: 6 bar
    vapor_fraction: 0
units:
  column:
    type: ShortcutFUGColumn
    feed: feed
    light_key: n-butane
    heavy_key: isopentane
    distillate_composition: {isopentane: 1 %}
    bottoms_composition: {n-butane: 1 %}
    stages: 24
    overall_efficiency: oconnell
expect:
  column.distillate.composition.isopentane: 0.01
  column.bottoms.composition.n-butane: 0.01
  column.min_stages: 11.09 ± 0.01
  column.reflux_ratio: 1.751 ± 0.001
  column.feed_stage: 13
  column.real_trays: 33
