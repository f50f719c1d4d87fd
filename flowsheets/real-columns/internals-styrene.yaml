# Styrene polymerises when hot, so it is parted from ethylbenzene under vacuum, and every kPa lost on the way down heats the
# reboiler. Structured packing loses a fraction of what trays do: write kind: sieve in both sections to compare.
name: Styrene under vacuum, in structured packing
components: [ethylbenzene, styrene]
properties: {type: AntoineRaoult}
feeds:
  feed:
    flow: 200 kmol/h
    composition: {ethylbenzene: 0.4, styrene: 0.6}
    pressure: 30 kPa
    temperature: 80 degC
units:
  column:
    type: RigorousColumn
    feed: feed
    pressure: 7 kPa
    stages: 70
    feed_stage: 26
    distillate_composition: {styrene: 2 %}
    bottoms_composition: {ethylbenzene: 500 ppm}
    internals:
      - {stages: [1, 25], kind: packing, packing: mellapak-250y, flooding_fraction: 70 %}
      - {stages: [26, 69], kind: packing, packing: mellapak-250y, flooding_fraction: 70 %}
expect:
  column.diameter: 4.51 m ± 1 %
  column.packed_height: 26.7 m ± 2 %
  column.pressure_drop: 5.63 kPa ± 2 %
  column.bottoms.temperature: 80.8 degC ± 0.3
