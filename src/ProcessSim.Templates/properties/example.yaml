name: Flash of benzene and heptane
components: [benzene, n-heptane]
properties:
  type: PluginType
  energy: 1000 J/mol
feeds:
  mixture:
    flow: 100 kmol/h
    composition: {benzene: 0.5, n-heptane: 0.5}
    temperature: 25 degC
    pressure: 1 atm
units:
  drum:
    type: FlashDrum
    feed: mixture
    pressure: 1 atm
    vapor_fraction: 0.5
expect:
  drum.vapor.flow: 50 kmol/h
  drum.temperature: {min: 80.1 degC, max: 98.4 degC}   # between the two boiling points
