# The Haber-Bosch loop. One pass converts under half of the gas, so the rest goes round again, less a purge that lets out the argon
# and methane of the fresh gas. The converter is held at its temperature and reaches equilibrium, which at this pressure takes the
# gases' fugacities.
name: Ammonia loop
components: [hydrogen, nitrogen, ammonia, argon, methane]
feeds:
  fresh:
    flow: 1000 kmol/h
    composition: {hydrogen: 0.7425, nitrogen: 0.2475, argon: 0.003, methane: 0.007}
    temperature: 40 degC
    pressure: 300 atm
values:
  ratio: = converter.out.composition.ammonia / (converter.out.composition.hydrogen + converter.out.composition.nitrogen) ^ 2
units:
  exchanger:
    type: HeatExchanger
    cold: [fresh, circulator.out]
    hot: converter.out
    ua: 80 kW/K
  converter:
    type: EquilibriumReactor
    feed: exchanger.cold
    temperature: 450 degC
    reactions:
      - equation: N2 + 3 H2 <=> 2 NH3
  separator: {type: FlashDrum, feed: exchanger.hot, temperature: 0 degC, pressure_drop: 15 atm}
  split: {type: Splitter, feed: separator.vapor, fractions: {purge: 4 %, recycle: rest}}
  circulator: {type: Compressor, feed: split.recycle, pressure: 300 atm}
  letdown: {type: FlashDrum, feed: separator.liquid, pressure: 20 atm, duty: 0}
expect:
  converter.heats_of_reaction: -92 kJ/mol ± 1 %
  values.ratio: 0.83 ± 6 %                         # from the published 35 % of ammonia with no inerts: 0.35/0.65²
  letdown.liquid.composition.ammonia: {min: 0.99}
  letdown.liquid.flows.ammonia: {min: 450 kmol/h, max: 495 kmol/h}    # all of the nitrogen would make 495
