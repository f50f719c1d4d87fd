namespace ProcessSim.Tests;

public class UncertaintyTests
{
    private const string Bubble = "temperature: 340 K, vapor_fraction: 0";

    [Fact]
    public void ALinearResponseHasTheRangeAndSharesOfTheNormalLaw()
    {
        var result = Sim.Solve("""
            components: [a, b]
            properties: {type: ConstantAlpha, alpha: 2}
            feeds:
              one: {flow: 100 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}
              two: {flow: 50 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}
            units: {mix: {type: Mixer, feed: [one, two]}}
            uncertainty: {report: [mix.out.flow], inputs: {one.flow: ± 4 mol/s, two.flow: ± 6 %}, cases: 2000}
            """);

        var bar = Bar.Of(result, "mix.out.flow");
        Assert.Equal(145, bar.Low, 0.2);
        Assert.Equal(155, bar.High, 0.2);
        Assert.Equal(0.64, bar.Shares["one.flow"], 1e-6);
        Assert.Equal(0.36, bar.Shares["two.flow"], 1e-6);
    }

    /// <summary>A trace's K value is off by just the pair's error, so its range is known.</summary>
    [Theory]
    [InlineData("Nrtl, pairs: [{components: [benzene, toluene], error: 0.2}]", 0.01)]
    [InlineData("PengRobinson, pairs: [{components: [benzene, toluene], kij: 0, error: 0.2}]", 0.03)]
    public void TheErrorThatAPairIsGivenHoldsNineCasesInTen(string package, double tolerance)
    {
        var result = Sim.Solve(Drum("benzene: 1e-6, toluene: 1", package, "report: [drum.vapor.composition.benzene], cases: 1000"));

        var bar = Bar.Of(result, "drum.vapor.composition.benzene");
        Assert.Equal(0.2, Math.Log(bar.High / bar.Low) / 2, tolerance);
        Assert.InRange(bar.Shares["benzene and toluene"], 0.98, 1);
    }

    [Theory]
    [InlineData("Auto")]
    [InlineData("AntoineRaoult")]
    [InlineData("PengRobinson")]
    public void APureLiquidIsOffByTheErrorOfItsVaporPressure(string package)
    {
        var sheet = Drum("toluene: 1", package, "report: [drum.pressure]")
            .Replace("[toluene]", "[{name: toluene, vapor_pressure_error: 3 %}]");

        var bar = Bar.Of(Sim.Solve(sheet), "drum.pressure");

        Assert.Equal(0.03, Math.Log(bar.High / bar.Low) / 2, 0.003);
    }

    /// <summary>Ethanol and water at 340 K and x = 0.3 boil near 55 kPa. A worse model has a wider range, which still holds that.</summary>
    [Theory]
    [InlineData("Auto", 0.05)]
    [InlineData("Unifac", 0.08)]
    [InlineData("Nrtl", 0.1)]
    [InlineData("PolarPengRobinson", 0.05)]
    [InlineData("AntoineRaoult", 0.6)]
    public void EveryPackageKnowsHowFarItIsFromTheBest(string package, double widest)
    {
        var best = Sim.Solve(Drum("ethanol: 0.3, water: 0.7", "Auto", "report: [drum.pressure], cases: 20")).Number("drum.pressure");

        var bar = Bar.Of(Sim.Solve(Drum("ethanol: 0.3, water: 0.7", package, "report: [drum.pressure]")), "drum.pressure");

        Assert.InRange(best, bar.Low, bar.High);
        Assert.InRange(Math.Log(bar.High / bar.Low) / 2, 0.004, widest);
    }

    [Fact]
    public void TheBandOfABinaryAgreesWithTheErrorBarOfADrum()
    {
        var band = Sim.Simulator.Vle("acetone", "toluene", "Auto", 101325).Band;
        var sheet = Drum("acetone: 1, toluene: 1", "Auto", "report: [drum.temperature], cases: 600")
            .Replace("temperature: 340 K", "pressure: 1 atm");

        var (point, bar) = (band.MinBy(point => Math.Abs(point.Fraction - 0.5))!, Bar.Of(Sim.Solve(sheet), "drum.temperature"));

        Assert.Equal(bar.Low, point.BubblePoint.Low, 0.1 * (bar.High - bar.Low));
        Assert.Equal(bar.High, point.BubblePoint.High, 0.1 * (bar.High - bar.Low));
    }

    [Fact]
    public void TypedParametersAreSaidToHaveAnUnknownError()
    {
        const string Package = "Nrtl, pairs: [{components: [benzene, toluene], b_ij: 10 K}]";

        var result = Sim.Solve(Drum("benzene: 1, toluene: 1", Package, "report: [drum.pressure]"));

        Assert.Contains(result.Warnings, warning => warning.Message.Contains("unknown: of the parameters of benzene and toluene"));
        Assert.DoesNotContain("benzene and toluene", Bar.Of(result, "drum.pressure").Shares.Keys);
    }

