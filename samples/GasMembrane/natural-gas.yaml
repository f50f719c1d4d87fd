# Carbon dioxide is taken out of natural gas. A second membrane wins back methane from the first one's permeate.
name: Sweetening natural gas
components:
  - {name: carbon dioxide, data: {permeance: 100 GPU}}
  - {name: methane, data: {permeance: 4 GPU}}
  - ethane
properties:
  type: PengRobinson
feeds:
  sour:
    flow: 10 MMscfd
    composition: {carbon dioxide: 0.10, methane: 0.85, ethane: 0.05}
    temperature: 35 degC
    pressure: 55 bar
units:
  first:
    type: GasMembrane
    feed: [sour, second.retentate]
    area: 4000 m2
    permeate_pressure: 1.5 bar
    other_permeance: 1.5 GPU
  compressor: {type: Compressor, feed: first.permeate, pressure: 55 bar}
  cooler: {type: Heater, feed: compressor.out, temperature: 35 degC}
  second:
    type: GasMembrane
    feed: cooler.out
    area: 500 m2
    permeate_pressure: 1.5 bar
    other_permeance: 1.5 GPU
expect:
  first.retentate.composition.carbon dioxide: {max: 0.03}
  second.permeate.composition.carbon dioxide: {min: 0.7}
