# One separation of a partly vaporized feed at two refluxes: more reflux, fewer stages.
# Read off a graph, the minimum reflux ratio seems to be 0.33, and 1.5 times that is 0.5. The exact minimum is 0.314.
name: Benzene and heptane at two refluxes
components: [benzene, n-heptane]
properties:
  type: ConstantAlpha
  alpha: 4
feeds:
  first:
    flow: 100 kmol/h
    composition: {benzene: 0.6, n-heptane: 0.4}
    pressure: 1 atm
    vapor_fraction: 0.3
  second:
    flow: 100 kmol/h
    composition: {benzene: 0.6, n-heptane: 0.4}
    pressure: 1 atm
    vapor_fraction: 0.3
units:
  low_reflux:
    type: McCabeThieleColumn
    feed: first
    distillate_composition: {benzene: 0.9}
    bottoms_composition: {benzene: 0.1}
    reflux_ratio: 0.5
  high_reflux:
    type: McCabeThieleColumn
    feed: second
    distillate_composition: {benzene: 0.9}
    bottoms_composition: {benzene: 0.1}
    reflux_factor: 3
expect:
  low_reflux.distillate.flow: 62.5 kmol/h
  low_reflux.bottoms.flow: 37.5 kmol/h
  low_reflux.distillate.flows.benzene: 56.25 kmol/h
  low_reflux.bottoms.flows.benzene: 3.75 kmol/h
  low_reflux.q: 0.7
  low_reflux.min_reflux: 0.314 ± 0.0005
  low_reflux.stages: 6
  high_reflux.stages: 5
