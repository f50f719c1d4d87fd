# A drum with a known feed has two degrees of freedom. Here are the eight classic ways to spend them, each on an eighth of
# one feed. The feed is a hot liquid under pressure, so that it also flashes with no heat.
name: Eight ways to specify a flash
components: [benzene, toluene, o-xylene]
properties:
  type: AntoineRaoult
feeds:
  feed:
    flow: 800 kmol/h
    composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}
    temperature: 430 K
    pressure: 6 bar
units:
  header:
    type: Splitter
    feed: feed
    fractions: {a: 0.125, b: 0.125, c: 0.125, d: 0.125, e: 0.125, f: 0.125, g: 0.125, h: rest}
  isothermal: {type: FlashDrum, feed: header.a, pressure: 1 atm, temperature: 382 K}
  adiabatic: {type: FlashDrum, feed: header.b, pressure: 1 atm, duty: 0}
  heated: {type: FlashDrum, feed: header.c, pressure: 1 atm, duty: 200 kW}
  liquid_flow: {type: FlashDrum, feed: header.d, pressure: 1 atm, liquid_flow: 30 kmol/h}
  vapor_flow: {type: FlashDrum, feed: header.e, temperature: 400 K, vapor_flow: 45 kmol/h}
  liquid_purity: {type: FlashDrum, feed: header.f, pressure: 1 atm, liquid_composition: {benzene: 0.2}}
  vapor_purity: {type: FlashDrum, feed: header.g, pressure: 0.5 bar, vapor_composition: {benzene: 0.55}}
  separation:                               # both temperature and pressure are found
    type: FlashDrum
    feed: header.h
    vapor_composition: {benzene: 0.514378}
    liquid_composition: {benzene: 0.240415}
expect:
  isothermal.vapor_fraction: 0.4236 ± 0.0001
  adiabatic.vapor_fraction: 0.3239 ± 0.0001
  heated.vapor_fraction: 0.5235 ± 0.0001
  liquid_flow.temperature: 387.29 K ± 0.01
  vapor_flow.pressure: 162.56 kPa ± 0.01
  liquid_purity.vapor_fraction: 0.5434 ± 0.0001
  vapor_purity.temperature: 357.70 K ± 0.01
  separation.pressure: 1.5 bar ± 0.001
