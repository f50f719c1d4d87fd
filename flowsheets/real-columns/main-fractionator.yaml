# A part-boiled oil is cut into gas, naphtha, kerosene, diesel and residue. Steam strips the residue and the diesel, two
# pumparounds take out heat where it is still hot, and the water is decanted from the overhead drum.
name: Main fractionator
components: [ethane, propane, n-butane, n-pentane, n-hexane, n-heptane, n-nonane, n-decane, n-dodecane, n-tetradecane,
  n-hexadecane, n-eicosane, water]
properties:
  type: PengRobinson
  pairs:
    - {components: [ethane, water], kij: 0.5}
    - {components: [propane, water], kij: 0.5}
    - {components: [n-butane, water], kij: 0.5}
    - {components: [n-pentane, water], kij: 0.5}
    - {components: [n-hexane, water], kij: 0.5}
    - {components: [n-heptane, water], kij: 0.5}
    - {components: [n-nonane, water], kij: 0.5}
    - {components: [n-decane, water], kij: 0.5}
    - {components: [n-dodecane, water], kij: 0.5}
    - {components: [n-tetradecane, water], kij: 0.5}
    - {components: [n-hexadecane, water], kij: 0.5}
    - {components: [n-eicosane, water], kij: 0.5}
feeds:
  crude:
    flows:
      ethane: 8 kmol/h
      propane: 15 kmol/h
      n-butane: 30 kmol/h
      n-pentane: 50 kmol/h
      n-hexane: 80 kmol/h
      n-heptane: 100 kmol/h
      n-nonane: 80 kmol/h
      n-decane: 90 kmol/h
      n-dodecane: 80 kmol/h
      n-tetradecane: 70 kmol/h
      n-hexadecane: 97 kmol/h
      n-eicosane: 300 kmol/h
    pressure: 2 bar
    temperature: 290 degC
  steam:
    flow: 100 kmol/h
    composition: {water: 1}
    pressure: 2 bar
    temperature: 250 degC
units:
  column:
    type: RigorousColumn
    feed: [crude, steam]
    feed_stage: [26, 30]
    stages: 30
    pressure: 1.5 bar
    pressure_drop: 0.3 bar
    condenser: vented
    reboiler: none
    overall_efficiency: 60 %
    stage_temperature: {1: 45 degC}
    distillate_flow: 265 kmol/h
    side_draws:
      water: {stage: condenser, phase: heavy_liquid}
    pumparounds:
      upper: {from: 12, to: 10, flow: 400 kmol/h, return_temperature: 120 degC}
      lower: {from: 20, to: 18, flow: 300 kmol/h, duty: -2 MW}
    side_strippers:
      kerosene: {from: 9, to: 8, stages: 4, flow: 165 kmol/h, boilup_ratio: 0.3}
      diesel: {from: 17, to: 16, stages: 4, flow: 150 kmol/h, steam_flow: 25 kmol/h}
expect:
  column.water.composition.water: {min: 0.9999}
  column.water.flow: 121 kmol/h ± 4                     # nearly all of the steam
  column.distillate.composition.n-decane: {max: 0.01}
  column.kerosene.composition.n-hexane: {max: 0.01}
  column.bottoms.flows.n-eicosane: 300 kmol/h ± 0.1 %
  column.pumparounds.upper.duty: -3.1 MW ± 10 %
