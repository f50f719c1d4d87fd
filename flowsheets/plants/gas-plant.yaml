# A dew-point plant. The cold gas from the separator precools the feed that it comes from, which closes a loop of heat. A chiller
# and a valve do the rest of the cooling. The condensate is stabilised in a column, and the lean gas compressed for the pipeline.
name: Gas plant with a feed-effluent exchanger
components: [nitrogen, methane, ethane, propane, n-butane, n-pentane, n-hexane]
feeds:
  rich_gas:
    flow: 1000 kmol/h
    composition: {nitrogen: 0.01, methane: 0.78, ethane: 0.10, propane: 0.06, n-butane: 0.03, n-pentane: 0.015, n-hexane: 0.005}
    temperature: 30 degC
    pressure: 65 bar
units:
  gas_gas:
    type: HeatExchanger
    hot: rich_gas
    cold: separator.vapor
    ua: 40 kW/K
    hot_pressure_drop: 0.5 bar
    cold_pressure_drop: 0.5 bar
  chiller: {type: Heater, feed: gas_gas.hot, duty: -150 kW, pressure_drop: 0.5 bar}
  valve: {type: Valve, feed: chiller.out, pressure: 40 bar}
  separator:
    type: FlashDrum
    feed: valve.out
    pressure_drop: 0
    duty: 0
    sizing: {residence_time: 3 min}
  compressor: {type: Compressor, feed: gas_gas.cold, pressure: 70 bar, efficiency: 78 %}
  cooler: {type: Heater, feed: compressor.out, temperature: 40 degC}
  preheater: {type: Heater, feed: separator.liquid, pressure: 20 bar, vapor_fraction: 0.4}
  deethanizer:
    type: ShortcutFUGColumn
    feed: preheater.out
    condenser: partial
    distillate_recovery: {ethane: 98 %}
    bottoms_recovery: {propane: 97 %}
    reflux_factor: 1.3
expect:
  separator.temperature: -5.4 degC ± 0.5
  gas_gas.duty: 383 kW ± 2 %
  gas_gas.min_approach: 4.15 K ± 0.3
  compressor.power: 434 kW ± 1 %
  deethanizer.bottoms.flow: 53 kmol/h ± 3 %
