# Pressure-swing distillation. Acetonitrile and water form an azeotrope that grows richer in water as the pressure rises. The
# first column drops water and sends a near-azeotrope to the second, where it lies on the other side of the azeotrope. That
# column drops acetonitrile and returns its own distillate. The recycle needs no guess.
name: Acetonitrile from water by pressure swing
components: [acetonitrile, water]
feeds:
  feed:
    flow: 100 kmol/h
    composition: {acetonitrile: 0.3, water: 0.7}
    temperature: 60 degC
    pressure: 1 atm
units:
  mixer: {type: Mixer, feed: [feed, valve.out]}
  low:
    type: McCabeThieleColumn
    feed: mixer.out
    pressure: 1 atm
    distillate_composition: {acetonitrile: 0.66}
    bottoms_composition: {acetonitrile: 0.001}
    reflux_ratio: 0.8
  pump: {type: Pump, feed: low.distillate, pressure: 6 bar}
  high:
    type: McCabeThieleColumn
    feed: pump.out
    pressure: 6 bar
    distillate_composition: {acetonitrile: 0.60}
    bottoms_composition: {acetonitrile: 0.999}
    reflux_ratio: 0.8
  valve: {type: Valve, feed: high.distillate, pressure: 1 atm}
expect:
  # From the balances alone: 100 (0.3 - 0.001)/(0.999 - 0.001), and that times (0.999 - 0.66)/(0.66 - 0.60).
  high.bottoms.flow: 29.960 kmol/h ± 0.001
  high.distillate.flow: 169.27 kmol/h ± 0.01
  low.stages: {min: 5, max: 6}
  high.stages: {min: 9, max: 11}
