components: [benzene, toluene, o-xylene]
properties: {type: PengRobinson}
feeds:
  crude: {flow: 100 kmol/h, composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}, temperature: 360 K, pressure: 2 bar}
units:
  drum: {type: FlashDrum, feed: crude, pressure: 1 atm, temperature: 382 K}
sweep:
  samples: {count: 24, seed: 7}
  vary:
    crude.flow: {from: 80 kmol/h, to: 120 kmol/h}
    drum.temperature: {from: 380 K, to: 386 K}
  report: [drum.vapor.flow, drum.duty]
