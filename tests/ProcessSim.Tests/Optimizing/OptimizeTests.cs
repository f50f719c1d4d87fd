using System.Text.Json;
using System.Text.RegularExpressions;
using ProcessSim.Reporting;

namespace ProcessSim.Tests.Optimizing;

/// <summary>Problems with known answers. They are written as formulas over values, so a trial takes microseconds.</summary>
public sealed class OptimizeTests
{
    private const string Head = """
        components: [benzene]
        properties: AntoineRaoult
        feeds: {feed: {flow: 1 mol/s, temperature: 300 K, pressure: 1 bar}}
        values: {x: 0, y: 0}
        optimize:

        """;

    private const string Square = "{x: {from: -5, to: 5}, y: {from: -5, to: 5}}";

    private const string Column = Sheets.Aromatics + """
          column: {type: RigorousColumn, feed: crude, pressure: 1 atm, stages: 20, feed_stage: 5,
                   reflux_ratio: 4, distillate_flow: 35 kmol/h}

        """;

    [Theory]
    [InlineData("100 * (y - x ^ 2) ^ 2 + (1 - x) ^ 2", "", 1, 1, 2e-3)] // Rosenbrock's valley
    [InlineData("x + y", "= x ^ 2 + y ^ 2: {max: 2}", -1, -1, 1e-3)] // on a curved constraint
    [InlineData("(x - 2) ^ 2 + (y - 1) ^ 2", "= y - x ^ 2: {min: 0}, = x + y: {max: 2}", 1, 1, 1e-5)] // where two meet
    [InlineData("y - x", "", 5, -5, 0)] // in a corner
    [InlineData("x + (y - 1) ^ 2 + 0 * sqrt(x - 1.5)", "", 1.5, 1, 1e-3)] // at the edge of what solves
    [InlineData("min(1, (x - 3) ^ 2 + (y + 2) ^ 2)", "", 3, -2, 1e-3)] // flat in 97 % of the range
    [InlineData("(x - 2) ^ 2 + (y - 1) ^ 2 + round(10 * x) / 10", "", 1.55, 1, 0.101)] // with steps
    [InlineData("(x ^ 2 - 9) ^ 2 + 3 * x + y ^ 2", "", -3.04083, 0, 1e-3)] // the lower of two hollows
    public void Finds_the_known_minimum(string objective, string constraints, double x, double y, double tolerance)
    {
        var result = Sim.Solve(Problem(objective, Square, constraints));

        Assert.Equal(x, result.Number("values.x"), tolerance);
        Assert.Equal(y, result.Number("values.y"), tolerance);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Says_which_constraints_bind_and_what_relaxing_them_gains()
    {
        var text = Problem("-x - y", Square, "= x ^ 2 + y ^ 2: {max: 2}, = x - y: {min: -3, max: 3}");

        var constraints = Optimum(Sim.Solve(text)).GetProperty("constraints");

        Assert.Equal([true, false, false], constraints.EnumerateArray().Select(each => each.GetProperty("binds").GetBoolean()));
        Assert.Equal(0.02, constraints[0].GetProperty("relaxed_by").GetDouble(), 1e-12);
        Assert.Equal(Math.Sqrt(2 * 2.02) - 2, constraints[0].GetProperty("gain").GetDouble(), 1e-5);
    }

    [Fact]
    public void Whole_numbers_and_a_reflux_that_must_make_up_for_them_match_a_full_search()
    {
        const string Cost = "= column.reflux_ratio + 0.08 * column.stages";
        var exact = Sim.Load(Column.Swap("reflux_ratio: 4", "distillate_composition: {benzene: 0.99}"));
        var least = (from stages in Enumerable.Range(14, 14)
                     from feed in Enumerable.Range(6, 8)
                     let each = exact.With("column.stages", stages).With("column.feed_stage", feed).Solve(SolveOptions.ValuesOnly)
                     where each.Status == SolveStatus.Solved
                     select each.Number(Cost)).Min();

        var result = Sim.Solve(Column + $$$"""
            optimize:
              minimize: {{{Cost}}}
              vary: {column.stages: {from: 5, to: 50}, column.feed_stage: {from: 2, to: 40}, column.reflux_ratio: {from: 0.5, to: 8}}
              subject_to: {column.distillate.composition.benzene: {min: 0.99}}
            """);

        Assert.InRange(result.Number(Cost) / least, 1 - 1e-6, 1.002);
        Assert.InRange(result.Number("column.distillate.composition.benzene"), 0.99 - 1e-10, 0.99001);
    }

    [Fact]
    public void Works_round_a_recycle_and_adjust_and_gives_the_same_bytes_each_time()
    {
        const string Plant = Sheets.Aromatics + """
              drum: {type: FlashDrum, feed: [crude, tee.back], pressure: 1 atm, temperature: 382 K}
              tee: {type: Splitter, feed: drum.liquid, fractions: {back: 0.5, out: rest}}
            adjust: {vary: drum.temperature, between: [330 K, 420 K], until: drum.vapor.flow, equals: 40 kmol/h}
            optimize:
              maximize: drum.vapor.composition.benzene
              vary: {drum.pressure: {from: 0.2 bar, to: 2 bar}}
              subject_to: {drum.temperature: {min: 370 K}}
            """;

        var result = Sim.Solve(Plant, charts: true);

        // Volatilities part as the pressure falls, so the drum is as cold as it may be.
        Assert.Equal(370, result.Number("drum.temperature"), 1e-3);
        Assert.Equal(40 / 3.6, result.Number("drum.vapor.flow"), 1e-5);
        Assert.Equal(Optimum(result).ToString(), Optimum(Sim.Solve(Plant)).ToString());
        Assert.Equal("drum.pressure", Assert.Single(result.Sections[0].Charts).Name);
    }

    [Fact]
    public void A_search_that_runs_out_of_solves_says_so()
    {
        var result = Sim.Solve(Problem("100 * (y - x ^ 2) ^ 2 + (1 - x) ^ 2", Square, "") + "\n  max_solves: 40");

        Assert.Equal("not-converged", Assert.Single(result.Warnings).Code);
        Assert.False(Optimum(result).GetProperty("converged").GetBoolean());
    }

    [Fact]
    public void With_no_feasible_point_it_names_the_closest_and_gives_no_values()
    {
        var result = Sim.Run(Problem("x", Square, "= x + y: {min: 11}"));

        result.Refusal("infeasible", "is 10, below its min of 11. That is with values.x = 5 and values.y = 5");
        Assert.All(result.Streams, stream => Assert.Null(stream.Stream));
    }

    [Theory]
    [InlineData("vary: {column.stages: {from: 5, to: 9}}", "specification", "one of minimize and maximize")]
    [InlineData("minimize: column.dutty, vary: {column.stages: {from: 6, to: 9}}", "unknown-key", "is not a result")]
    [InlineData("minimize: column.reboiler_duty, vary: {}", "specification", "varies nothing")]
    [InlineData("minimize: column.reboiler_duty, vary: {column.stages: {from: 6.5, to: 9}}", "bad-value", "not a whole number")]
    [InlineData("minimize: column.reboiler_duty, vary: {column.pressure: {from: 1, to: 2 bar}}", "bad-value", "needs a unit")]
    [InlineData("minimize: column.reboiler_duty, vary: {column.pressure: {from: 2 bar, to: 2 bar}}", "bad-value", "one value only")]
    [InlineData("minimize: column.reboiler_duty, vary: {column.boilup_ratio: {from: 1, to: 2}}", "specification", "with optimize's values")]
    [InlineData("minimize: crude.flow, vary: {column.stages: {from: 6, to: 9}}, subject_to: {crude.flow: {min: 1 mol/s, max: 1 mol/s}}",
        "specification", "use adjust")]
    public void A_wrong_section_is_refused_by_validate_and_by_run(string section, string code, string words)
    {
        var flowsheet = Sim.Load($"{Column}optimize: {{{section}}}");

        Assert.Equal([flowsheet.Solve().Refusal(code, words)], flowsheet.Validate().Errors);
    }

    private static string Problem(string objective, string vary, string constraints) => Head + Regex.Replace(
        $"  minimize: = {objective}\n  vary: {vary}\n  subject_to: {{{constraints}}}", @"\b[xy]\b", "values.$0");

    private static JsonElement Optimum(FlowsheetResult result)
    {
        using var json = new MemoryStream();
        JsonReport.Write(result, json);
        return JsonDocument.Parse(json.ToArray()).RootElement.GetProperty("optimum");
    }
}
