# How far can a column that stands be pushed? The specifications are ratios and purities, so they hold at any feed rate, and adjust
# raises that until the worst tray is at 90 % of flooding. The stages are real trays, with efficiencies and pressures from their loads.
name: Pushing an existing depropanizer
components: [ethane, propane, n-butane, n-pentane]
properties: {type: PengRobinson}
feeds:
  feed:
    flow: 500 kmol/h
    composition: {ethane: 0.01, propane: 0.44, n-butane: 0.40, n-pentane: 0.15}
    pressure: 17 bar
    vapor_fraction: 0
units:
  column:
    type: RigorousColumn
    feed: feed
    pressure: 16 bar
    stages: 37
    feed_stage: 18
    distillate_composition: {n-butane: 1 %}
    bottoms_composition: {propane: 1 %}
    murphree_vapor: predicted
    internals: {kind: valve, diameter: 1.8 m, passes: 2, downcomer_area: 20 %}
adjust:
  - {vary: feed.flow, between: [300 kmol/h, 2000 kmol/h], until: column.flooding, equals: 0.9}
expect:
  feed.flow: 777 kmol/h ± 1 %
  column.pressure_drop: 14.6 kPa ± 2 %
  column.reflux_ratio: 1.97 ± 2 %
