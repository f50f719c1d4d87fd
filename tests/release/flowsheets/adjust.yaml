components: [benzene, toluene, o-xylene]
properties: {type: AntoineRaoult}
feeds:
  crude: {flow: 100 kmol/h, composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}, temperature: 360 K, pressure: 2 bar}
units:
  drum: {type: FlashDrum, feed: crude, pressure: 1 atm, temperature: 382 K}
adjust:
  - {vary: drum.temperature, between: [378 K, 386 K], until: drum.vapor_fraction, equals: 0.5}
