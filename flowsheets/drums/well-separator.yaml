# A wet well stream is let down in two steps. The first vessel takes off gas and free water, the second the gas that the oil still holds.
name: Three-phase well separator
components: [methane, ethane, propane, n-hexane, n-decane, water]
feeds:
  well:
    flow: 2000 kmol/h
    composition: {methane: 0.25, ethane: 0.04, propane: 0.04, n-hexane: 0.05, n-decane: 0.12, water: 0.5}
    temperature: 70 degC
    pressure: 120 bar
units:
  separator:
    type: Decanter
    feed: well
    pressure: 30 bar
    sizing: {residence_time: 5 min}
  degasser:
    type: Decanter
    feed: separator.light
    pressure: 3 bar
  export:
    type: Pump
    feed: degasser.light
    pressure: 40 bar
expect:
  well.liquid_count: 2
  separator.temperature: 64.0 degC ± 0.3
  separator.vapor.composition.water: 0.009 ± 5 %          # a little more than water's vapor pressure, 0.24 bar, over 30 bar
  separator.heavy.flow: 994 kmol/h ± 1
  separator.sized_by: holdup
  separator.diameter: 1.70 m ± 1 %
  degasser.heavy.flow: 0 kmol/h                           # the gas carries off the rest of the water
  export.out.flow: 350.2 kmol/h ± 0.5 %
