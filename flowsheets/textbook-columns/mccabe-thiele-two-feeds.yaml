# Two feeds and a liquid side draw make four sections, each with its own operating line.
name: Two feeds and a side draw
components: [light, heavy]
properties:
  type: ConstantAlpha
  alpha: 2.5
feeds:
  rich:
    flow: 100 kmol/h
    composition: {light: 0.6, heavy: 0.4}
    pressure: 1 atm
    vapor_fraction: 0
  lean:
    flow: 60 kmol/h
    composition: {light: 0.3, heavy: 0.7}
    pressure: 1 atm
    vapor_fraction: 1
units:
  column:
    type: McCabeThieleColumn
    feed: [rich, lean]
    distillate_composition: {light: 0.95}
    bottoms_composition: {light: 0.05}
    reflux_ratio: 2
    side_draws:
      side: {phase: liquid, flow: 20 kmol/h, composition: {light: 0.45}}
expect:
  column.distillate.flow: 68.89 kmol/h ± 0.01
  column.stages: 11
  column.feed_stage: [4, 8]
