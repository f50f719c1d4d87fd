namespace ProcessSim.Data;

/// <summary>The measurements that may be fitted, sorted by pair. It never reads a row that is kept for testing.</summary>
internal sealed class BankData
{
    /// <summary>More points of one set add time and little else.</summary>
    private const int MostPoints = 14, MostTieLines = 8;

    private const double TrustInTernaries = 1.5, TrustInHeats = 0.5;

    /// <summary>
    /// Where UNIFAC finds a liquid this stable, a table of its two liquids is of something else, such as a solid's solubility.
    /// </summary>
    private const double FarFromSplitting = 0.35;

    /// <summary>In Pa. Above it, a liquid's own properties have moved too far from those at saturation.</summary>
    private const double HighestPressure = 3e6;

    private readonly Dictionary<string, Component> compounds = [];
    private readonly Dictionary<(string, string), Pair> pairs = [];
    private readonly Func<string, bool> isHeldOut;

    /// <param name="measured">The tables.</param>
    /// <param name="isHeldOut">Which papers and which ternaries to leave out. A paper goes whole: its sets share their errors.</param>
    public BankData(Measurements measured, Func<string, bool> isHeldOut)
    {
        this.isHeldOut = isHeldOut;
        AddBubblePoints(measured);
        AddInfiniteDilution(measured["gamma_inf"]);
        AddMixingHeats(measured["excess_enthalpy"]);
        AddSolubilities(measured["lle"]);
        AddTernaries(measured["lle_ternary"].Where(row => row.Text("use") == "fit").Concat(measured["vlle_ternary"]));
    }

    public IEnumerable<Pair> Pairs =>
        pairs.OrderBy(entry => $"{entry.Key.Item1}\0{entry.Key.Item2}", StringComparer.Ordinal).Select(e => e.Value);

    public List<Ternary> Ternaries { get; } = [];

    public List<(Pair Pair, string Grade, DataSet Set)> HeldOutSets { get; } = [];

    public List<Ternary> HeldOutTernaries { get; } = [];

    /// <summary>The systems whose two liquids were not believed.</summary>
    public List<string> LeftOut { get; } = [];

    /// <summary>The grades are A to C in falling trust, D with an acid, and H at high pressure.</summary>
    private static double Trust(string grade) => grade switch { "B" or "H" => 0.7, "C" => 0.3, _ => 1 };

    private static bool MaySplit(Pair pair, IEnumerable<Row> rows) =>
        pair.Unifac is not { } unifac || rows.Spread(5).Any(row => BinaryStability.Margin(unifac, row["T_K"]) < FarFromSplitting);

    private static bool IsLiquid(Pair pair, double t, double reduced) =>
        t < reduced * Math.Min(pair.First.CriticalTemperature!.Value, pair.Second.CriticalTemperature!.Value);

    private static void Add(Pair pair, int measuredPoints, List<Observation> points, double trust)
    {
        if (points.Count == 0)
            return;
        pair.Sets.Add(new DataSet(points, trust));
        pair.Points += measuredPoints;
    }

    private static double Oriented(Pair pair, Row row, double fraction) => row.Text("name1") == pair.First.Name ? fraction : 1 - fraction;

    private Component Compound(string name) => compounds.TryGetValue(name, out var known)
        ? known
        : compounds[name] = DatabankEntry.Search(name)[0].Component with { Name = name };

    /// <summary>Null if one is a gas, which an equation of state or Henry's law serves.</summary>
    private Pair? PairOf(string a, string b)
    {
        if (a == b || Compound(a).IsGas() || Compound(b).IsGas())
            return null;
        var key = string.CompareOrdinal(a, b) < 0 ? (a, b) : (b, a);
        return pairs.TryGetValue(key, out var pair) ? pair : pairs[key] = new Pair(Compound(key.Item1), Compound(key.Item2));
    }

    private IEnumerable<IGrouping<Pair, Row>> ByPair(IEnumerable<Row> rows, string first = "name1", string second = "name2") =>
        from row in rows let pair = PairOf(row.Text(first), row.Text(second)) where pair is not null group row by pair;

    private void AddBubblePoints(Measurements measured)
    {
        // Several compilations carry the same paper.
        HashSet<(Pair, int, double, double)> seen = [];
        foreach (var (set, rows) in measured.VaporLiquidSets("fit"))
        {
            if (PairOf(set.Text("name1"), set.Text("name2")) is not { } pair)
                continue;
            var usable = rows.FindAll(row => IsLiquid(pair, row["T_K"], 0.97) && row["P_Pa"] > 0);
            var sumOfFractions = Math.Round(usable.Sum(row => Oriented(pair, set, row["x1"])), 2);
            if (usable.Count == 0 || !seen.Add((pair, usable.Count, sumOfFractions, Math.Round(usable.Average(row => row["T_K"])))))
                continue;

            BubblePoint Point(Row row) => new(pair.Parts, row["T_K"], row["P_Pa"], Oriented(pair, set, row["x1"]),
                row.Known("y1") is { } y ? Oriented(pair, set, y) : null);
            List<Observation> points = [.. usable.OrderBy(row => row["x1"]).Spread(MostPoints).Select(Point)];
            var grade = set.Text("grade");
            if (isHeldOut(set.Text("ref")))
                HeldOutSets.Add((pair, grade, new DataSet(points)));
            else
                Add(pair, usable.Count, points, Trust(grade));
        }
    }

