components: [benzene, toluene, o-xylene]
properties: {type: SoaveRedlichKwong}
feeds:
  crude: {flow: 100 kmol/h, composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}, temperature: 360 K, pressure: 2 bar}
units:
  drum: {type: FlashDrum, feed: crude, pressure: 1 atm, temperature: 382 K}
sweep:
  cases: table-cases.csv
  report: [drum.vapor.flow, drum.duty, drum.liquid.composition.benzene]
