namespace ProcessSim.Data;

/// <summary>A system's errors at its points, null where one was not solved, and whether its result carried a warning.</summary>
internal sealed record Judged(string[] Names, List<double?> Errors, bool IsWarned);

/// <summary>Compares a package with each kind of measurement, at up to twelve points of each system.</summary>
internal sealed class Comparisons(Measurements measured, Bench bench)
{
    public IEnumerable<Judged> BubblePressure(string grades) =>
        Bubble(grades, "P_Pa", (state, point) => Off(state.Pressure, point["P_Pa"]));

    public IEnumerable<Judged> VaporComposition(string grades) =>
        Bubble(grades, "y1", (state, point) => Math.Abs(state.Y[0] - point["y1"]));

    /// <summary>These were never fitted, and no pair's parameters know a third component.</summary>
    public IEnumerable<Judged> Ternary(bool ofVapor) => Judge(
        Systems(measured["vle_ternary"].Where(row => row["x1"] + row["x2"] <= 1), "name1", "name2", "name3"),
        point => [State.Boiling(point["T_K"], point["x1"], point["x2"], Math.Max(0, 1 - point["x1"] - point["x2"]))],
        (s, point) =>
            [ofVapor ? (Math.Abs(s[0].Y[0] - point["y1"]) + Math.Abs(s[0].Y[1] - point["y2"])) / 2 : Off(s[0].Pressure, point["P_Pa"])]);

    public IEnumerable<Judged> TracesInWater() => Judge(
        Systems(measured["gamma_inf"].Where(row => row.Text("solvent") == "water" && row["T_K"] is > 274 and < 374), "solute", "solvent"),
        point => [State.Boiling(point["T_K"], 1e-12, 1), State.Boiling(point["T_K"], 1, 0)],
        (states, point) => [Off(states[0].Y[0] * 1e12 * states[0].Pressure / states[1].Pressure, point["gamma_inf"])]);

    public IEnumerable<Judged> MutualSolubility()
    {
        static State[] Middle(Row point) =>
            (1 - point["x2_in_1"] + point["x1_in_2"]) / 2 is var z ? [new([z, 1 - z], point["T_K"], 2e6)] : [];
        return Judge(Systems(measured["solubility"], "name1", "name2"), Middle, (states, point) =>
            Liquids(states[0]).OrderBy(x => x[0]).ToList() is [var lean, var rich]
                ? [Off(lean[0], point["x1_in_2"]), Off(rich[1], point["x2_in_1"])]
                : [null]);
    }

    public IEnumerable<Judged> TieLines()
    {
        static double[] End(Row point, string side) => [point[$"x1_{side}"], point[$"x2_{side}"], point[$"x3_{side}"]];
        static double Distance(List<double[]> found, double[] first, double[] last) =>
            found[0].Concat(found[^1]).Zip(first.Concat(last), (a, b) => Math.Abs(a - b)).Average();
        return Judge(
            Systems(measured["lle_ternary"].Where(row => row.Text("use") == "test" && row["T_K"] < 380), "name1", "name2", "name3"),
            point => [new([.. End(point, "a").Zip(End(point, "b"), (a, b) => Math.Max(0, a + b) / 2)], point["T_K"], 1e6)],
            (states, p) => Liquids(states[0]) is [_, ..] found
                ? [Math.Min(Distance(found, End(p, "a"), End(p, "b")), Distance(found, End(p, "b"), End(p, "a")))]
                : [null]);
    }

    public IEnumerable<Judged> Gases(string column)
    {
        var rows = measured["gas_water"].Where(row => row[column] > 0 && row["T_K"] is > 274 and < 450 && row["P_Pa"] < 2.5e7);
        var systems = Systems(rows, "gas").Select(system => (new[] { system.Names[0], "water" }, system.Points));
        return Judge(systems, point => [new([0.5, 0.5], point["T_K"], point["P_Pa"])], (states, point) =>
        {
            var phases = Liquids(states[0]).Concat(states[0].VaporFraction > 0 ? [states[0].Y.ToArray()] : []).OrderBy(x => x[1]).ToList();
            return [phases.Count < 2 ? null : Off(column == "x_gas_in_water" ? phases[^1][0] : phases[0][1], point[column])];
        });
    }

