# Half a column. With no condenser the feed is the reflux, so it enters the top stage and two specifications are enough.
# By the balances, D = 100 (0.4 - 0.02)/(0.55 - 0.02), all of which is boil-up.
name: A stripping column
components: [light, heavy]
properties:
  type: ConstantAlpha
  alpha: 2.5
feeds:
  feed:
    flow: 100 kmol/h
    composition: {light: 0.4, heavy: 0.6}
    pressure: 1 atm
    vapor_fraction: 0
units:
  column:
    type: McCabeThieleColumn
    feed: feed
    condenser: none
    distillate_composition: {light: 0.55}
    bottoms_composition: {light: 0.02}
expect:
  column.distillate.flow: 71.70 kmol/h ± 0.01
  column.boilup_ratio: 2.533 ± 0.001
  column.feed_stage: 1
