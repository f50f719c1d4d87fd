# Douglas's plant for benzene from toluene, with its gas recycle, its toluene recycle and three columns.
# The first rate is his, as the GDPlib model of this plant has it. The second reaction's k and K are chosen to give his selectivity,
# 1 - 0.0036/(1 - x)^1.544, at the design conversion x of 75 %, and the volume to give that conversion.
name: Hydrodealkylation of toluene
components: [hydrogen, methane, benzene, toluene, biphenyl]
properties: PengRobinson                # enough for hydrocarbons and hydrogen, and quicker than Auto
feeds:
  toluene: {flows: {toluene: 273.4 lbmol/h}, temperature: 100 degF, pressure: 535 psia}
  gas: {flow: 496 lbmol/h, composition: {hydrogen: 0.95, methane: 0.05}, temperature: 100 degF, pressure: 535 psia}
values:
  hydrogen_to_aromatics: = furnace.out.flows.hydrogen / (furnace.out.flows.toluene + furnace.out.flows.benzene)
  heat_of_reaction: = quench.duty / reactor.extents.1     # the quench takes the gas back to the furnace's temperature
units:
  exchanger:
    type: HeatExchanger
    cold: [toluene, gas, compressor.out, pump.out]
    hot: quench.out
    cold_outlet_temperature: 950 degF
    cold_pressure_drop: 20 psi
    hot_pressure_drop: 20 psi
  furnace: {type: Heater, feed: exchanger.cold, temperature: 1150 degF, pressure: 500 psia}
  reactor:
    type: PlugFlowReactor
    feed: furnace.out
    volume: 4800 ft3
    diameter: 9.5 ft
    reactions:
      - equation: toluene + hydrogen -> benzene + methane
        k: 6.3e10 (L/mol)^0.5/s
        activation_energy: 52 kcal/mol
        orders: {toluene: 1, hydrogen: 0.5}
      - equation: 2 benzene <=> biphenyl + hydrogen
        k: 2.2e10 L/(mol s)
        ln_k: -1.45
        activation_energy: 52 kcal/mol
  quench: {type: Heater, feed: reactor.out, temperature: 1150 degF}
  separator: {type: FlashDrum, feed: exchanger.hot, temperature: 100 degF, pressure: 465 psia}
  split: {type: Splitter, feed: separator.vapor, fractions: {purge: 12.8 %, recycle: rest}}
  compressor: {type: Compressor, feed: split.recycle, pressure: 535 psia}
  stabilizer:
    type: RigorousColumn
    feed: separator.liquid
    pressure: 150 psia
    condenser: partial
    stages: 8
    feed_stage: 3
    stage_temperature: {1: 100 degF}
    boilup_ratio: 1.3
  product:
    type: RigorousColumn
    feed: stabilizer.bottoms
    pressure: 20 psia
    stages: 28
    feed_stage: 16
    reflux_ratio: 1.6
    distillate_recovery: {benzene: 99.5 %}
  recycle:
    type: RigorousColumn
    feed: product.bottoms
    pressure: 20 psia
    stages: 7
    feed_stage: 4
    reflux_ratio: 0.3
    distillate_recovery: {toluene: 99.8 %}
  pump: {type: Pump, feed: recycle.distillate, pressure: 535 psia}
expect:
  reactor.conversion.toluene: 0.75 ± 0.01
  reactor.selectivity.benzene: 0.9694 ± 0.003
  values.heat_of_reaction: -50.1 kJ/mol ± 3 %             # his, at the reactor's temperature
  values.hydrogen_to_aromatics: {min: 4.5, max: 5.5}      # he asks for 5, against coking
  product.distillate.flow: 265 lbmol/h ± 3 %              # his, which leaves out the benzene lost in the purge
  product.distillate.composition.benzene: {min: 0.999}
  split.purge.composition.hydrogen: 0.4 ± 0.02
