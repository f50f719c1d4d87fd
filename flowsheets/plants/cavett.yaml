# Cavett's problem (1963), the classic test of recycle convergence: four drums part sixteen components into a gas and an oil,
# with three interlocking recycles. Vapor is compressed to the drum above and liquid let down to the drum below.
# No tear stream and no guess is given.
name: Cavett's problem
components:
  [nitrogen, carbon dioxide, hydrogen sulfide, methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane,
   n-hexane, n-heptane, n-octane, n-nonane, n-decane, n-undecane]
properties:
  type: PengRobinson
feeds:
  well:
    temperature: 120 degF
    pressure: 270 psia
    flows:
      nitrogen: 358.2 lbmol/h
      carbon dioxide: 4965.6 lbmol/h
      hydrogen sulfide: 339.4 lbmol/h
      methane: 2995.5 lbmol/h
      ethane: 2395.5 lbmol/h
      propane: 2291.0 lbmol/h
      isobutane: 604.1 lbmol/h
      n-butane: 1539.9 lbmol/h
      isopentane: 790.4 lbmol/h
      n-pentane: 1129.9 lbmol/h
      n-hexane: 1764.7 lbmol/h
      n-heptane: 2606.7 lbmol/h
      n-octane: 1844.5 lbmol/h
      n-nonane: 1669.0 lbmol/h
      n-decane: 831.7 lbmol/h
      n-undecane: 1214.5 lbmol/h
units:
  drum1: {type: FlashDrum, feed: compressor1.out, temperature: 100 degF, pressure: 800 psia}
  drum2: {type: FlashDrum, feed: [well, valve1.out, compressor2.out], temperature: 120 degF, pressure: 270 psia}
  drum3: {type: FlashDrum, feed: [valve2.out, compressor3.out], temperature: 96 degF, pressure: 49 psia}
  drum4: {type: FlashDrum, feed: valve3.out, temperature: 85 degF, pressure: 13 psia}
  compressor1: {type: Compressor, feed: drum2.vapor, pressure: 800 psia}
  compressor2: {type: Compressor, feed: drum3.vapor, pressure: 270 psia}
  compressor3: {type: Compressor, feed: drum4.vapor, pressure: 49 psia}
  valve1: {type: Valve, feed: drum1.liquid, pressure: 270 psia}
  valve2: {type: Valve, feed: drum2.liquid, pressure: 49 psia}
  valve3: {type: Valve, feed: drum3.liquid, pressure: 13 psia}
expect:
  drum1.vapor.flow: 6098.7 kmol/h ± 0.1
  drum4.liquid.flow: 6302.8 kmol/h ± 0.1
  drum4.liquid.composition.n-butane: 0.08956 ± 0.00001
  compressor1.power: 8193 kW ± 1
