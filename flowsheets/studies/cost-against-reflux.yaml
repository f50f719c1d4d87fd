# Which reflux is cheapest? Near the minimum the column grows without end, and above it every further mole is paid for in steam.
# The textbooks put the optimum at 1.05 to 1.5 times the minimum, nearer the low end the dearer heat is.
#
#   processsim run cost-against-reflux.yaml --out report
#   processsim sweep cost-against-reflux.yaml --out costs.csv --plot costs.svg
name: The cheapest reflux
components: [benzene, toluene]
properties: AntoineRaoult
feeds:
  feed:
    flow: 300 kmol/h
    composition: {benzene: 0.5, toluene: 0.5}
    pressure: 1 atm
    vapor_fraction: 0
units:
  column:
    type: McCabeThieleColumn
    feed: feed
    distillate_composition: {benzene: 0.99}
    bottoms_composition: {benzene: 0.01}
    reflux_factor: 2
    overall_efficiency: oconnell
costs: {payback: 3 yr}
values:
  capital charge: = costs.annual - costs.utilities
optimize:
  minimize: costs.annual
  vary:
    column.reflux_factor: {from: 1.01, to: 3}
sweep:
  vary:
    column.reflux_factor: {from: 1.01, to: 2, points: 100}
  report: [costs.annual, costs.utilities, values.capital charge, column.stages]
expect:
  column.reflux_factor: {min: 1.05, max: 1.5}
