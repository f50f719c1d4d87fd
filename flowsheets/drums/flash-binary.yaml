# A binary flash from Antoine constants and Raoult's law, as it is worked by hand. With --out the report draws the T-x-y
# diagram with its tie line and the y-x diagram with its q-line.
#
# Constants from Smith, Van Ness and Abbott. At 75 degC the vapor pressures are 83.21 and 41.98 kPa, so at 63 kPa
#   x = (63 - 41.98)/(83.21 - 41.98) = 0.510,  y = 83.21 x/63 = 0.673,  V/F = (0.6 - x)/(y - x) = 0.551.
name: Acetonitrile and nitromethane
components:
  - name: acetonitrile
    antoine: {a: 14.2724, b: 2945.47, c: 224.0, log: e, pressure: kPa, temperature: degC}
  - name: nitromethane
    antoine: {a: 14.2043, b: 2972.64, c: 209.0, log: e, pressure: kPa, temperature: degC}
properties:
  type: AntoineRaoult
feeds:
  feed:
    flow: 100 kmol/h
    composition: {acetonitrile: 0.6, nitromethane: 0.4}
    temperature: 25 degC
    pressure: 1 atm
units:
  drum:
    type: FlashDrum
    feed: feed
    temperature: 75 degC
    pressure: 63 kPa
expect:
  drum.liquid.composition.acetonitrile: 0.510 ± 0.001
  drum.vapor.composition.acetonitrile: 0.673 ± 0.001
  drum.vapor_fraction: 0.551 ± 0.001
