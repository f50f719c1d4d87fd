# Toluene washes acetone out of water. A column takes the acetone from the extract, and the toluene goes round again. The
# make-up answers a shortfall of solvent, as a level controller would.
name: Extraction with solvent recovery
components: [acetone, toluene, water]
feeds:
  broth:
    flow: 100 kmol/h
    composition: {acetone: 0.1, water: 0.9}
    pressure: 1 atm
    temperature: 30 degC
  makeup:
    flows:
      toluene: = 0.25 * max(0, 60 kmol/h - recovery.bottoms.flows.toluene)
    pressure: 1 atm
    temperature: 30 degC
units:
  cooler:
    type: Heater
    feed: [makeup, recovery.bottoms]
    temperature: 30 degC
  extractor:
    type: ExtractionColumn
    heavy: broth
    light: cooler.out
    stages: 6
  recovery:
    type: RigorousColumn
    feed: extractor.light
    stages: 16
    feed_stage: 8
    reflux_ratio: 1.5
    boilup_ratio: 0.8
expect:
  extractor.transferred.acetone: {min: 0.97}
  recovery.distillate.composition.acetone: {min: 0.9}
  recovery.bottoms.flows.toluene: 60 kmol/h ± 2 %
  makeup.flow: = extractor.heavy.flows.toluene + recovery.distillate.flows.toluene
