# The limits of a benzene-toluene column by hand, at a relative volatility of 2.4:
#   Fenske     Nmin = ln[(0.9/0.1)(0.9/0.1)]/ln 2.4 = 5.02, which is four trays and the reboiler
#   Underwood  Rmin = (0.9/0.4 - 2.4 * 0.1/0.6)/1.4 = 1.32
# Gilliland's correlation then gives the stages at a working reflux.
name: Minimum stages and minimum reflux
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
    type: ShortcutFUGColumn
    feed: feed
    distillate_composition: {benzene: 0.9}
    bottoms_composition: {benzene: 0.1}
    reflux_factor: 1.5
    gilliland: eduljee
expect:
  column.min_stages: 5.02 ± 0.005
  column.min_reflux: 1.32 ± 0.005
  column.stages: 10
  column.distillate.flow: 37.5 kmol/h
