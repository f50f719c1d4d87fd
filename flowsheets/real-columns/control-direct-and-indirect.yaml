# Two copies of one column meet 10 % more feed. Under direct control the temperature controller moves the distillate; under
# indirect control it moves the boil-up, which acts on every stage at once and so is quicker.
name: Direct and indirect composition control
components: [benzene, toluene]
properties:
  type: AntoineRaoult
feeds:
  first: &feed
    flow: 100 kmol/h
    composition: {benzene: 0.5, toluene: 0.5}
    pressure: 1 atm
    vapor_fraction: 0
  second: *feed
units:
  direct:
    type: ControlledColumn
    feed: first
    stages: 20
    feed_stage: 10
    reflux_ratio: 1.8
    distillate_flow: 50 kmol/h
    control: {composition: direct, pressure: coolant}
    disturbances:
      - {at: 10 min, feed_flow_change: 10 %}
    duration: 3 h
  indirect:
    type: ControlledColumn
    feed: second
    stages: 20
    feed_stage: 10
    reflux_ratio: 1.8
    distillate_flow: 50 kmol/h
    control: {composition: indirect, pressure: coolant}
    disturbances:
      - {at: 10 min, feed_flow_change: 10 %}
    duration: 3 h
expect:
  direct.sensitive_stage: 14
  direct.outcome: completed
  indirect.outcome: completed
  direct.temperature_loop.largest_deviation: {min: 2 K}
  indirect.temperature_loop.largest_deviation: {max: 1.2 K}
  direct.temperature_loop.settling_time: {min: 45 min}
  indirect.temperature_loop.settling_time: {max: 20 min}
