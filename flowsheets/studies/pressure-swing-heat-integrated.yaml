# Pressure-swing distillation with one source of heat. At 6 bar the top of the high column is hotter than the bottom of the low one,
# so its condenser is that column's reboiler. The formula makes the two duties equal, which closes a second loop beside the recycle.
# The heat link checks the temperatures, and spares both sides their utility.
name: Heat-integrated pressure swing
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
    type: RigorousColumn
    feed: mixer.out
    pressure: 1 atm
    stages: 10
    feed_stage: 6
    bottoms_composition: {acetonitrile: 0.001}
    reboiler_duty: = -high.condenser_duty
  pump: {type: Pump, feed: low.distillate, pressure: = high.pressure}
  high:
    type: RigorousColumn
    feed: pump.out
    pressure: 6 bar
    stages: 14
    feed_stage: 5
    bottoms_composition: {acetonitrile: 0.999}
    reflux_ratio: 1.2
  valve: {type: Valve, feed: high.distillate, pressure: 1 atm}
heat_links:
  - {from: high.condenser, to: low.reboiler}
costs: {}
values:
  heat saved: = low.reboiler_duty / (low.reboiler_duty + high.reboiler_duty)
expect:
  # From the balances alone: 100 (0.3 - 0.001)/(0.999 - 0.001).
  high.bottoms.flow: 29.960 kmol/h ± 0.001
  low.reboiler_duty: = -high.condenser_duty ± 0.0001 %
  values.heat saved: {min: 0.3, max: 0.5}
