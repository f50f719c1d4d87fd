using ProcessSim.Reporting;

namespace ProcessSim.Tests.Reporting;

public sealed class FlowDiagramTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Units_keep_apart_and_streams_go_round_symbols_and_text_at_right_angles(int seed)
    {
        var diagram = new FlowDiagram(RandomPlant(units: 2 + seed, seed), UnitSystem.Metric);
        List<Box> obstacles =
            [.. diagram.Units.SelectMany(unit => new[] { unit.Body, unit.Caption }), .. diagram.Streams.Select(s => s.Label)];

        Assert.All(obstacles, box => Assert.Single(obstacles, box.Overlaps));
        foreach (var stream in diagram.Streams.Where(stream => stream is { From: not null, To: not null }))
        {
            Assert.Equal((stream.End, stream.To!.Inlet(stream)), (stream.Route[0], stream.Route[^1]));
            Assert.Equal(stream.IsRecycle, (stream.To.Band, stream.To.X).CompareTo((stream.From!.Band, stream.From.X)) <= 0);
            foreach (var (a, b) in stream.Route.Zip(stream.Route.Skip(1)))
            {
                Assert.True(a.X == b.X || a.Y == b.Y);
                Assert.DoesNotContain(obstacles, Box.Around(a.X, a.Y, 1, 1).Union(Box.Around(b.X, b.Y, 1, 1)).Overlaps);
            }
        }
    }

    [Fact]
    public void A_very_large_flowsheet_is_drawn_with_every_unit_and_stream()
    {
        var plant = RandomPlant(units: 160, seed: 1);

        var svg = new FlowDiagram(plant, UnitSystem.Metric).Draw(unit => $"#{unit.Name}").Parse();

        Assert.Equal(160, svg.All("a").Count());
        Assert.Empty(plant.Streams.Select(stream => stream.Name).Except(svg.Texts()));
    }

    [Theory]
    [InlineData("flowsheets/plants/gas-plant.yaml", "gas_gas", "rich_gas", "separator.vapor")]
    [InlineData("tests/cases/rigorous/extractive.yaml", "column", "solvent", "feed")]
    public void An_exchangers_inlets_face_their_outlets_and_a_columns_follow_their_stages(
        string file, string name, string upper, string lower)
    {
        var diagram = new FlowDiagram(Sim.Simulator.Load(Repository.PathOf(file)).Solve(), UnitSystem.Metric);

        var unit = diagram.Units.Single(unit => unit.Name == name);

        Assert.Equal([upper, lower], unit.Inlets.OrderBy(inlet => unit.Inlet(inlet).Y).Select(inlet => inlet.Name));
    }

    /// <summary>A chain of units of every shape, whose other outlets are products, bypasses or recycles.</summary>
    private static FlowsheetResult RandomPlant(int units, int seed)
    {
        var random = new Random(seed);
        var symbols = Enum.GetValues<UnitSymbol>();
        string? Near(int i) => i + random.Next(-4, 8) is var j && j >= 0 && j < units && random.Next(3) > 0 ? $"u{j}" : null;
        return new FlowsheetResult
        {
            Units =
            [
                .. from i in Enumerable.Range(0, units)
                   select new UnitResult($"u{i}", "SomeType", "") { Symbol = symbols[random.Next(symbols.Length)] },
            ],
            Streams =
            [
                new("feed", null, "u0", null),
                new("second_feed", null, Near(2), null),
                .. from i in Enumerable.Range(0, units)
                   from outlet in Enumerable.Range(0, random.Next(1, 4))
                   let to = outlet == 0 && i + 1 < units ? $"u{i + 1}" : Near(i)
                   select new StreamResult($"u{i}.out{outlet}", $"u{i}", to, null),
            ],
        };
    }
}
