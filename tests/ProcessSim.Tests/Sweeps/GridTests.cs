using System.Globalization;
using System.Xml.Linq;

namespace ProcessSim.Tests.Sweeps;

public class GridTests
{
    [Fact]
    public void The_last_axis_moves_fastest_and_each_row_is_what_run_gives()
    {
        using var study = new Study("""
            vary:
              drum.temperature: {from: 106 degC, to: 110 degC, points: 4}
              crude.flow: [9 t/h, 8000 kg/h]
            report: [column.stages, column.reboiler_duty in MW, drum.temperature in K, drum.liquid.flow]
            """);

        var rows = study.Rows("--units", "si");

        Assert.Equal("case,status,drum.temperature [degC],crude.flow [t/h],column.stages,column.reboiler_duty [MW],"
            + "drum.temperature [K],drum.liquid.flow [mol/s],message", string.Join(',', rows[0]));
        Assert.Equal(["1 solved 106 9", "2 solved 106 8", "3 solved 107.333333333 9"],
            rows[1..4].Select(row => string.Join(' ', row[..4])));
        Assert.Equal(9, rows.Count);
        foreach (var row in rows.Skip(1))
        {
            var result = Sim.Solve(Study.Plant.Swap("382 K", $"{row[2]} degC").Swap("100 kmol/h", $"{row[3]} t/h"));
            Assert.Equal(result.Number("column.stages"), double.Parse(row[4], CultureInfo.InvariantCulture));
            Assert.Equal(result.Number("column.reboiler_duty") / 1e6, double.Parse(row[5], CultureInfo.InvariantCulture), 1e-11);
        }
    }

    [Theory]
    [InlineData("drum.temperature: {from: 380 K, to: 381 K, step: 0.3 K}", "380 380.3 380.6 380.9")]
    [InlineData("drum.temperature: {from: 108 degC, to: 106 degC, step: 1.8 degF}", "108 107 106")]
    [InlineData("column.reflux_factor: {from: 1.1, to: 1.4, step: 0.1}", "1.1 1.2 1.3 1.4")]
    [InlineData("crude.flow: {from: 1 mol/s, to: 1000 mol/s, points: 4, spacing: log}", "1 10 100 1000")]
    [InlineData("crude.flow: {from: -0.3 mol/s, to: 0.1 mol/s, points: 5}", "-0.3 -0.2 -0.1 0 0.1")]
    [InlineData("crude.flow: {from: 0, to: 2 kg/s, points: 3}", "0 1 2")]
    [InlineData("crude.composition.benzene: [30 %, 0.4]", "30 40")]
    [InlineData("drum.pressure: [1 bar, 110 kPa, '1,05 bar']", "1 1.1 1.05")]
    [InlineData("drum.pressure: 1 atm", "1")]
    [InlineData("column.gilliland: [molokanov, eduljee]", "molokanov eduljee")]
    public void An_axis_takes_the_values_written(string axis, string values)
    {
        using var study = new Study($"vary:\n  {axis}\nreport: drum.duty");

        Assert.Equal(values, string.Join(' ', study.Column(2)));
    }

    [Fact]
    public void Of_two_names_for_one_setting_the_last_counts_in_every_row()
    {
        using var study = new Study("""
            vary:
              column.q: {from: 0.9, to: 1, points: 50}
              column.q.1: [0.5]
            report: [column.q]
            """);

        Assert.Equal(Enumerable.Repeat("0.5", 50), study.Column(4));
    }

    [Fact]
    public void Words_and_mappings_are_set_as_in_the_flowsheet()
    {
        using var study = new Study("""
            vary:
              column.reflux_factor: [1.2, 2]
              properties.type: [AntoineRaoult, PengRobinson]
              crude.composition: [{benzene: 0.3, toluene: 0.4, o-xylene: 0.3}]
            report: [column.stages_fractional]
            """);

        var last = study.Rows()[^1];

        var edited = Study.Plant.Swap("1.3", "2").Swap("AntoineRaoult", "PengRobinson")
            .Swap("0.35, toluene: 0.35", "0.3, toluene: 0.4");
        Assert.Equal("{benzene: 0.3, toluene: 0.4, o-xylene: 0.3}", last[4]);
        Assert.Equal(Sim.Solve(edited).Number("column.stages_fractional"), double.Parse(last[5], CultureInfo.InvariantCulture),
            1e-9);
    }

    [Fact]
    public void A_failed_case_is_a_row_with_a_message_and_no_values()
    {
        using var study = new Study("vary: {column.reflux_ratio: [0.5, -1, 3]}\nreport: [drum.duty, column.stages]");
        string[] set = ["--set", "column.reflux_factor=", "--set", "column.reflux_ratio=3"];

        var rows = study.Rows(set);

        Assert.Equal(["1", "failed", "0.5", "", ""], rows[1][..5]);
        Assert.StartsWith("infeasible: ", rows[1][5]);
        Assert.Equal(["2", "invalid", "-1", "", ""], rows[2][..5]);
        Assert.Equal(("solved", ""), (rows[3][1], rows[3][5]));
        Assert.Equal(1, study.Sweep(set).ExitCode);
        Assert.Equal(1, study.Sweep([.. set, "--resume"]).ExitCode);
    }

