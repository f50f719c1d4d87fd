# Enthalpy lines built from heat capacities and latent heats, with Geankoplis's data for benzene and toluene.
# Change the type to McCabeThieleColumn to see what constant molar overflow would give: a minimum reflux ratio of 1.14.
name: Benzene and toluene on the enthalpy diagram
components:
  - name: benzene
    antoine: {a: 6.90565, b: 1211.033, c: 220.79, log: 10, pressure: mmHg, temperature: degC}
    boiling_point: 80.1 degC
    latent_heat: 30820 kJ/kmol
    liquid_cp: 138.2 kJ/kmol/K
    vapor_cp: 96.3 kJ/kmol/K
  - name: toluene
    antoine: {a: 6.95464, b: 1344.8, c: 219.482, log: 10, pressure: mmHg, temperature: degC}
    boiling_point: 110.6 degC
    latent_heat: 33330 kJ/kmol
    liquid_cp: 167.5 kJ/kmol/K
    vapor_cp: 138.2 kJ/kmol/K
properties:
  type: AntoineRaoult
feeds:
  feed:
    flow: 100 kmol/h
    composition: {benzene: 0.45, toluene: 0.55}
    pressure: 1 atm
    temperature: 327.6 K
units:
  column:
    type: PonchonSavaritColumn
    feed: feed
    distillate_composition: {benzene: 0.95}
    bottoms_composition: {benzene: 0.1}
    reflux_factor: 1.5
expect:
  column.min_reflux: 1.2057 ± 0.0001
  column.stages: 11
  column.feed_stage: 6
  column.condenser_duty: -998.8 kW ± 0.1
  column.reboiler_duty: 1180.4 kW ± 0.1
