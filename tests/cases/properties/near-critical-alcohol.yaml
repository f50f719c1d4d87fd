# Measured: doi:10.1016/j.fluid.2013.07.001.
components: [ethanol, water]
properties: {type: PolarPengRobinson}
feeds:
  feed:
    flow: 1 mol/s
    composition: {ethanol: 0.498, water: 0.502}
    temperature: 473 K
    vapor_fraction: 0
units:
  drum: {type: FlashDrum, feed: feed, temperature: 473 K, vapor_fraction: 0}
expect:
  drum.pressure: 27.6 bar ± 5 %
