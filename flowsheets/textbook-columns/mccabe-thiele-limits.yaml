# The two limits of a binary column: the fewest stages, at total reflux, and the least reflux, with endless stages.
# Fenske's equation gives 5.02 stages, reboiler included, and Underwood's a minimum reflux ratio of 1.32.
name: Benzene and toluene at total reflux
components: [benzene, toluene]
properties:
  type: ConstantAlpha
  alpha: 2.4
feeds:
  feed:
    flow: 100 kmol/h
    composition: {benzene: 0.4, toluene: 0.6}
    pressure: 1 atm
    vapor_fraction: 0
units:
  column:
    type: McCabeThieleColumn
    feed: feed
    distillate_composition: {benzene: 0.9}
    bottoms_composition: {benzene: 0.1}
    total_reflux: true
expect:
  column.min_stages: 5.02 ± 0.01
  column.stages_fractional: 5.02 ± 0.01
  column.min_reflux: 1.32 ± 0.005
