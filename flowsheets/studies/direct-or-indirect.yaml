# Three components take two columns. The direct sequence takes off the lightest first, and the indirect one the heaviest, which
# boils the lightest twice. Both stand side by side here, each with its cheapest refluxes. The sweep shows that the indirect one
# wins only where the feed is mostly heptane.
#
#   processsim run direct-or-indirect.yaml
#   processsim sweep direct-or-indirect.yaml --out sequences.csv --plot sequences.svg
name: Direct against indirect sequence
components: [n-pentane, n-hexane, n-heptane]
properties: AntoineRaoult
values:
  heavy: 0.3                                # the feed's fraction of heptane
  recovery: 99 %
  direct: = costs.units.direct-1.annual + costs.units.direct-2.annual
  indirect: = costs.units.indirect-1.annual + costs.units.indirect-2.annual
  indirect over direct: = values.indirect / values.direct
feeds:
  first: &naphtha
    flow: 300 kmol/h
    composition:
      n-pentane: = (1 - values.heavy) / 2
      n-hexane: = (1 - values.heavy) / 2
      n-heptane: = values.heavy
    pressure: 2 bar
    vapor_fraction: 0
  second: *naphtha
units:
  direct-1:
    type: ShortcutFUGColumn
    feed: first
    light_key: n-pentane
    heavy_key: n-hexane
    distillate_recovery: {n-pentane: = values.recovery}
    bottoms_recovery: {n-hexane: = values.recovery}
    reflux_factor: 1.3
  direct-2:
    type: ShortcutFUGColumn
    feed: direct-1.bottoms
    light_key: n-hexane
    heavy_key: n-heptane
    distillate_recovery: {n-hexane: = values.recovery}
    bottoms_recovery: {n-heptane: = values.recovery}
    reflux_factor: 1.3
  indirect-1:
    type: ShortcutFUGColumn
    feed: second
    light_key: n-hexane
    heavy_key: n-heptane
    distillate_recovery: {n-hexane: = values.recovery}
    bottoms_recovery: {n-heptane: = values.recovery}
    reflux_factor: 1.3
  indirect-2:
    type: ShortcutFUGColumn
    feed: indirect-1.distillate
    light_key: n-pentane
    heavy_key: n-hexane
    distillate_recovery: {n-pentane: = values.recovery}
    bottoms_recovery: {n-hexane: = values.recovery}
    reflux_factor: 1.3
costs: {}
optimize:
  minimize: costs.annual
  vary:
    direct-1.reflux_factor: &range {from: 1.02, to: 2}
    direct-2.reflux_factor: *range
    indirect-1.reflux_factor: *range
    indirect-2.reflux_factor: *range
sweep:
  vary:
    values.heavy: {from: 0.1, to: 0.9, points: 9}
  report: [values.direct, values.indirect, values.indirect over direct]
expect:
  values.indirect over direct: {min: 1.05, max: 1.3}
