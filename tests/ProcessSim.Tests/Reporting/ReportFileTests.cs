using System.Xml.Linq;
using ProcessSim.Reporting;

namespace ProcessSim.Tests.Reporting;

public sealed class ReportFileTests
{
    [Theory]
    [InlineData(UnitSystem.SI, "K", 300, "mol/s", 10)]
    [InlineData(UnitSystem.Metric, "°C", 26.85, "kmol/h", 36)]
    [InlineData(UnitSystem.US, "°F", 80.33, "lbmol/h", 79.366414)]
    public void The_workbook_holds_real_numbers_beside_their_units(
        UnitSystem units, string degrees, double temperature, string perTime, double flow)
    {
        var cells = Reports.Of(Reports.Drum, units).Cells(sheet: 2);

        Assert.Equal(["crude", "Temperature", degrees, "Flow", perTime], "C1 A4 B4 A7 B7".Split(' ').Select(at => cells[at]));
        Assert.Equal(temperature, Assert.IsType<double>(cells["C4"]), 1e-9);
        Assert.Equal(flow, Assert.IsType<double>(cells["C7"]), 1e-6);
        Assert.Equal(flow / 4, Assert.IsType<double>(cells["D7"]), 1e-6);
    }

    [Fact]
    public void The_units_apply_to_every_file_but_the_json()
    {
        var yaml = Reports.Example("mccabe-thiele-benzene-heptane");
        var (us, metric) = (Reports.Of(yaml, UnitSystem.US), Reports.Of(yaml));

        Assert.Equal(metric.Text("result.json"), us.Text("result.json"));
        Assert.Contains("pressure [psia]", us.Text("streams.csv"));
        Assert.All(
            us.Files.Keys.Where(name => Path.GetExtension(name) is ".svg" or ".csv"),
            name => Assert.DoesNotMatch("kPa|kmol|kW|°C|degC", us.Text(name)));
    }

    [Fact]
    public void Hostile_names_stay_text_in_every_file()
    {
        var report = Reports.Of(Reports.Hostile);

        Assert.Contains("\"status\": \"solved\"", report.Text("result.json"));
        Assert.All(report.Files.Keys, name => Assert.Matches(@"^\w[\w-]*\.[a-z]+$", name));
        Assert.Contains("\"'+SUM(1;2)\",", report.Text("streams.csv"));
        foreach (var name in report.Files.Keys.Where(name => Path.GetExtension(name) is ".csv" or ".svg" or ".html"))
            Assert.DoesNotMatch(Path.GetExtension(name) == ".csv" ? "(?m)(^|,)\"?[=+@]|\e" : "[\e\u202e]", report.Text(name));

        var chart = XElement.Parse(report.Text(report.Files.Keys.Single(name => name.Contains("mccabe_thiele"))));
        Assert.Contains("</text><a href='x'>&amp;", string.Join(' ', chart.Texts()));
        Assert.Empty(chart.All("a"));
        Assert.Contains(Reports.Climber, XElement.Parse(report.Text("flowsheet.svg")).Texts());

        Assert.Equal(Reports.Formula, report.Cells(sheet: 2)["C1"]);
        Assert.All(Enumerable.Range(1, 4), sheet => Assert.Empty(report.Part($"worksheets/sheet{sheet}").All("f")));
    }

    [Fact]
    public void Hostile_names_stay_text_in_the_terminal()
    {
        using var folder = new TemporaryFolder();
        var file = folder.Write("a.yaml", Reports.Hostile);

        var solved = Shell.Run("run", file);
        var refused = Shell.Run("run", file, "--set", $"{Reports.Escape}.vapor_fraction=\e]0;title\a");

        Assert.Equal((0, 2), (solved.ExitCode, refused.ExitCode));
        Assert.Contains(@"red\x1b[31m\u202e: FlashDrum", solved.Output);
        Assert.DoesNotMatch("[\e\a\u202e]", solved.Output + solved.Error + refused.Output + refused.Error);
    }

    [Fact]
    public void Names_that_become_alike_in_a_file_name_are_told_apart()
    {
        var names = new UniqueNames(8, "units");

        Assert.Equal(
            ["a_b", "A_b-2", "Units-2", "abcdefgh", "abcdef-2", "______x"],
            "a/b A?b Units abcdefghi abcdefghj ../../x".Split(' ').Select(names.From));
    }

    [Fact]
    public void A_later_run_removes_the_files_of_the_one_before_but_none_of_the_users()
    {
        using var folder = new TemporaryFolder();
        var file = folder.Write("a.yaml", Reports.Drum);
        Assert.Equal(0, Shell.Run("run", file, "--out", folder.Path).ExitCode);
        folder.Write("drum-yx.svg", "annotated by the user");

        var outcome = Shell.Run("run", file, "--out", folder.Path, "--set", "drum.pressure=1");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal(
            [".processsim-run", "a.yaml", "drum-yx.svg", "report.html", "result.json"],
            Directory.GetFiles(folder.Path).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.Contains("<title>NOT SOLVED: Half boiled</title>", File.ReadAllText(folder["report.html"]));
    }

    [Fact]
    public void A_folder_that_cannot_be_one_is_refused_before_solving()
    {
        using var folder = new TemporaryFolder();
        var file = folder.Write("a.yaml", Reports.Drum);

        var outcomes = Array.ConvertAll(["", file], path => Shell.Run("run", file, "--out", path));

        Assert.All(outcomes, outcome => Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output)));
    }

    [Fact]
    public void A_run_loads_the_chart_layout_and_workbook_libraries_only_for_out()
    {
        using var folder = new TemporaryFolder();
        string[] Loaded(params string[] options)
        {
            var command = Shell.Command(["run", Repository.PathOf("flowsheets/flash-and-column.yaml"), .. options]);
            command.Environment["DOTNET_STARTUP_HOOKS"] = typeof(StartupHook).Assembly.Location;
            var outcome = Shell.Run(command);
            Assert.Equal(0, outcome.ExitCode);
            return [.. "AutomaticGraphLayout ClosedXML DocumentFormat.OpenXml OxyPlot".Split(' ').Where(outcome.Error.Contains)];
        }

        Assert.Empty(Loaded());
        Assert.Equal(4, Loaded("--out", folder.Path).Length);
    }
}
