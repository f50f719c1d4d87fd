components: [methane, propane]
properties: {type: PengRobinson}
feeds:
  gas: {flows: {methane: 8 mol/s, propane: 2 mol/s}, temperature: 300 K, pressure: 20 bar}
units:
  compressor: {type: Compressor, feed: gas, pressure: 40 bar}
  expander: {type: Expander, feed: compressor.out, pressure: 10 bar}
  membrane: {type: ComponentSeparator, feed: expander.out, fractions: {methane: 0.9, propane: 0.1}}
