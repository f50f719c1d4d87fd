# A drum takes the light ends off an aromatic stream, and a column recovers the benzene that is left in its liquid.
#
#   processsim run flowsheets/flash-and-column.yaml
#   processsim run flowsheets/flash-and-column.yaml --set column.reflux_factor=1.1 --out report
#   processsim sweep flowsheets/flash-and-column.yaml --out study.csv
name: Benzene recovery

components: [benzene, toluene, o-xylene]    # names, aliases or CAS numbers of the databank

properties:
  type: AntoineRaoult                       # an ideal mixture, which suits these aromatics

feeds:
  crude:
    flow: 100 kmol/h
    composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}
    temperature: 360 K
    pressure: 2 bar

units:
  drum:
    type: FlashDrum                         # any two specifications fix a drum
    feed: crude
    pressure: 1 atm
    temperature: 382 K

  column:
    type: ShortcutFUGColumn
    feed: drum.liquid                       # UNIT.OUTLET
    light_key: benzene
    heavy_key: toluene
    distillate_recovery: {benzene: 98 %}
    bottoms_recovery: {toluene: 98 %}
    reflux_factor: 1.3                      # times the minimum reflux

expect:                                     # checked by `processsim test`
  drum.vapor_fraction: 0.4236 ± 0.0001
  drum.duty: 490.9 kW ± 0.1
  column.min_reflux: 1.918 ± 0.001
  column.stages: 19
  column.feed_stage: 9
  column.distillate.composition.benzene: 0.9691 ± 0.0001
  column.reboiler_duty: 425.6 kW ± 0.1

sweep:                                      # read by `processsim sweep` alone
  vary:
    drum.temperature: {from: 378 K, to: 386 K, points: 5}
    column.reflux_factor: [1.1, 1.3, 1.5, 2]
  report: [drum.vapor_fraction, column.stages, column.reboiler_duty in kW]
