# Three components can be parted in two orders. The direct sequence takes the lightest off first, and boils it once. The indirect
# one takes the heaviest off first, and boils the lightest twice. Each gets the same feed here, so that their costs stand side by side.
name: The direct against the indirect sequence
components: [benzene, toluene, o-xylene]
properties: {type: AntoineRaoult}
x-feed: &feed
  flow: 300 kmol/h
  composition: {benzene: 0.4, toluene: 0.3, o-xylene: 0.3}
  pressure: 1 atm
  vapor_fraction: 0
x-light: &light_split
  type: ShortcutFUGColumn
  distillate_recovery: {benzene: 99 %}
  bottoms_recovery: {toluene: 99 %}
  reflux_factor: 1.2
x-heavy: &heavy_split
  type: ShortcutFUGColumn
  distillate_recovery: {toluene: 99 %}
  bottoms_recovery: {o-xylene: 99 %}
  reflux_factor: 1.2
feeds:
  to_direct: *feed
  to_indirect: *feed
units:
  direct_1: {<<: *light_split, feed: to_direct}
  direct_2: {<<: *heavy_split, feed: direct_1.bottoms}
  indirect_1: {<<: *heavy_split, feed: to_indirect}
  indirect_2: {<<: *light_split, feed: indirect_1.distillate}
costs:
  utilities:
    lp_steam: {price: 8 USD/GJ}
    mp_steam: {price: 8.5 USD/GJ}
    hp_steam: {price: 10 USD/GJ}
expect:
  costs.capital: 3780000 USD ± 0.5 %
  costs.units.direct_1.annual: 981400 USD/yr ± 0.5 %
  costs.units.direct_2.annual: 787300 USD/yr ± 0.5 %
  costs.units.indirect_1.annual: 1169000 USD/yr ± 0.5 %
  costs.units.indirect_2.annual: 881000 USD/yr ± 0.5 %
