# What an existing column does: given its stages, reflux and distillate flow, find the products.
# This is column A of Skogestad and Morari (1988), which makes 99 % products.
name: Rating a column of 40 stages
components: [light, heavy]
properties:
  type: ConstantAlpha
  alpha: 1.5
feeds:
  feed:
    flow: 1 kmol/min
    composition: {light: 0.5, heavy: 0.5}
    pressure: 1 atm
    vapor_fraction: 0
units:
  column:
    type: McCabeThieleColumn
    feed: feed
    stages: 40
    feed_stage: 20
    reflux_ratio: 5.41258
    distillate_flow: 0.5 kmol/min
expect:
  column.distillate.composition.light: 0.99 ± 1e-6
  column.bottoms.composition.light: 0.01 ± 1e-6
