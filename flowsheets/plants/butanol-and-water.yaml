# Butanol and water are parted past their azeotrope with no third component. Each liquid of the decanter is stripped in a column
# of its own, and both vapors condense to two liquids again.
name: Butanol and water
components: [1-butanol, water]
feeds:
  feed:
    flow: 100 kmol/h
    composition: {1-butanol: 0.3, water: 0.7}
    pressure: 1 atm
    temperature: 50 degC
units:
  decanter:
    type: Decanter
    feed: [feed, water_column.distillate, butanol_column.distillate]
    temperature: 70 degC
  water_column:
    type: RigorousColumn
    feed: decanter.heavy
    condenser: none
    stages: 6
    feed_stage: 1
    bottoms_composition: {water: 0.9995}
  butanol_column:
    type: RigorousColumn
    feed: decanter.light
    condenser: none
    stages: 8
    feed_stage: 1
    bottoms_composition: {1-butanol: 0.999}
expect:
  butanol_column.bottoms.flow: 29.995 kmol/h ± 0.001    # from the overall balance
  butanol_column.bottoms.temperature: 117.7 degC ± 0.5  # butanol's boiling point
  decanter.heavy.composition.1-butanol: 0.017 ± 0.003   # about 7 % by mass
  decanter.light.composition.water: 0.56 ± 0.04
