# Benzene is hydrogenated. A drum knocks out the product, and the gas goes back, less a purge that removes the methane.
name: Cyclohexane from benzene
components: [hydrogen, methane, benzene, cyclohexane]
properties:
  type: PengRobinson
feeds:
  benzene:
    flows: {benzene: 100 kmol/h}
    temperature: 40 degC
    pressure: 25 bar
  hydrogen:
    flows: {hydrogen: 330 kmol/h, methane: 8 kmol/h}
    temperature: 40 degC
    pressure: 25 bar
units:
  reactor:
    type: ConversionReactor
    feed: [benzene, hydrogen, split.recycle]
    reaction: {benzene: -1, hydrogen: -3, cyclohexane: 1}
    key: benzene
    conversion: 99.8 %
    temperature: 200 degC
  drum:
    type: FlashDrum
    feed: reactor.out
    temperature: 45 degC
    pressure: 25 bar
  split:
    type: Splitter
    feed: drum.vapor
    fractions: {purge: 8 %, recycle: rest}
expect:
  reactor.heat_of_reaction: -206 kJ/mol ± 1 %           # cyclohexane's heat of formation, -123, less benzene's, 83
  reactor.extent: {min: 99.8 kmol/h, max: 100 kmol/h}   # more than one pass converts, less than all the benzene
  drum.liquid.composition.cyclohexane: {min: 0.95}
