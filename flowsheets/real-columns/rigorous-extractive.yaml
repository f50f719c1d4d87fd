# Water holds methanol down, so acetone passes their azeotrope. A second column recovers the water, which goes round again.
name: Extractive distillation of acetone and methanol
components: [acetone, methanol, water]
feeds:
  feed:
    flow: 100 kmol/h
    composition: {acetone: 0.5, methanol: 0.5}
    pressure: 1 atm
    temperature: 320 K
  fresh_water:
    flow: 10 kmol/h
    composition: {water: 1}
    pressure: 1 atm
    temperature: 320 K
units:
  cooler:
    type: Heater
    feed: [fresh_water, purge.back]
    temperature: 320 K
  extractor:
    type: RigorousColumn
    feed: [cooler.out, feed]
    stages: 40
    feed_stage: [15, 28]
    reflux_ratio: 3.5
    distillate_flow: 50 kmol/h
  recovery:
    type: RigorousColumn
    feed: extractor.bottoms
    stages: 26
    feed_stage: 17
    reflux_ratio: 2.5
    distillate_flow: 51 kmol/h
  purge:
    type: Splitter
    feed: recovery.bottoms
    fractions: {back: 0.955, out: rest}
uncertainty:
  report: [extractor.distillate.composition.acetone, extractor.reboiler_duty, recovery.reboiler_duty]
  inputs:
    feed.composition.acetone: ± 0.005
expect:
  purge.out.flow: 9 kmol/h              # from the overall balance
  extractor.distillate.composition.acetone: 0.98 ± 0.015
  recovery.distillate.composition.methanol: 0.97 ± 0.02
