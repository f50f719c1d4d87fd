components: [water]
properties: {type: AntoineRaoult}
feeds:
  steam: {flow: 1 mol/s, vapor_fraction: 1, pressure: 3 bar}
  cold: {flow: 50 mol/s, temperature: 290 K, pressure: 2 bar}
units:
  heater: {type: Heater, feed: cold, duty: 10 kW}
  exchanger: {type: HeatExchanger, hot: steam, cold: heater.out, ua: 0.2 kW/K}
