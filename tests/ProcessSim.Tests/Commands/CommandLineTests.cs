using System.Diagnostics;
using System.Text.Json;

namespace ProcessSim.Tests.Commands;

public sealed class CommandLineTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    private string Drum => folder.Write("drum.yaml", Sheets.Drum);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("metric", "108.85  °C")]
    [InlineData("SI", "382.00  K")]
    [InlineData("us", "227.93  °F")]
    public void Run_prints_tables_in_the_chosen_units(string units, string shown)
    {
        var outcome = Shell.Run("run", Drum, "--units", units);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Contains(shown, outcome.Output);
    }

    [Theory]
    [InlineData(0, "solved", "--set", "drum.temperature=110,5 °C")]
    [InlineData(1, "failed", "--set", "drum.temperature=", "--set", "drum.vapor_composition={benzene: 0.99}")]
    [InlineData(2, "invalid", "--set", "drum.temperature=hot")]
    [InlineData(2, "invalid", "--set", "nonsense")]
    [InlineData(2, "invalid", "--units", "furlongs")]
    [InlineData(2, "invalid", "--timeout", "soon")]
    [InlineData(2, "invalid", "--plugins", "no such folder")]
    public void Json_is_one_document_however_the_run_ends(int code, string status, params string[] options)
    {
        var outcome = Shell.Run(["run", Drum, "--format", "json", .. options]);

        using var json = JsonDocument.Parse(outcome.Output);
        Assert.Equal((code, status), (outcome.ExitCode, json.RootElement.GetProperty("status").GetString()));
        Assert.Equal(code == 0, json.RootElement.GetProperty("errors").GetArrayLength() == 0);
        Assert.Equal(code == 0, outcome.Error.Length == 0);
    }

    [Fact]
    public void Run_reads_standard_input()
    {
        var outcome = Shell.Run(Shell.Command("run", "-"), Sheets.Drum);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("0.42361", outcome.Output);
    }

    [Fact]
    public void An_error_shows_its_line_with_a_caret()
    {
        var file = folder.Write("bad.yaml", Sheets.Drum.Swap("pressure: 1 atm", "presure: 1 atm"));

        var outcome = Shell.Run("validate", Drum, file);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("drum.yaml: valid", outcome.Output);
        Assert.Equal(
            $"""
            {file}:14:5: error unknown-key: unknown key 'presure'
               14 |     presure: 1 atm
                  |     ^^^^^^^
              Did you mean 'pressure'?

            """,
            outcome.Error.ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData(0, "Solve a flowsheet", "--help")]
    [InlineData(0, "ShortcutFUGColumn", "plugins")]
    [InlineData(0, "sizing.residence_time", "describe", "flashdrum")]
    [InlineData(0, "67-56-1", "components", "methanol")]
    [InlineData(2, "Did you mean 'FlashDrum'?", "describe", "FlashDrun")]
    [InlineData(2, "Did you mean 'methanol'?", "components", "methanoll")]
    [InlineData(2, "Did you mean 'run'?", "rnu")]
    [InlineData(2, "Usage")]
    public void Answers_with_the_right_exit_code(int code, string words, params string[] args)
    {
        var outcome = Shell.Run(args);

        Assert.Equal(code, outcome.ExitCode);
        Assert.Contains(words, outcome.Output + outcome.Error);
    }

    [Fact]
    public void Version_is_that_of_the_Sdk() =>
        Assert.Equal(typeof(UnitModel).Assembly.GetName().Version?.ToString(3), Shell.Run(Shell.Command("--version")).Output.Trim());

    [Fact]
    public void Every_built_in_type_can_be_described() =>
        Assert.All(Sim.Simulator.Plugins.TypeNames, type => Assert.StartsWith(type, Shell.Run("describe", type).Output));

    [Fact]
    public void Verbose_logs_through_the_host() => Assert.Contains("Loading the plugin", Shell.Run("run", Drum, "--verbose").Error);

    [SkippableFact]
    public void Ctrl_C_ends_a_solve_that_would_go_on()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no kill command.");
        var endless = Sheets.Aromatics + """
              valve: {type: Valve, feed: [crude, tee.back], pressure_drop: 0.01 Pa}
              tee: {type: Splitter, feed: valve.out, fractions: {back: 0.5, out: rest}}
            recycles: {max_passes: 1000000}
            """;
        using var process =
            Process.Start(Shell.Command("run", folder.Write("endless.yaml", endless.Swap("2 bar", "0.2 bar")), "--verbose"))!;
        while (process.StandardError.ReadLine() is { } line && !line.Contains("Recycle"))
            continue;

        // A test runner may have been started with SIGINT ignored. SIGTERM takes the same path.
        Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]).WaitForExit();

        var outcome = Shell.Finish(process);
        Assert.Equal((130, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("Interrupted", outcome.Error);
    }

    [Fact]
    public void An_interrupted_run_prints_no_result()
    {
        using MemoryStream output = new(), error = new();

        var code = Cli.CommandLine.Run(["run", Drum], output, error, new CancellationToken(canceled: true));

        Assert.Equal((130, 0), (code, output.Length));
    }
}