    [Fact]
    public void Names_stay_text_and_headers_differ()
    {
        using var study =
            new Study("vary: {drum.temperature: [108 °C], drum.feed: ['+crude']}\nreport: [drum.temperature, '+crude.flow']",
            Sheets.Drum.Replace("crude", "'+crude'"));

        var rows = study.Rows();

        Assert.Equal(["drum.temperature [°C]", "drum.feed", "drum.temperature (result) [°C]", "'+crude.flow [kmol/h]"],
            rows[0][2..6]);
        Assert.Equal(["108", "'+crude", "108", "100"], rows[1][2..6]);
    }

    [Theory]
    [InlineData("vary: {drum.temprature: [380 K]}\nreport: drum.duty", "Did you mean 'temperature'?")]
    [InlineData("vary: {drum.temperature: [380 K, 2 bar]}\nreport: drum.duty", "not of temperature")]
    [InlineData("vary: {drum.temperature: [380, 381]}\nreport: drum.duty", "needs a unit")]
    [InlineData("vary: {drum.temperature: [380 K, hot]}\nreport: drum.duty", "cannot be 'hot'")]
    [InlineData("vary: {drum.temperature: []}\nreport: drum.duty", "has no values")]
    [InlineData("vary: {drum.temperature: {from: 380 K, to: 390 K}}\nreport: drum.duty", "either points or step")]
    [InlineData("vary: {drum.temperature: {from: 380 K, to: 390 K, points: 0}}\nreport: drum.duty", "at least 1")]
    [InlineData("vary: {drum.temperature: {from: 380 K, to: 390 K, step: 0 K}}\nreport: drum.duty", "is no step")]
    [InlineData("vary: {drum.temperature: {from: 380 K, to: 390 K, step: 1e-20 K}}\nreport: drum.duty", "error limit")]
    [InlineData("vary: {crude.flow: {from: 0, to: 1 mol/s, points: 3, spacing: log}}\nreport: drum.duty", "above zero")]
    [InlineData("vary: {column.gilliland: [eduljee, edulje]}\nreport: drum.duty", "Did you mean 'eduljee'?")]
    [InlineData("vary: {drum.duty: [1 kW, 2 kW]}\nreport: drum.duty", "with the sweep's values")]
    [InlineData("vary: {drum.temperature: [380 K]}\nreport: drum.dutty", "Did you mean 'duty'?")]
    [InlineData("vary: {drum.temperature: [380 K]}\nreport: drum.duty in K", "not of power")]
    [InlineData("vary: {drum.temperature: [380 K]}\nreport: [drum.duty, drum.duty]", "reported twice")]
    [InlineData("vary: {drum.temperature: [380 K]}", "'report' is missing")]
    [InlineData("report: drum.duty", "varies nothing")]
    [InlineData("cases: absent.csv\nreport: drum.duty", "does not exist")]
    public void A_wrong_section_is_refused_by_sweep_and_by_validate(string section, string words)
    {
        using var study = new Study(section);

        Study.AssertRefused(study.Sweep(), words);
        Study.AssertRefused(Shell.RunLoaded("validate", study.Flowsheet), words);
        Assert.False(File.Exists(study.Out));
    }

    [Theory]
    [InlineData("--threads 0", "from 1 to")]
    [InlineData("--shard 0/3", "is not a shard")]
    [InlineData("--shard 4/3", "is not a shard")]
    [InlineData("--resume --overwrite", "cannot be used together")]
    [InlineData("--plot plot.png", "ends in .svg")]
    public void Wrong_options_are_refused(string options, string words)
    {
        using var study = new Study();

        Study.AssertRefused(study.Sweep(options.Split(' ')), words);
    }

    [Fact]
    public void The_plot_of_a_resumed_sweep_is_that_of_a_whole_one()
    {
        using var study = new Study();
        study.Sweep("--plot", study.Folder["whole.svg"]);
        File.WriteAllBytes(study.Out, File.ReadAllBytes(study.Out)[..3000]);

        study.Sweep("--resume", "--plot", study.Folder["resumed.svg"]);

        Assert.Contains("column.reboiler_duty [kW]", XDocument.Load(study.Folder["whole.svg"]).Root!.Value);
        Assert.Equal(File.ReadAllText(study.Folder["whole.svg"]), File.ReadAllText(study.Folder["resumed.svg"]));
    }

    [Fact]
    public void Standard_output_gets_the_rows_and_nothing_else()
    {
        using var study = new Study();

        var outcome = Shell.RunLoaded("sweep", study.Flowsheet, "--out", "-");

        Assert.Equal(System.Text.Encoding.UTF8.GetString(study.Reference()), outcome.Output);
        Assert.StartsWith("240 cases, 220 solved, 20 not.", outcome.Error);
    }
}
