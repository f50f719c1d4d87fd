using ProcessSim.Reporting;

namespace ProcessSim.Tests.Formulas;

public class FormulaFuzzTests
{
    private const string Template = """
        components: [benzene, toluene, o-xylene]
        properties: {type: AntoineRaoult}
        values: {a: @384 K@, b: @= drum.vapor.flow / crude.flow@, c: @2@}
        feeds:
          crude: {flow: @100 kmol/h@, composition: {benzene: @0.5@, toluene: 0.5}, temperature: @360 K@, pressure: 2 bar}
          wash: {flows: {o-xylene: @= drum.vapor.flow@}, temperature: 300 K, pressure: @2 bar@}
        units:
          heater: {type: Heater, feed: [crude, tee.back], duty: @= 0.2 * drum.duty@}
          drum: {type: FlashDrum, feed: heater.out, pressure: @1 atm@, temperature: @= values.a - 15 K@}
          tee: {type: Splitter, feed: drum.liquid, fractions: {back: @0.5@, out: rest}}
        recycles: {max_passes: @60@, guesses: {heater.duty: @0@}}
        #adjust: {vary: values.a, between: [@370 K@, @395 K@], until: @values.b@, equals: @0.5@}
        #optimize: {minimize: @drum.duty@, max_solves: 30, vary: {values.c: {from: @1@, to: @3@}}, subject_to: {values.b: {max: @1@}}}
        sweep: {vary: {crude.pressure: {from: @2 bar@, to: 3 bar, step: @1 bar@}}, report: [@values.b@]}
        expect: {drum.duty: @= heater.duty * 5 ± 1 %@, values.b: {min: @0@}}
        """;

    private static readonly string[] Terms =
    [
        "values.a", "values.b", "values.c", "crude.flow", "crude.mass_flow", "crude.pressure", "crude.composition.benzene", "wash.flow",
        "wash.flows.o-xylene", "drum.duty", "drum.temperature", "drum.vapor.flow", "drum.pressure", "heater.duty", "heater.out.temperature",
        "tee.fractions.back", "tee.back.flow", "costs.annual", "0", "1", "-1", "0.5", "1e30", "10 K", "1 bar", "5 kg/h", "1 kW", "x",
    ];

    private static IEnumerable<string> Mutants => Seeded.From(Mutant).Take(Seeded.IsFull ? 10_000 : 400, 18);

    /// <summary>Formulas put anywhere, over any addresses, end in a result or an error with a place, and never in NaN.</summary>
    [Fact]
    public void Any_formula_anywhere_is_solved_or_refused() => Assert.All(Mutants, text =>
    {
        try
        {
            var flowsheet = Sim.Load(text);
            var (errors, result) = (flowsheet.Validate().Errors, flowsheet.Solve(SolveOptions.ValuesOnly));
            JsonReport.Write(result, Stream.Null);
            TextReport.Write(result, TextWriter.Null, UnitSystem.Metric);
            Check([.. errors, .. result.Errors, .. flowsheet.Test().Errors]);
        }
        catch (InvalidFlowsheetException invalid)
        {
            Check(invalid.Errors);
        }
    });

    private static void Check(IReadOnlyList<Diagnostic> errors) => Assert.All(errors, error =>
        Assert.True(error is { Location: not null, Code: not "unit-fault" } && !error.Message.Contains("NaN"), error.ToString()));

    private static string Mutant(Random random)
    {
        string Term() => random.Pick(Terms);
        var study = random.Pick("adjust", "optimize", "none");
        var pieces = Template.Replace($"#{study}", study).Split('@');
        for (var count = random.Next(1, 3); count > 0; count--)
        {
            var at = 1 + (2 * random.Next(pieces.Length / 2));
            var (own, ratio) = (pieces[at].TrimStart('=', ' ').Split('±')[0], Term());
            pieces[at] = random.Pick(
                $"= {Term()}", $"= {Term()} {random.Pick("+", "-", "*", "/", "^")} {Term()}", $"= max({own}, {Term()})",
                $"= ({own}) * {ratio} / {ratio}", $"= ({own}) * {Term()}", $"= ({own}) / values.b");
        }

        return string.Concat(pieces);
    }
}
