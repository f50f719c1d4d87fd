using Xunit.Abstractions;

namespace ProcessSim.Tests.Recycles;

public class RecycleTests(ITestOutputHelper output)
{
    private const string Loop = Sheets.Aromatics + """
          tee: {type: Splitter, feed: cut.top, fractions: {back: 0.9, purge: rest}}
          cut: {type: ComponentSeparator, feed: [crude, tee.back], fractions: {benzene: 1, toluene: 0.5, o-xylene: 0.01}}

        """;

    [Theory]
    [InlineData(0.9)]
    [InlineData(0.999)]
    [InlineData(0.999999)]
    public void A_linear_loop_matches_its_geometric_series(double back)
    {
        var result = Sim.Load(Loop).With("tee.fractions.back", back).Solve();

        foreach (var (component, share) in new[] { ("benzene", 1), ("toluene", 0.5), ("o-xylene", 0.01) })
        {
            var exact = result.Number($"crude.flows.{component}") * back * share / (1 - (back * share));
            Assert.Equal(1, result.Number($"tee.back.flows.{component}") / exact, 1e-6);
        }
    }

    [Fact]
    public void Cavetts_problem_takes_thirty_passes_or_fewer()
    {
        var recycle = Assert.Single(Sim.Simulator.Load(Repository.PathOf("tests/cases/plant/cavett.yaml")).Solve().Recycles);

        Assert.True(recycle.IsConverged);
        Assert.InRange(recycle.Passes, 2, 30);
        Assert.Equal(["first.liquid", "fourth.vapor", "third.vapor"], recycle.Tears.Order());
    }

    [Fact]
    public void A_trace_with_no_way_out_is_named()
    {
        var text = Loop.Swap("benzene: 0.35, toluene: 0.35", "benzene: 1e-12, toluene: 0.7").Swap("back: 0.9", "back: 1");

        var result = Sim.Run(text);

        result.Refusal("not-converged", "no steady state: benzene builds up");
        Assert.Equal(["crude"], result.Streams.Where(stream => stream.Stream is not null).Select(stream => stream.Name));
        Assert.False(Assert.Single(result.Recycles).IsConverged);
    }

    [Theory]
    [InlineData("1e-20")]
    [InlineData("1e-120")]
    [InlineData("1e-250")]
    public void A_loop_is_judged_alike_however_little_it_is_fed(string share)
    {
        var text = Loop.Swap("feed: [crude,", "feed: [tap.drip,")
            + $"  tap: {{type: Splitter, feed: crude, fractions: {{drip: {share}, main: rest}}}}";

        var result = Sim.Solve(text);

        Assert.Equal(9, result.Number("tee.back.flows.benzene") / result.Number("tap.drip.flows.benzene"), 1e-5);
        Sim.Run(text.Swap("back: 0.9", "back: 1")).Refusal("not-converged", "no steady state");
    }

    [Theory]
    [InlineData("1e-320 kmol/h")]
    [InlineData("1e-200 kg/h")]
    public void A_flow_too_small_to_balance_is_refused(string flow) =>
        Sim.Run(Loop.Swap("100 kmol/h", flow)).Refusal("bad-value", "too small");

    [Fact]
    public void A_loop_that_loses_pressure_is_not_solved() =>
        Sim.Run(Loop.Swap("feed: [crude, tee.back],", "feed: [crude, tee.back], pressure_drop: 1 Pa,"))
            .Refusal("not-converged", "pressure");

    [Fact]
    public void A_fixed_flow_that_the_first_pass_cannot_supply_is_met_later()
    {
        var result = Sim.Solve(Sheets.Aromatics + """
              mixer: {type: Mixer, feed: [crude, tee.back]}
              tee: {type: Splitter, feed: mixer.out, flows: {back: 5000 kmol/h, out: rest}}
            """);

        Assert.Equal(5100 / 3.6, result.Number("mixer.out.flow"), 1e-5);
        Assert.Equal(360, result.Number("tee.out.temperature"), 1e-5);
    }

