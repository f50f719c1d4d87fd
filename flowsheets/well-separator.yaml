# A wet well stream is let down in two steps. The first vessel takes off gas and free water, the second the gas that the oil still holds.
name: Three-phase well separator
components: [methane, ethane, propane, n-hexane, n-decane, water]
properties:
  type: PengRobinson
  pairs:
    - {components: [methane, water], kij: 0.5}
    - {components: [ethane, water], kij: 0.5}
    - {components: [propane, water], kij: 0.5}
    - {components: [n-hexane, water], kij: 0.5}
    - {components: [n-decane, water], kij: 0.5}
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
  separator.temperature: 63.89 degC ± 0.01
  separator.vapor.composition.water: 0.0079 ± 0.0001      # water's vapor pressure, 0.24 bar, over 30 bar
  separator.heavy.flow: 994.6 kmol/h ± 0.1
  separator.sized_by: holdup
  separator.diameter: 1.702 m ± 0.001
  degasser.heavy.flow: 0 kmol/h                           # the gas carries off the rest of the water
  export.out.flow: 350.5 kmol/h ± 0.1
