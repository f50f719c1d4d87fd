# A design from measured x-y points, which a monotone cubic joins. No other property is needed.
# The table gives y = 0.78 at the feed, so the minimum reflux ratio is (0.94 - 0.78)/(0.78 - 0.5).
name: Methanol and water from a table
components: [methanol, water]
properties:
  type: Tabulated
  pressure: 1 atm
  table: |
    x, y
    0.02, 0.13
    0.06, 0.30
    0.10, 0.42
    0.20, 0.57
    0.30, 0.66
    0.40, 0.72
    0.50, 0.78
    0.60, 0.82
    0.70, 0.87
    0.80, 0.91
    0.90, 0.95
    0.95, 0.98
feeds:
  feed:
    flow: 1000 mol/h
    composition: {methanol: 0.5, water: 0.5}
    pressure: 1 atm
    vapor_fraction: 0
units:
  column:
    type: McCabeThieleColumn
    feed: feed
    distillate_composition: {methanol: 0.94}
    bottoms_composition: {methanol: 0.05}
    reflux_factor: 1.5
expect:
  column.min_reflux: 0.5714 ± 0.0001
  column.stages: 9
  column.feed_stage: 6
