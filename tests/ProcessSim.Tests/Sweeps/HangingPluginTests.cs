using ProcessSim.Reporting;
using ProcessSim.Tests.Plugins;

namespace ProcessSim.Tests.Sweeps;

public sealed class HangingPluginTests : IDisposable
{
    private static readonly byte[] Plugin = TestPlugins.Compile("Sticky", """
        [Plugin("Never returns from a flow of 150 mol/s.")]
        public sealed class Sticky : UnitOperation
        {
            public override void Solve(UnitContext unit)
            {
                Thread.Sleep(unit.Feed.Flow == 150 ? Timeout.Infinite : 0);
                unit.Outlets[0] = unit.Feed;
            }
        }
        """);

    private readonly Study study = new(
        "vary: {feed.flow: {from: 1 mol/s, to: 300 mol/s, step: 1 mol/s}}\nreport: unit.out.flow in mol/s",
        $"{TestPlugins.Flowsheet("Sticky")}\n");

    public HangingPluginTests() => study.Folder.Write("plugins/Sticky/Sticky.dll", Plugin);

    [Fact]
    public void A_case_that_hangs_is_one_failed_row()
    {
        var outcome = Shell.Run("sweep", study.Flowsheet, "--out", "-", "--plugins", study.Folder["plugins"], "--timeout", "2");

        const string Late = "150,failed,150,,not-converged: the time limit of 2 s ran out while solving 'unit'";
        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(Enumerable.Range(1, 300).Select(i => i == 150 ? Late : $"{i},solved,{i},{i},"),
            outcome.Output.Split('\n')[1..^1]);
    }

    [Fact]
    public void A_sweep_can_be_interrupted_while_a_plugin_hangs()
    {
        var simulator = Sim.With(ProcessSimOptions.BuiltInPluginFolder, study.Folder["plugins"]);
        var sweep = simulator.Load(study.Flowsheet).ReadSweep();
        using var stop = new CancellationTokenSource();
        var runner = new SweepRunner(sweep, new SweepCsv(sweep).WriteRow, Threads: 2);

        Assert.Throws<OperationCanceledException>(() => runner.Run(149, 300, _ => stop.Cancel(), stop.Token));
    }

    [Fact]
    public void A_test_that_hangs_fails_even_if_it_expects_not_to_converge()
    {
        var text = $"{TestPlugins.Flowsheet("Sticky").Swap("10 mol/s", "150 mol/s")}\nexpect: {{error: not-converged}}";
        var file = study.Folder.Write("a.yaml", text);

        var outcome = Shell.Run("test", file, "--plugins", study.Folder["plugins"], "--timeout", "0.5");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("the time limit of 0.5 s ran out", outcome.Output);
    }

    public void Dispose() => study.Dispose();
}
