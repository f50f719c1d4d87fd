# Three ways from equilibrium stages to trays that can be built. A Murphree efficiency shortens every step, on the vapor or on
# the liquid. An overall efficiency, here O'Connell's, divides the number of ideal trays instead.
name: Tray efficiencies
components: [benzene, toluene]
properties:
  type: AntoineRaoult
feeds:
  feed:
    flow: 300 kmol/h
    composition: {benzene: 0.45, toluene: 0.55}
    pressure: 1 atm
    vapor_fraction: 0
units:
  tee: {type: Splitter, feed: feed, flows: {a: 100 kmol/h, b: 100 kmol/h, c: rest}}
  overall:
    type: McCabeThieleColumn
    feed: tee.a
    distillate_composition: {benzene: 0.97}
    bottoms_composition: {benzene: 0.03}
    reflux_factor: 1.2
    overall_efficiency: oconnell
  on_vapor:
    type: McCabeThieleColumn
    feed: tee.b
    distillate_composition: {benzene: 0.97}
    bottoms_composition: {benzene: 0.03}
    reflux_factor: 1.2
    murphree_vapor: 55 %
  on_liquid:
    type: McCabeThieleColumn
    feed: tee.c
    distillate_composition: {benzene: 0.97}
    bottoms_composition: {benzene: 0.03}
    reflux_factor: 1.2
    murphree_liquid: 55 %
expect:
  overall.trays: 17
  overall.overall_efficiency: 0.540 ± 0.001
  overall.real_trays: 31
  on_vapor.trays: 30
  on_liquid.trays: 30