    private void AddInfiniteDilution(List<Row> table)
    {
        foreach (var rows in ByPair(table.Where(row => row["gamma_inf"] > 0), "solute", "solvent"))
        {
            var pair = rows.Key;
            foreach (var set in rows.Where(row => IsLiquid(pair, row["T_K"], 0.9)).GroupBy(row => (row.Text("solute"), row.Text("source"))))
            {
                var solute = set.Key.Item1 == pair.First.Name ? 0 : 1;
                var points = set.OrderBy(row => row["T_K"]).Spread(2 * MostPoints)
                    .Select(row => new InfiniteDilution(row["T_K"], solute, Math.Log(row["gamma_inf"])));
                Add(pair, set.Count(), [.. points], trust: 1);
            }
        }
    }

    private void AddMixingHeats(List<Row> table)
    {
        foreach (var rows in ByPair(table.Where(row => row["x1"] is > 0 and < 1 && !(row["P_Pa"] > 5 * HighestPressure))))
        {
            var pair = rows.Key;
            foreach (var set in rows.Where(row => IsLiquid(pair, row["T_K"], 0.8)).GroupBy(row => row.Text("ref")))
            {
                var points = set.OrderBy(row => row["T_K"]).ThenBy(row => row["x1"]).Spread(MostPoints)
                    .Select(row => new MixingHeat(row["T_K"], Oriented(pair, row, row["x1"]), row["HE_J_mol"]));
                Add(pair, set.Count(), [.. points], TrustInHeats);
            }
        }
    }

    private void AddSolubilities(List<Row> table)
    {
        foreach (var rows in ByPair(table.Where(row => row["x1"] is > 0 and < 1 && !(row["P_Pa"] > HighestPressure))))
        {
            var pair = rows.Key;
            var usable = rows.Where(row => IsLiquid(pair, row["T_K"], 0.92)).ToList();
            if (usable.Count > 0 && !MaySplit(pair, usable))
            {
                LeftOut.Add($"{pair}");
                continue;
            }

            bool? IsRich(Row row) =>
                row.Text("phase") is { Length: > 0 } phase ? (phase == "rich1") == (row.Text("name1") == pair.First.Name) : null;
            var ties = Solubilities.TieLines(pair, usable.Select(row => (row["T_K"], Oriented(pair, row, row["x1"]), IsRich(row))));

            // The median of several sources is worth more than one.
            var sources = usable.Select(row => row.Text("ref")).Distinct().Count();
            Add(pair, usable.Count, ties, Math.Sqrt(sources));
        }
    }

    private void AddTernaries(IEnumerable<Row> table)
    {
        static string[] Names(Row row) => [row.Text("name1"), row.Text("name2"), row.Text("name3")];
        static double Fraction(Row row, int i, string side) =>
            row.Has($"x{i}_{side}") ? row[$"x{i}_{side}"] : 1 - row[$"x1_{side}"] - row[$"x2_{side}"];
        var usable = table.Where(row => row["T_K"] < 400 && !(row["P_Pa"] > HighestPressure));
        foreach (var rows in usable.GroupBy(row => string.Join('|', Names(row).Order(StringComparer.Ordinal))))
        {
            var names = rows.Key.Split('|');
            if (PairOf(names[0], names[1]) is not { } a || PairOf(names[0], names[2]) is not { } b
                || PairOf(names[1], names[2]) is not { } c)
                continue;
            double[] End(Row row, string side) => [.. names.Select(name => Fraction(row, Array.IndexOf(Names(row), name) + 1, side))];
            Observation Tie(Row row) => new TwoLiquids(row["T_K"], End(row, "a"), End(row, "b"), (true, true));
            var sets = rows.GroupBy(row => row.Text("ref"), Tie).Select(set => new DataSet(set.Spread(MostTieLines), TrustInTernaries));
            var ternary = new Ternary([a, b, c], [.. sets]);
            if (!ternary.Pairs.Any(pair => MaySplit(pair, rows) || pair.Sets.Any(set => set.Points[0] is TwoLiquids)))
            {
                LeftOut.Add($"{ternary}");
                continue;
            }

            (isHeldOut(rows.Key) ? HeldOutTernaries : Ternaries).Add(ternary);
            foreach (var pair in isHeldOut(rows.Key) ? [] : ternary.Pairs)
            {
                pair.Ternaries.Add(ternary);
                pair.Points += rows.Count();
            }
        }
    }
}
