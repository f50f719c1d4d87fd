using System.Globalization;
using ProcessSim.Methods;
using Xunit.Abstractions;

namespace ProcessSim.Tests.Hydraulics;

/// <summary>The correlations against Fractionation Research's measurements (Yanagi and Sakata; Schulz, 2018).</summary>
public class MeasuredTests(ITestOutputHelper output)
{
    /// <summary>The working range ends at this share of the highest load that was run, which is taken as the flood point.</summary>
    private const double Working = 0.9;

    [Fact]
    public void A_sieve_tray_is_near_its_measured_points()
    {
        var tower = TestTower.OfSieveTrays(34e3, 0.14);
        Assert.InRange(tower.FloodPoint / 2.356, 0.85, 1.15);
        Assert.InRange(tower.Stages(1.44) / 0.711, 0.85, 1.15);
        Assert.InRange(tower.PressureDrop(1.428 * Math.Sqrt(tower.VaporDensity)) / 411, 0.75, 1.25);
    }

    [Fact]
    public void Gauze_is_near_its_measured_points()
    {
        var tower = TestTower.OfGauze(10e3);
        Assert.InRange(tower.FloodPoint / 3.58, 0.85, 1.15);
        Assert.InRange(1 / tower.Stages(2.04) / 0.203, 0.75, 1.25);
    }

    /// <summary>Prints the errors that docs/validation.md gives. The measurements are not part of the project.</summary>
    [SkippableFact]
    public void The_errors_over_all_the_runs_are_the_published_ones()
    {
        var folder = Repository.PathOf("../shared/measured");
        Skip.IfNot(File.Exists(Path.Join(folder, "column_trays.csv")), "The measurements are not here.");
        List<(string What, double Error)> errors = [];
        foreach (var run in Read(folder, "column_trays.csv").GroupBy(row => (Pressure: row["P_Pa"], Holes: row["hole_area_fraction"])))
            errors.AddRange(OfTrays(TestTower.OfSieveTrays(run.Key.Pressure, run.Key.Holes), [.. run]));
        foreach (var run in Read(folder, "column_packed.csv").GroupBy(row => row["P_top_Pa"]))
            errors.AddRange(OfPacking(TestTower.OfGauze(run.Key), [.. run]));

        foreach (var kind in errors.GroupBy(each => each.What, each => 100 * (each.Error - 1)))
        {
            output.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"{kind.Key}: {kind.Count()} points, mean {kind.Average(Math.Abs):F0} %, from {kind.Min():F0} to {kind.Max():F0} %"));
        }

        double Mean(string what) => errors.Where(each => each.What == what).Average(each => Math.Abs(each.Error - 1));
        Assert.All(["tray flooding", "tray efficiency", "gauze flooding"], what => Assert.InRange(Mean(what), 0, 0.15));
        Assert.InRange(Mean("tray pressure drop"), 0, 0.25);
    }

    private static List<EmbeddedRow> Read(string folder, string file)
    {
        using var stream = File.OpenRead(Path.Join(folder, file));
        return [.. new EmbeddedTable(stream).Rows];
    }

    private static IEnumerable<(string, double)> OfTrays(TestTower tower, EmbeddedRow[] run)
    {
        var flood = run.Max(row => row.Known("F_Pa05") ?? 0);
        yield return ("tray flooding", tower.FloodPoint / flood);
        foreach (var row in run)
        {
            var factor = row.Known("F_Pa05") ?? (row["u_m_s"] * Math.Sqrt(tower.VaporDensity));
            var range = factor > Working * flood ? "near flooding: " : factor < tower.LowestPoint ? "weeping: " : "";
            yield return row.Known("overall_efficiency") is { } efficiency
                ? ($"{range}tray efficiency", tower.Stages(factor) / efficiency)
                : ($"{range}tray pressure drop", tower.PressureDrop(factor) / row["dP_Pa_per_tray"]);
        }
    }

    private static IEnumerable<(string, double)> OfPacking(TestTower tower, EmbeddedRow[] run)
    {
        var flood = run.Max(row => row["F_Pa05"]);
        yield return ("gauze flooding", tower.FloodPoint / flood);
        foreach (var row in run)
        {
            var (factor, range) = (row["F_Pa05"], row["F_Pa05"] > Working * flood ? "near flooding: " : "");
            yield return ($"{range}gauze HETP", 1 / tower.Stages(factor) / row["HETP_m"]);
            yield return ($"{range}gauze pressure drop", tower.PressureDrop(factor) / row["dP_Pa_per_m"]);
        }
    }
}
