# A pressure swing whose high-pressure column condenses hot enough to boil the low-pressure one. The link passes the smaller of
# the two duties, and utilities make up the rest. Take heat_links out to see what it saves.
name: A heat-integrated pressure swing
components: [acetonitrile, water]
properties: {type: Nrtl}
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
heat_links:
  - {from: high.condenser, to: low.reboiler}
costs:
  material: stainless_steel
  prices:
    feed: 0.30 USD/kg
    high.bottoms: 1.50 USD/kg
    low.bottoms: -5 USD/t       # waste water
expect:
  costs.capital: 1537000 USD ± 0.5 %
  costs.utilities: 498300 USD/yr ± 0.5 %
  costs.margin: 8220000 USD/yr ± 0.5 %