    public IEnumerable<Judged> LiquidHeatCapacity() => Judge(
        Systems(measured["pure"], "name"),
        point => [new([1], point["T_K"] - 5, (2 * point["P_Pa"]) + 1e5), new([1], point["T_K"] + 5, (2 * point["P_Pa"]) + 1e5)],
        (states, point) => [Off((states[1].Enthalpy - states[0].Enthalpy) / 10, point["liquid_cp"])]);

    public IEnumerable<Judged> LatentHeat() => Judge(
        Systems(measured["pure"], "name"),
        point => [State.Boiling(point["T_K"], 1)],
        (states, point) => [Off(states[0].Vapor.Enthalpy - states[0].Liquid.Enthalpy, point["latent_heat"])]);

    /// <summary>For each pair: the share of its bubble pressures that lie inside their error bars, and the bars' mean half width.</summary>
    public IEnumerable<(double Inside, double Width)> ErrorBars()
    {
        foreach (var (names, points) in TestPairs("ABC", "P_Pa"))
        {
            var report = points.Select((_, i) => $"d{i}.pressure").ToList();
            var states = points.ConvertAll(point => State.Boiling(point["T_K"], point["x1"], 1 - point["x1"]));
            var result = bench.Solve(names, states, new() { ["uncertainty"] = new { report } });
            var values = result.Sections.SelectMany(section => section.Values).ToDictionary(value => value.Key, value => value.Value);
            double? End(string address, string end) => values.GetValueOrDefault($"{address}.{end}") as double?;
            var bars = report.Zip(points, (address, point) => (Low: End(address, "low"), High: End(address, "high"), P: point["P_Pa"]));
            yield return (
                bars.Average(bar => bar.Low <= bar.P && bar.P <= bar.High ? 1 : 0),
                bars.Average(bar => ((bar.High - bar.Low) / 2 / bar.P) ?? 1));
        }
    }

    /// <summary>The test sets of some grades that have a column, by pair.</summary>
    public IEnumerable<(string[] Names, List<Row> Points)> TestPairs(string grades, string column) => measured.VaporLiquidSets("test")
        .Where(set => grades.Contains(set.Set.Text("grade"), StringComparison.Ordinal))
        .SelectMany(set =>
            set.Points.Where(row => row[column] > 0).Select(row => (Names: (set.Set.Text("name1"), set.Set.Text("name2")), Row: row)))
        .GroupBy(point => point.Names, point => point.Row)
        .Select(pair => (new[] { pair.Key.Item1, pair.Key.Item2 }, pair.Thin(12)));

    private static double? Off(double? calculated, double given) => calculated > 0 ? Math.Abs(Math.Log(calculated.Value / given)) : null;

    private static List<double[]> Liquids(EquilibriumState state) =>
        state.VaporFraction < 1 ? [.. state.Liquids.Select(liquid => liquid.State.X.ToArray())] : [];

    private static IEnumerable<(string[] Names, List<Row> Points)> Systems(IEnumerable<Row> rows, params string[] columns) =>
        rows.GroupBy(row => string.Join('|', columns.Select(row.Text))).Select(system => (system.Key.Split('|'), system.Thin(12)));

    private IEnumerable<Judged> Bubble(string grades, string column, Func<EquilibriumState, Row, double?> error) => Judge(
        TestPairs(grades, column), point => [State.Boiling(point["T_K"], point["x1"], 1 - point["x1"])], (s, point) =>
            [error(s[0], point)]);

    private IEnumerable<Judged> Judge(
        IEnumerable<(string[] Names, List<Row> Points)> systems, Func<Row, State[]> states, Func<EquilibriumState[], Row, double?[]> errors)
    {
        foreach (var (names, points) in systems)
        {
            var (solved, isWarned) = bench.Flash(names, [.. points.SelectMany(states)]);
            var byPoint = solved.Chunk(solved.Length / points.Count).Zip(points);
            yield return new(names, [.. byPoint.SelectMany(p => p.First.Contains(null) ? [null] : errors(p.First!, p.Second))], isWarned);
        }
    }
}
