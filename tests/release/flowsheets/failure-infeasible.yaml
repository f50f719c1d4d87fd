components: [benzene, toluene, o-xylene]
properties: {type: AntoineRaoult}
feeds:
  crude: {flow: 100 kmol/h, composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}, temperature: 360 K, pressure: 2 bar}
units:
  drum: {type: FlashDrum, feed: crude, pressure: 1 atm, temperature: 382 K}
  column:
    type: ShortcutFUGColumn
    feed: drum.liquid
    light_key: benzene
    heavy_key: toluene
    distillate_recovery: {benzene: 98 %}
    bottoms_recovery: {toluene: 98 %}
    reflux_ratio: 1
