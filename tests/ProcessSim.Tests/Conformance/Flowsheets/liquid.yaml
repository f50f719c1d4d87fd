components:
  - {name: methanol, uniquac_r: 1.43, uniquac_q: 1.43}
  - {name: water, uniquac_r: 0.92, uniquac_q: 1.40}
properties:
  type: Uniquac
  pairs: [{components: [methanol, water], b_ij: 170 K, b_ji: -260 K}]   # of a typical size; not a fit
feeds:
  a: {flows: {methanol: 4 mol/s}, temperature: 300 K, pressure: 1 bar}
  b: {flows: {water: 6 mol/s}, temperature: 350 K, pressure: 1 bar}
units:
  mixer: {type: Mixer, feed: [a, b]}
  pump: {type: Pump, feed: mixer.out, pressure: 5 bar}
  valve: {type: Valve, feed: pump.out, pressure: 0.2 bar}
