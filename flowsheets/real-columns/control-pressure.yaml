# The cooling water of a depropanizer warms by 4 K, and a hot vapor bypass brings the pressure back.
# To try another scheme: --set column.control.pressure=coolant, or inert_gas. The sweep shows what tuning is worth.
name: Pressure control of a depropanizer
components: [propane, n-butane, n-pentane]
properties:
  type: PengRobinson
feeds:
  feed:
    flow: 100 kmol/h
    composition: {propane: 0.3, n-butane: 0.3, n-pentane: 0.4}
    pressure: 17 bar
    vapor_fraction: 0
units:
  column:
    type: ControlledColumn
    feed: feed
    pressure: 16 bar
    stages: 19
    feed_stage: 9
    reflux_ratio: 3
    distillate_flow: 30 kmol/h
    control: {composition: indirect, pressure: hot_vapor_bypass}
    equipment: {coolant_temperature: 22 degC}
    disturbances:
      - {at: 5 min, over: 2 min, coolant_temperature: 26 degC}
    duration: 90 min
expect:
  column.outcome: completed
  column.final.pressure: 16 bar ± 0.001
  column.pressure_loop.largest_deviation: {max: 0.2 bar}
  column.pressure_loop.settling_time: {max: 20 min}
sweep:
  vary:
    column.control.pressure_loop.response_time: [30 s, 1 min, 2 min, 4 min]
  report: [column.pressure_loop.largest_deviation in kPa, column.pressure_loop.settling_time in min, column.outcome]
