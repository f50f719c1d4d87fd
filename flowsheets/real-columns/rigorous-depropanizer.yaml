# A column of given size, asked for a recovery and a purity. It finds the reflux and the flows, with no estimates.
name: Depropanizer
components: [propane, n-butane, n-pentane]
properties:
  type: PengRobinson
feeds:
  feed:
    flow: 100 kmol/h
    composition: {propane: 0.3, n-butane: 0.3, n-pentane: 0.4}
    pressure: 7.5 bar
    vapor_fraction: 0
units:
  column:
    type: RigorousColumn
    feed: feed
    pressure: 6.9 bar
    pressure_drop: 0.15 bar
    stages: 26
    feed_stage: 12
    murphree_vapor: 75 %
    distillate_composition: {propane: 0.99}
    distillate_recovery: {propane: 99 %}
expect:
  column.distillate.flow: 30 kmol/h     # from the two specifications
  column.reflux_ratio: 1.8634 ± 0.1 %
  column.reboiler_duty: 438.16 kW ± 0.1 %
  column.diameter: 0.68564 m ± 0.1 %
