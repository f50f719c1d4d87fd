using System.Text;
using ProcessSim.Methods;

namespace ProcessSim.Tests.Properties;

public sealed class IpdReaderTests
{
    private const string Header = " Any preamble\n\n[IPD]\nComment=NRTL data\nUnits=cal/mol\n# ID ID A12 A21 alpha12\n";
    private const string Sample = Header
        + "64-17-5   7732-18-5  -121.2691  1337.8574  .2974  Ethanol/Water p1\n  67-56-1\t7732-18-5 -.2e3 800. .3 1,2-Remark\n";

    [Theory]
    [InlineData("cal/mol", 503.2195)]
    [InlineData("J/mol", 120.2724)]
    [InlineData("j/kmol", 0.1203)]
    [InlineData("K", 1000)]
    public void Energies_follow_the_unit_in_the_header(string unit, double kelvins)
    {
        var values = Assert.Single(Read($"[IPD]\r\nUnits={unit}\r\n64-17-5 7732-18-5 1000 -1e3 .3\r\n")).Values;
        Assert.Equal(kelvins, values[0], 1e-4);
        Assert.Equal([-values[0], 0.3], values[1..]);
    }

    [Theory]
    [InlineData("x, y\n0, 0", "has no [IPD] line")]
    [InlineData("[IPD]\n64-17-5 7732-18-5 1 2 .3", "line 2 of a.ipd: the energies have no unit")]
    [InlineData("[IPD]\nUnits=furlongs", "not a unit of energy")]
    [InlineData("[IPD]\nComment=DECHEMA UNIQUAC data", "are for UNIQUAC, not for NRTL")]
    [InlineData(Header + "64-17-5 7732-18-5 1 2 Ethanol/Water", "line 7 of a.ipd: 'Ethanol/Water' is not a number")]
    [InlineData(Header + "64-17-5 7732-18-5 1 NaN .3", "not a number")]
    [InlineData(Header + "64-17-5 7732-18-5 1 2 .3 .4", "more numbers")]
    [InlineData(Header + "64-17-5 7732-18-5 1e300 2 .3", "too large")]
    [InlineData(Header + "ethanol water 1 2 .3", "not a pair")]
    public void A_faulty_file_is_refused_with_its_line(string text, string message) =>
        Assert.Contains(message, Assert.Throws<SimulationException>(() => Read(text)).Message);

    [Theory]
    [InlineData("1333-74-0 92-51-3 .11585e+3 a pair that is not used")]
    [InlineData("1333-74-0 92-51-3 .1.2")]
    [InlineData("74-84-0 74-82-8 99 a later line of the pair that is")]
    public void An_odd_value_that_is_not_used_stops_nothing(string line)
    {
        using var folder = new TemporaryFolder();
        folder.Write("srk.ipd", $"[IPD]\n74-82-8 74-84-0 .05\n{line}\n");
        double Pressure(string source) => Sim.Simulator.Load(folder.Write("plant.yaml", $$"""
            components: [methane, ethane]
            properties: {type: SoaveRedlichKwong, {{source}}}
            feeds:
              liquid: {flow: 1 mol/s, composition: {methane: 0.2, ethane: 0.8}, temperature: 200 K, vapor_fraction: 0}
            """)).Solve().Number("liquid.pressure");

        Assert.Equal(Pressure("pairs: [{components: [methane, ethane], kij: 0.05}]"), Pressure("pairs_file: srk.ipd"));
    }

    [Fact]
    public void Too_many_pairs_are_refused()
    {
        var text = Header + string.Concat(Enumerable.Repeat("1-1-1 2-2-2 1 2 3\n", IpdReader.MaxPairs + 1));
        Assert.Equal(ErrorCode.Limit, Assert.Throws<SimulationException>(() => Read(text)).Code);
    }

    [Fact]
    public void A_mutated_file_is_read_or_refused()
    {
        var count = Seeded.IsFull ? 300_000 : 3000;
        string[] pieces =
        [
            "", "\n", " ", "=", "#", "-", ".", ",", "e999", "e", "9", "NaN", "∞",
            "\0", "\u00a0", "\u2212", "\ud800", "[IPD]", "Units=",
        ];
        var random = new Random(4);
        var accepted = 0;
        for (var i = 0; i < count; i++)
        {
            var text = new StringBuilder(Sample);
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                var at = random.Next(text.Length);
                text.Remove(at, random.Next(Math.Min(6, text.Length - at)));
                text.Insert(at, random.Next(4) == 0 ? $"{(char)random.Next(256)}" : pieces[random.Next(pieces.Length)]);
            }

            var error =
                Record.Exception(() => Assert.All(Read(text.ToString()), pair => Assert.True(pair.Values.All(double.IsFinite))));
            Assert.True(error is null or SimulationException, $"{error} from {text}");
            accepted += error is null ? 1 : 0;
        }

        Assert.InRange(accepted, count / 10, count * 9 / 10);
    }

    private static List<(string First, string Second, double[] Values)> Read(string text) =>
        new IpdReader(new InputFile("a.ipd", text), "NRTL", valueCount: 3).Read((_, _) => true);
}
