using System.Text.RegularExpressions;
using ProcessSim.Reporting;

namespace ProcessSim.Tests.Input;

/// <summary>Mutated input gives a result or a located error: never a crash, a hang, or a number that is not finite.</summary>
public partial class FuzzTests
{
    private static int Scale => Seeded.IsFull ? 200 : 1;

    [Fact]
    public void Quantities()
    {
        string[] samples = ["108,85 °C", "1.5e-3 kJ/(kmol·K)", "1 234.5 lb-mol/hr", "35 mol %", "2.5 kg/cm²", "14.7 psig"];
        var inputs =
            Seeded.From(random => (Text: Mutations.Of(random.Pick(samples), random), Dimension: random.Pick(Enum.GetValues<Dimension>())));

        Survive(inputs.Take(3000 * Scale, 1), input => Assert.True(double.IsFinite(Quantity.Parse(input.Text, input.Dimension).Value)));
    }

    [Fact]
    public void Addresses()
    {
        var flowsheet = Sim.Simulator.Load(Repository.PathOf("tests/cases/columns/two-feeds-and-side-draw.yaml"));
        var result = flowsheet.Solve();
        string[] samples =
        [
            "column.feed_stage.2", "column.q.1", "column.reflux_ratio", "properties.alpha",
            $"column.distillate.composition.{result.Components[0]}",
            $"{result.Streams[0].Name}.composition.{result.Components[1]}",
                $"column.side_draws.{flowsheet.Plant.Units[0].OutletNames[^1]}.flow",
        ];
        var inputs = Seeded.From(random => Mutations.Of(random.Pick(samples), random)).Take(500 * Scale, 2).ToList();

        Survive(inputs, address => Assert.True(double.IsFinite(flowsheet.Plant.Output(address).Number(result.Solution!) ?? 0)));
        Survive(inputs, address => flowsheet.With(address, 0.5));
        Survive(inputs.Take(100 * Scale), address => flowsheet.With($"{address}=0.5"));
    }

    [Fact]
    public void Tables()
    {
        string[] samples = ["Title\nx, y, T [K]\n0.1, 0.3, 360\n0.5, 0.8, 350\n", "\"X1\";y (mol %);T (°C)\n0,1;30;87,5\n\n0,5;80;77\n",
            "x\ty\n-\t%\n0.1\t30\n", "x (mol fr.)  0.1 0.5\ny [%] 30 #N/A\nT 360 350\n", "x;%;10;50\ny;-;0,3;0,8\nx;%;70;90\ny;-;0,9;1\n"];

        Survive(Seeded.From(random => Mutations.Of(random.Pick(samples), random)).Take(1000 * Scale, 3), text =>
        {
            var grid = Grid.FromText("table", TextDecoder.Normalize(text), row => new("table", row, 1, 1, ""));
            var table = new UserTable(grid, new TableSubject(null, null, _ => null));
            Assert.All([.. table.Column("x", Dimension.Fraction) ?? [], .. table.Column("T", Dimension.Temperature, 300, 400) ?? []],
                value => Assert.True(double.IsFinite(value)));
        });
    }

    [Fact]
    public void Flowsheets()
    {
        // Rigorous columns have a survey of their own, and would take most of the time here.
        List<string> samples = [.. Repository.Flowsheets("tests/cases").Concat(Repository.Flowsheets("flowsheets"))
            .Select(file => Comments().Replace(File.ReadAllText(Repository.PathOf(file)).Split("\nexpect:")[0] + "\n", ""))
            .Where(text => !text.Contains("RigorousColumn") && !text.Contains("ControlledColumn"))];

        Survive(Seeded.From(random => Mutations.Of(random.Pick(samples), random)).Take(500 * Scale, 4), text =>
        {
            // Only a hang reaches this limit.
            using var hang = new CancellationTokenSource(TimeSpan.FromMinutes(2));
            var result = Sim.Load(text).Solve(null, hang.Token);
            Assert.DoesNotContain(result.Errors, error => error.Message.Contains(" threw "));
            Assert.All(result.Units.SelectMany(unit => unit.Values),
                value => Assert.True(value.Value is not double number || double.IsFinite(number)));
            Assert.InRange(result.MaterialImbalance ?? 0, 0, 1e-6);
            Assert.InRange(result.EnergyImbalance ?? 0, 0, 1e-6);
            TextReport.Write(result, TextWriter.Null, UnitSystem.Metric);
            JsonReport.Write(result, Stream.Null);
        });
    }

    /// <summary>Some inputs must be accepted and some refused, or the mutations prove nothing.</summary>
    private static void Survive<T>(IEnumerable<T> inputs, Action<T> read)
    {
        var (accepted, refused, faults) = (0, 0, new Dictionary<string, string>());
        foreach (var input in inputs)
        {
            var error = Record.Exception(() => read(input));
            if (error is InvalidFlowsheetException invalid && invalid.Errors.All(each => each.Code != "unit-fault"))
                JsonReport.Write(FlowsheetResult.Failure(invalid.Errors), Stream.Null);
            else if (error is not (null or SimulationException))
                faults.TryAdd(
                    $"{error.GetType()}{Digits().Replace(error.Message, "").Split('\n')[0]}{error.TargetSite}", $"{input}\n{error}");
            (accepted, refused) = error is null ? (accepted + 1, refused) : (accepted, refused + 1);
        }

        Assert.True(faults.Count == 0, string.Join("\n=====\n", faults.Values.Take(20)));
        Assert.True(accepted > 0 && refused > 0);
    }

    [GeneratedRegex(@"(?m)^\s*#.*\n")]
    private static partial Regex Comments();

    [GeneratedRegex(@"[\d.eE+-]")]
    private static partial Regex Digits();
}
