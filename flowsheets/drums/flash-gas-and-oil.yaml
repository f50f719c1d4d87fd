# Components that keep to one phase: nitrogen strips a solvent from an oil. None of the gas dissolves and none of the oil boils.
name: Stripping hexane from an oil
components:
  - {name: nitrogen, phase: noncondensable}
  - n-hexane
  - {name: n-hexadecane, phase: nonvolatile}
properties:
  type: AntoineRaoult
feeds:
  oil:
    flows: {n-hexane: 40 kmol/h, n-hexadecane: 60 kmol/h}
    temperature: 60 degC
    pressure: 2 bar
  gas:
    flows: {nitrogen: 50 kmol/h}
    temperature: 25 degC
    pressure: 2 bar
units:
  drum:
    type: FlashDrum
    feed: [oil, gas]
    pressure: 1 atm
    vapor_recovery: {n-hexane: 75 %}        # the temperature is found
expect:
  drum.vapor.flow: 80 kmol/h
  drum.liquid.composition.nitrogen: 0
  drum.vapor.composition.n-hexadecane: 0
  drum.k_value.n-hexane: 2.625              # (30/80)/(10/70)
  drum.temperature: 376.18 K ± 0.01         # where the vapor pressure of hexane is 2.625 atm
