# Cyclohexane carries the water overhead, close to a ternary azeotrope that settles into two liquids. The organic one is the reflux,
# and a second column takes the water out of the other. The make-up answers a shortfall of entrainer, as a level controller would, and
# the boil-up is whatever keeps the entrainer out of the product.
name: Ethanol dried with cyclohexane
components: [ethanol, cyclohexane, water]
feeds:
  feed:
    flow: 100 kmol/h
    composition: {ethanol: 0.88, water: 0.12}
    pressure: 1 atm
    vapor_fraction: 0
  makeup:
    flows:
      cyclohexane: = 0.25 * max(0, 170 kmol/h - decanter.light.flows.cyclohexane)
    pressure: 1 atm
    temperature: 40 degC
units:
  dryer:
    type: RigorousColumn
    feed: [decanter.light, makeup, feed, recovery.distillate]
    feed_stage: [1, 1, 4, 4]
    stages: 24
    condenser: none
    bottoms_composition: {cyclohexane: 0.0001}
  decanter:
    type: Decanter
    feed: dryer.distillate
    temperature: 40 degC
  recovery:
    type: RigorousColumn
    feed: decanter.heavy
    stages: 10
    feed_stage: 5
    reflux_ratio: 1
    bottoms_flow: 12 kmol/h
expect:
  dryer.bottoms.flow: 88.01 kmol/h ± 0.01               # from the overall balance
  makeup.flow: 0.0088 kmol/h ± 1 %                      # what the product carries away
  dryer.bottoms.composition.ethanol: {min: 0.999}
  recovery.bottoms.composition.water: {min: 0.995}
  dryer.distillate.temperature: 63.5 degC ± 1           # the ternary azeotrope boils near 62.5 degC
