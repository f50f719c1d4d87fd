namespace ProcessSim.Tests.Databanks;

/// <summary>A made-up compound in ChemSep's format, with round numbers whose results can be worked out by hand.</summary>
internal static class SampleDatabank
{
    public const string Xml = """
        <compounds library="test">
        <compound>
        <CompoundID name="Name" value="Testane" />
        <CAS value="999-99-9" />
        <CriticalTemperature units="K" value="500" />
        <CriticalPressure units="Pa" value="3E+06" />
        <AcentricityFactor units="_" value="0.3" />
        <MolecularWeight units="kg/kmol" value="80" />
        <HeatOfFormation units="J/kmol" value="-1E+08" />
        <UniquacR units="_" value="3" />
        <UniquacQ units="_" value="2.5" />
        <VaporPressure units="Pa"><eqno value="101" /><A value="23" /><B value="-4000" />
          <Tmin units="K" value="200" /><Tmax units="K" value="500" /></VaporPressure>
        <AntoineVaporPressure units="Pa"><eqno value="10" /><A value="21" /><B value="2800" /><C value="-50" />
          <Tmin units="K" value="250" /><Tmax units="K" value="400" /></AntoineVaporPressure>
        <HeatOfVaporization units="J/kmol"><eqno value="106" /><A value="5E+07" /><B value="0.5" />
          <Tmin units="K" value="200" /><Tmax units="K" value="500" /></HeatOfVaporization>
        <IdealGasHeatCapacityCp units="J/kmol/K"><eqno value="16" /><A value="40000" /><C value="10" /><D value="0.001" />
          <Tmin units="K" value="100" /><Tmax units="K" value="1500" /></IdealGasHeatCapacityCp>
        <LiquidDensity units="kmol/m3"><eqno value="105" /><A value="1" /><B value="0.25" /><C value="500" /><D value="0.5" />
          <Tmin units="K" value="200" /><Tmax units="K" value="500" /></LiquidDensity>
        <LiquidViscosity units="Pa.s"><eqno value="101" /><A value="-11" /><B value="1125" />
          <Tmin units="K" value="200" /><Tmax units="K" value="450" /></LiquidViscosity>
        <SurfaceTension units="N/m"><eqno value="2" /><A value="0.05" /><B value="-0.0001" />
          <Tmin units="K" value="200" /><Tmax units="K" value="400" /></SurfaceTension>
        </compound>
        </compounds>
        """;

    public static Component Read(string xml) =>
        ChemSepFile.Read(System.Text.Encoding.UTF8.GetBytes(xml), "own.xml")[0].ToComponent();

    /// <summary>The compound with one passage changed.</summary>
    public static Component With(string old, string replacement)
    {
        Assert.Contains(old, Xml);
        return Read(Xml.Replace(old, replacement));
    }
}
