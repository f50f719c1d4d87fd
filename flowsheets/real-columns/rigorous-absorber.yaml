# Oil absorbs the heavier part of a gas, and a reboiled stripper drives the methane and ethane back out of it.
name: Absorber and stripper
components: [methane, ethane, propane, n-butane, n-decane]
feeds:
  oil:
    flow: 150 kmol/h
    composition: {n-decane: 1}
    pressure: 25 bar
    temperature: 300 K
  gas:
    flow: 400 kmol/h
    composition: {methane: 0.8, ethane: 0.1, propane: 0.06, n-butane: 0.04}
    pressure: 25 bar
    temperature: 310 K
units:
  absorber:                             # no condenser and no reboiler, so no specification
    type: RigorousColumn
    feed: [oil, gas]
    stages: 8
    feed_stage: [1, 8]
    condenser: none
    reboiler: none
    stage_duties: {5: -50 kW}
  stripper:                             # a reboiler, so one
    type: RigorousColumn
    feed: absorber.bottoms
    pressure: 10 bar
    stages: 10
    feed_stage: 1
    condenser: none
    bottoms_composition: {ethane: 100 ppm}
expect:
  absorber.distillate.composition.propane: 0.0101 ± 5 %
  stripper.bottoms.composition.propane: 0.085 ± 5 %
  stripper.reboiler_duty: 2480 kW ± 2 %
