# An ester is made in a boiling tank. Its vapor condenses to two liquids: the decanter draws off the water and sends the rest back,
# which takes the reaction past the equilibrium of its feed. The rate and its equilibrium constant are of the size usual for an acid
# resin, and stand for your own.
name: Butyl acetate
components: [acetic acid, 1-butanol, butyl acetate, water]
feeds:
  acid: {flows: {acetic acid: 10 kmol/h}, temperature: 25 degC, pressure: 1 atm}
  alcohol: {flows: {1-butanol: 11 kmol/h}, temperature: 25 degC, pressure: 1 atm}
units:
  tank:
    type: StirredTankReactor
    feed: [acid, alcohol, decanter.light]
    phase: liquid
    volume: 4 m3
    catalyst_mass: 400 kg
    duty: 500 kW
    reactions:
      - equation: acetic acid + 1-butanol <=> butyl acetate + water
        rate: = k * a.acetic acid * a.1-butanol * (1 - beta)
        k: 0.4 mol/(kg s)
        at: 90 degC
        activation_energy: 57 kJ/mol
        ln_k: {a: -0.48, b: 1320, basis: activity}
  top: {type: FlashDrum, feed: tank.out, pressure_drop: 0, duty: 0}
  decanter: {type: Decanter, feed: top.vapor, temperature: 40 degC}
expect:
  top.liquid.flows.butyl acetate: {min: 8.4 kmol/h, max: 9.1 kmol/h}    # of the 10 that the acid could make
  decanter.heavy.composition.water: {min: 0.96}
  tank.steady_states: 1
