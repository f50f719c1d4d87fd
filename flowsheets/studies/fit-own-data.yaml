# Wilson's model fitted to measured boiling points, and a drum at the azeotrope that they show.
# 'processsim fit' on this file prints the parameters, the deviations and a consistency test.
# The rows are some of those in doi:10.1016/j.fluid.2005.07.010, from NIST's ThermoML archive.
name: A pair fitted to your own data
components: [ethyl acetate, ethanol]
properties:
  type: Wilson
  vapor: real
  pairs:
    - components: [ethyl acetate, ethanol]
      fit:
        pressure: 1 atm
        table: |
          x, y, T [K]
          0.0437, 0.1024, 350.08
          0.1005, 0.1936, 348.76
          0.1886, 0.3066, 347.16
          0.2905, 0.3899, 346.07
          0.4150, 0.4729, 345.41
          0.6241, 0.5930, 345.29
          0.7447, 0.6762, 345.89
          0.8420, 0.7699, 346.99
          0.8992, 0.8357, 347.91
feeds:
  feed:
    flow: 100 kmol/h
    composition: {ethyl acetate: 0.5369, ethanol: 0.4631}
    pressure: 1 atm
    temperature: 25 degC
units:
  drum:
    type: FlashDrum
    feed: feed
    pressure: 1 atm
    vapor_fraction: 0.01
expect:                                 # a row of the same set that is left out above
  drum.temperature: 345.19 K ± 0.15
  drum.vapor.composition.ethyl acetate: 0.541 ± 0.005
