# Near its azeotrope, ethanol's equilibrium curve bends toward the diagonal, so the pinch is a tangent above the feed.
# The feed is cold, open steam replaces the reboiler, and the trays are real ones, 70 % efficient.
name: Ethanol from a cold beer, with open steam
components: [ethanol, water]
properties:
  type: Nrtl
feeds:
  beer:
    flow: 5000 kg/h
    mass_composition: {ethanol: 0.25, water: 0.75}
    pressure: 1 atm
    temperature: 50 degC
units:
  column:
    type: McCabeThieleColumn
    feed: beer
    distillate_mass_composition: {ethanol: 0.92}
    distillate_recovery: {ethanol: 99 %}
    reflux_factor: 1.5
    reboiler: open_steam
    murphree_vapor: 70 %
expect:
  column.pinch: tangent
  column.q: {min: 1}
  column.distillate.mass_flow: 1345.11 kg/h ± 0.01
