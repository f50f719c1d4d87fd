# Methanol in the free water of a natural gas dries the gas, and nine tenths of it stays in that water.
components: [methane, carbon dioxide, n-hexane, methanol, water]
properties: {type: Auto}
feeds:
  well:
    flows: {methane: 85 mol/s, carbon dioxide: 3 mol/s, n-hexane: 5 mol/s, methanol: 2 mol/s, water: 10 mol/s}
    temperature: 10 degC
    pressure: 70 bar
units:
  separator: {type: Decanter, feed: well}
expect:
  separator.heavy.composition.methanol: {min: 0.15, max: 0.167}
  separator.heavy.composition.n-hexane: {max: 0.0001}
  separator.vapor.composition.water: {min: 0.00015, max: 0.00027}
