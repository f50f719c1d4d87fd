# With no stages given, the column finds the fewest that meet the specifications, and the best feed stage.
# Change the type to ShortcutFUGColumn to see how near the shortcut comes.
name: Designing a benzene column
components: [benzene, toluene, o-xylene]
properties:
  type: AntoineRaoult
feeds:
  feed:
    flow: 100 kmol/h
    composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}
    pressure: 1 atm
    vapor_fraction: 0
units:
  column:
    type: RigorousColumn
    feed: feed
    light_key: benzene
    heavy_key: toluene
    distillate_recovery: {benzene: 98 %}
    bottoms_recovery: {toluene: 98 %}
    reflux_factor: 1.3
    overall_efficiency: oconnell
expect:
  column.stages: 18
  column.feed_stage: 9
  column.real_trays: 32
