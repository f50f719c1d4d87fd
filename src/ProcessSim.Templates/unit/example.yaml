name: Drying ethanol
components: [ethanol, water]
properties:
  type: AntoineRaoult
feeds:
  wet:
    flow: 100 kmol/h
    composition: {ethanol: 0.9, water: 0.1}
    temperature: 25 degC
    pressure: 1 atm
units:
  dryer:
    type: PluginType
    feed: wet
    component: water
    efficiency: 95 %
expect:
  dryer.retained.flow: 9.5 kmol/h
  dryer.passed.flow: 90.5 kmol/h
sweep:
  vary:
    dryer.efficiency: {from: 80 %, to: 100 %, points: 5}
  report: [dryer.passed.composition.water]