    [Fact]
    public void A_column_that_cannot_meet_its_reflux_on_the_first_pass_does_not_end_the_solve()
    {
        const string Column = """
            components: [a, b]
            properties: {type: ConstantAlpha, alpha: 2.5}
            feeds:
              fresh: {flow: 1 mol/s, composition: {a: 0.1, b: 0.9}, pressure: 1 atm, vapor_fraction: 0}
            units:
              mixer: {type: Mixer, feed: [fresh, tee.back]}
              column: {type: McCabeThieleColumn, feed: mixer.out, reflux_ratio: 2,
                       distillate_composition: {a: 0.95}, bottoms_composition: {a: 0.02}}
              tee: {type: Splitter, feed: column.distillate, fractions: {back: 0.9, product: rest}}
            """;

        Assert.Equal((0.1 - 0.02) / (0.95 - 0.02), Sim.Solve(Column).Number("tee.product.flow"), 1e-7);
        Sim.Run(Column.Swap("back: 0.9", "back: 0.1")).Refusal("infeasible", "below the minimum");
    }

    [Fact]
    public void A_guess_changes_the_path_but_not_the_answer()
    {
        var guessed =
            Sim.Solve(Loop + "recycles:\n  guesses:\n    cut.top: {flows: {toluene: 900 kmol/h}, temperature: 300 K, pressure: 2 bar}");

        Assert.Equal(["cut.top"], guessed.Recycles[0].Tears);
        Assert.Equal(Sim.Solve(Loop).Number("tee.back.flow"), guessed.Number("tee.back.flow"), 1e-4);
    }

    [Fact]
    public void A_closed_cycle_keeps_the_flow_of_its_guess()
    {
        var result = Sim.Solve("""
            components: [propane]
            properties: PengRobinson
            feeds:
              unused: {flow: 1 mol/s, temperature: 300 K, pressure: 1 bar}
            units:
              compressor: {type: Compressor, feed: evaporator.out, pressure: 12 bar}
              condenser: {type: Heater, feed: compressor.out, vapor_fraction: 0}
              valve: {type: Valve, feed: condenser.out, pressure: 2 bar}
              evaporator: {type: Heater, feed: valve.out, vapor_fraction: 1}
            recycles:
              guesses: {valve.out: {flow: 10 mol/s, pressure: 2 bar, vapor_fraction: 0.1}}
            """);

        Assert.Equal(10, result.Number("condenser.out.flow"), 1e-9);
        Assert.Equal(-result.Number("condenser.duty"), result.Number("evaporator.duty") + result.Number("compressor.power"), 0.1);
    }

    [Theory]
    [InlineData("max_passes: 2", "not-converged", "did not converge in 2 passes")]
    [InlineData("guesses: {tee.purge: {flows: {toluene: 1 mol/s}, temperature: 300 K, pressure: 2 bar}}",
        "specification", "not part of a loop")]
    public void Refuses_what_its_settings_do_not_allow(string settings, string code, string words) =>
        Sim.Run($"{Loop}recycles: {{{settings}}}").Refusal(code, words);

    [Fact]
    public void Random_plants_close_every_components_balance()
    {
        var results = RandomPlants.Any.Take(Seeded.IsFull ? 2000 : 60, 5).Select(text => (Text: text, Result: Sim.Run(text))).ToList();
        var failures = results.Where(each => each.Result.Status != SolveStatus.Solved).ToList();
        var passes = results.Except(failures).Select(each => each.Result.Recycles.Max(recycle => recycle.Passes)).Order().ToList();
        output.WriteLine($"{passes.Count} of {results.Count} solved. " +
            $"Passes: median {passes[passes.Count / 2]}, 90 % {passes[passes.Count * 9 / 10]}, most {passes[^1]}.");

        Assert.True(failures.Count <= 0.005 * results.Count,
            string.Join('\n', failures.Select(each => $"{each.Text}{each.Result.Errors[0]}")));
        Assert.All(failures, each => each.Result.Refusal("not-converged", "did not converge"));
        foreach (var (_, result) in results.Except(failures))
        {
            var products = result.Streams.Where(stream => stream.To is null).Select(stream => stream.Stream!).ToList();
            Assert.All(
                result.Components, c => Assert.Equal(1, products.Sum(stream => stream.FlowOf(c)) / result.Stream("feed").FlowOf(c), 1e-6));
        }
    }
}
