namespace ProcessSim.Tests.Binary;

/// <summary>Checks a rated column's profile tray by tray, from its table and streams alone.</summary>
internal static class StageAudit
{
    public static void Check(ColumnSheet sheet, FlowsheetResult result, double efficiency)
    {
        var (mixture, liquid, vapor) = (sheet.Mixture, result.Profile("liquid_flow"), result.Profile("vapor_flow"));
        var sides = SideStreams(sheet, result);
        foreach (var (index, name) in new[] { mixture.First, mixture.Second }.Index())
            Balance(result, $"x.{name}", $"y.{name}", sides, state => state.Composition[index]);
        if (sheet.Type == ColumnSheet.PonchonSavarit)
            Balance(result, "liquid_enthalpy", "vapor_enthalpy", sides, state => state.Enthalpy!.Value);

        Assert.All(liquid.Concat(vapor), flow => Assert.True(flow > 0));
        Equilibrium(sheet, result, efficiency);
    }

    private static void Balance(
        FlowsheetResult result, string inLiquid, string inVapor, ILookup<int, MaterialStream> sides,
        Func<EquilibriumState, double> of)
    {
        var (liquid, x) = (result.Profile("liquid_flow"), result.Profile(inLiquid));
        var (vapor, y) = (result.Profile("vapor_flow"), result.Profile(inVapor));
        for (var i = 1; i < x.Length - 1; i++)
        {
            double[] terms =
            [
                liquid[i - 1] * x[i - 1], vapor[i + 1] * y[i + 1], -liquid[i] * x[i], -vapor[i] * y[i],
                .. sides[i + 1].Select(stream => stream.Flow * of(stream.State)),
            ];
            Assert.True(Math.Abs(terms.Sum()) <= (2e-6 * terms.Sum(Math.Abs)) + 1e-11, $"stage {i + 1} is off by {terms.Sum()}");
        }
    }

    private static void Equilibrium(ColumnSheet sheet, FlowsheetResult result, double efficiency)
    {
        var mixture = sheet.Mixture;
        var flash = Sim.Flash($"components: [{mixture.First}, {mixture.Second}]\nproperties: {{{mixture.Package}}}");
        var (x, y) = (result.Profile($"x.{mixture.First}"), result.Profile($"y.{mixture.First}"));
        var pressure = result.Outlet("bottoms").Pressure;
        for (var i = 1; i < x.Length - 1; i++)
        {
            if (sheet.Has("murphree_liquid"))
                Assert.Equal(x[i], double.Lerp(x[i - 1], flash.DewPoint([y[i], 1 - y[i]], pressure).X[0], efficiency), 1e-6);
            else
                Assert.Equal(y[i], double.Lerp(y[i + 1], flash.BubblePoint([x[i], 1 - x[i]], pressure).Y[0], efficiency), 1e-6);
        }
    }

    /// <summary>Feeds, and draws with their flow negative, by stage.</summary>
    private static ILookup<int, MaterialStream> SideStreams(ColumnSheet sheet, FlowsheetResult result)
    {
        var feeds = sheet.Feeds.Select((_, i) => (Stage: (int)result.Each("feed_stage")[i], Stream: result.Stream($"f{i}")));
        var draws = result.Units[0].Values.Where(value => value.Path[0] == "draw_stage")
            .Select(value => (Stage: (int)result.Of(value.Key), Stream: result.Outlet(value.Path[1])))
            .Select(draw => (draw.Stage, Stream: draw.Stream with { Flow = -draw.Stream.Flow }));
        return feeds.Concat(draws).ToLookup(side => side.Stage, side => side.Stream);
    }
}