    [Fact]
    public void ATargetHoldsInEveryCaseAndWhatAdjustVariesTakesTheDoubt()
    {
        const string Sheet = """
            components: [methanol, water]
            feeds: {feed: {flows: {methanol: 1 mol/s, water: 1 mol/s}, pressure: 1 atm, temperature: 300 K}}
            units:
              drum: {type: FlashDrum, feed: [feed, split.back], pressure: 1 atm, vapor_fraction: 0.3}
              split: {type: Splitter, feed: drum.liquid, fractions: {back: 0.5, out: rest}}
            adjust: {vary: drum.vapor_fraction, between: [0.05, 0.9], until: drum.vapor.composition.methanol, equals: 0.7}
            uncertainty: {report: [drum.vapor.composition.methanol, drum.vapor.flow], cases: 30}
            """;

        var (once, again) = (Sim.Solve(Sheet), Sim.Solve(Sheet));

        var (target, flow) = (Bar.Of(once, "drum.vapor.composition.methanol"), Bar.Of(once, "drum.vapor.flow"));
        Assert.Equal(target.Low, target.High, 1e-6);
        Assert.InRange(flow.High / flow.Low, 1.01, 1.3);
        Assert.Equal((flow.Low, flow.High), (Bar.Of(again, "drum.vapor.flow").Low, Bar.Of(again, "drum.vapor.flow").High));
    }

    /// <summary>The reflux is 0.02 above its minimum of 1.1, and its range reaches that far: so one case in twenty fails.</summary>
    [Fact]
    public void CasesThatFailAreCounted()
    {
        var result = Sim.Solve("""
            components: [a, b]
            properties: {type: ConstantAlpha, alpha: 2.5}
            feeds: {feed: {flow: 1 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}}
            units:
              column: {type: McCabeThieleColumn, feed: feed, distillate_composition: {a: 0.95},
                bottoms_composition: {a: 0.05}, reflux_ratio: 1.12}
            uncertainty: {report: [column.stages], inputs: {column.reflux_ratio: ± 0.02}}
            """);

        Assert.Equal(0.05, Bar.Of(result, "column.stages").FailedShare, 0.006);
    }

    [Fact]
    public void AFractionStaysBetweenZeroAndOne()
    {
        const string Section = "report: [drum.liquid.composition.benzene], inputs: {feed.composition.benzene: ± 0.05}";
        var sheet = Drum("benzene: 1, toluene: 1", "Auto", Section)
            .Replace("flows: {benzene: 1 mol/s, toluene: 1 mol/s}", "flow: 1 mol/s, composition: {benzene: 0.01, toluene: 0.99}");

        var bar = Bar.Of(Sim.Solve(sheet), "drum.liquid.composition.benzene");

        Assert.Equal((0, 0), (bar.Low, bar.FailedShare));
        Assert.Equal(0.06, bar.High, 0.002);
    }

    [Theory]
    [InlineData("report: [drum.presure]", "presure")]
    [InlineData("report: []", "nothing to report")]
    [InlineData("report: [drum.pressure], inputs: {drum.temperature: 2 K}", "is not a range")]
    [InlineData("report: [drum.pressure], inputs: {drum.temperature: ± 2 bar}", "bar")]
    [InlineData("report: [drum.pressure], inputs: {drum.temperature: {from: 350 K, to: 360 K}}", "does not hold")]
    [InlineData("report: [drum.pressure], inputs: {drum.duty: ± 2 kW}", "no value of its own")]
    public void AWrongSectionIsNamed(string section, string message) =>
        Assert.Contains(message, Assert.Single(Sim.Run(Drum("benzene: 1, toluene: 1", "Auto", section)).Errors).Message);

    private static string Drum(string moles, string package, string section)
    {
        var flows = moles.Split(", ");
        return $$$"""
            components: [{{{string.Join(", ", flows.Select(flow => flow.Split(':')[0]))}}}]
            properties: {type: {{{package}}}}
            feeds: {feed: {flows: {{{{string.Join(", ", flows.Select(flow => $"{flow} mol/s"))}}}}, {{{Bubble}}}}}
            units: {drum: {type: FlashDrum, feed: feed, {{{Bubble}}}}}
            uncertainty: {{{{section}}}}
            """;
    }

    private sealed record Bar(double Low, double High, double FailedShare, Dictionary<string, double> Shares)
    {
        public static Bar Of(FlowsheetResult result, string address)
        {
            var values = result.Sections.Single(section => section.Name == "uncertainty").Values
                .Where(value => value.Path[0] == address).ToDictionary(value => value.Path[1], value => value.Value!);
            var causes = (List<ResultValue[]>)values["causes"];
            var shares = causes.ToDictionary(cause => (string)cause[0].Value!, cause => (double)cause[1].Value!);
            return new((double)values["low"], (double)values["high"], (double)values["failed_share"], shares);
        }
    }
}
