namespace ProcessSim.Methods;

/// <summary>Tells from its columns what a user's table holds, and reads it.</summary>
internal sealed class TableReading(FitTable source, GammaPhi parts)
{
    private const string Kinds = "Head the columns x and T or P, with y if it was measured; x_I, x_II and T for tie lines; "
        + "x, hE and T for heats of mixing; or gamma1_inf or gamma2_inf and T.";

    /// <summary>How tables tell two liquids apart.</summary>
    private static readonly (string First, string Second)[] Phases =
    [
        ("I", "II"), ("light", "heavy"), ("upper", "lower"), ("top", "bottom"), ("organic", "aqueous"), ("org", "aq"), ("alpha", "beta"),
        ("α", "β"), ("L1", "L2"), ("'", "''"), ("a", "b"),
    ];

    private readonly InputTable table = source.Table;
    private readonly Component first = parts.Components[0], second = parts.Components[1];

    /// <exception cref="SimulationException">It holds no measurements that can be fitted, or a value that cannot be.</exception>
    public MeasuredTable Read()
    {
        var read = TieLines() ?? Traces() ?? Mixtures()
            ?? throw Error(ErrorCode.MissingData, $"{source.Name} has no column of liquid compositions", Kinds);
        return read.Points.Count > 0
            ? read
            : throw Error(ErrorCode.MissingData, $"{source.Name} holds no mixture, only pure components",
                "Add rows with x between 0 and 1.");
    }

    private MeasuredTable? TieLines()
    {
        if (TwoPhases() is not var (one, other))
            return null;
        var t = Temperatures(230, 650) ?? throw Lacks("T", "temperature");
        Observation Tie(int i) => one[i] is > 0 and < 1 && other[i] is > 0 and < 1 && one[i] != other[i]
            ? new TwoLiquids(t[i], [one[i], 1 - one[i]], [other[i], 1 - other[i]], (true, true))
            : throw Error(ErrorCode.BadValue, $"{table.Locate(i)} is no tie line",
                "Give two different liquids, each with both components.");
        return new(source, "tie lines", Each(Tie), []);
    }

    /// <summary>The first component's fraction in each liquid.</summary>
    private (double[] One, double[] Other)? TwoPhases()
    {
        if (Fractions("x1_in_2") is { } lean && Fractions("x2_in_1") is { } rich)
            return (lean, Array.ConvertAll(rich, x => 1 - x));
        foreach (var stem in (ReadOnlySpan<string>)["x1", "x"])
        {
            foreach (var phase in Phases)
            {
                // Columns x_A and x_B that add up to one are the two components of one liquid.
                if (Fractions(stem + phase.Second) is { } other && Fractions(stem + phase.First) is { } one
                    && (phase.First != "a" || one.Zip(other).Any(x => Math.Abs(x.First + x.Second - 1) > 0.002)))
                    return (one, other);
            }
        }

        return null;
    }

    private MeasuredTable? Traces()
    {
        double[]?[] columns = [table.Column("gamma1_inf", Dimension.None), table.Column("gamma2_inf", Dimension.None)];
        if (columns is [null, null])
            return null;
        var t = Temperatures(230, 650) ?? throw Lacks("T", "temperature");
        Observation Trace(int i, int solute) => columns[solute]![i] > 0
            ? new InfiniteDilution(t[i], solute, Math.Log(columns[solute]![i]))
            : throw Error(ErrorCode.BadValue, $"the activity coefficient in {table.Locate(i)} is not positive",
                "Give γ, not its logarithm.");
        var points = Enumerable.Range(0, 2).Where(solute => columns[solute] is not null).SelectMany(solute => Each(i => Trace(i, solute)));
        return new(source, "infinite dilution", [.. points], []);
    }

    private MeasuredTable? Mixtures()
    {
        if (Fractions("x") is not { } x)
            return null;
        if (table.Column("hE", Dimension.MolarEnergy) is not { } heat)
            return BubblePoints(x);
        var t = Temperatures(230, 650) ?? throw Lacks("T", "temperature");
        return new(source, "heats of mixing", Each(i => new MixingHeat(t[i], x[i], heat[i])).FindAll(row => x[row.Row] is > 0 and < 1), []);
    }

    private MeasuredTable BubblePoints(double[] x)
    {
        var y = Fractions("y");
        var p = Pressures();
        var (cold, hot) = source.Pressure is { } fixedPressure ? BoilingRange(fixedPressure) : (230, 650);
        var t = Temperatures(cold, hot);

        // A bare table of x and y needs only the condition that it holds at. With a column of T or P, the other was surely meant too.
        if (p is null && (source.Temperature is null || y is null))
            throw Lacks("P", "pressure");
        if (t is null && (source.Pressure is null || y is null))
            throw Lacks("T", "temperature");

        BubblePoint Point(int i) =>
            new(parts, t?[i] ?? ((cold + hot) / 2), p?[i] ?? 1e5, x[i], y?[i]) { IsMeasured = (t is not null, p is not null) };
        var rows = Enumerable.Range(0, x.Length).Select(i => (Row: i, Point: Point(i))).ToLookup(row => x[row.Row] is > 0 and < 1);
        var variable = t is null || p is null ? "" : source.Pressure is not null ? "T-" : source.Temperature is not null ? "P-" : "T-P-";
        var kind = rows[true].All(row => row.Point.Y == row.Point.X) ? "azeotrope" : $"{variable}x{(y is null ? "" : "-y")}";
        return new(source, kind, [.. rows[true].Select(row => (row.Row, (Observation)row.Point))], [.. rows[false]]);
    }

    /// <summary>Where a mixture of the two can boil, with room for an azeotrope.</summary>
    private (double Cold, double Hot) BoilingRange(double pressure)
    {
        double Boils(Component c) =>
            c.LnVaporPressure is { } curve ? Roots.FindRising(t => curve.At(t) - Math.Log(pressure), 350, 5, 3000) : 600;
        return (Math.Min(Boils(first), Boils(second)) - 30, Math.Max(Boils(first), Boils(second)) + 30);
    }

    private double[]? Temperatures(double cold, double hot) =>
        Condition(table.Column("T", Dimension.Temperature, cold, hot), source.Temperature, "T", "temperature");

    /// <summary>Pressures with no unit are read in the one unit that brings them near the vapor pressures.</summary>
    private double[]? Pressures()
    {
        var (low, high) = (1.0, 1e8);
        if ((source.Temperature, first.LnVaporPressure, second.LnVaporPressure) is ({ } t, { } one, { } other))
            (low, high) = (Math.Exp(Math.Min(one.At(t), other.At(t))) / 2.5, Math.Exp(Math.Max(one.At(t), other.At(t))) * 2.5);
        return Condition(table.Column("P", Dimension.Pressure, low, high), source.Pressure, "P", "pressure");
    }

    private double[]? Condition(double[]? column, double? constant, string header, string key)
    {
        if (column is null)
            return constant is { } value ? [.. Enumerable.Repeat(value, table.RowCount)] : null;
        if (Array.FindIndex(column, cell => !(cell > 0)) is >= 0 and var bad)
            throw Error(ErrorCode.BadValue, $"{header} in {table.Locate(bad)} is not above absolute zero",
                "Check it, and the column's unit.");
        if (Array.FindIndex(column, cell => Math.Abs((cell / constant ?? 1) - 1) > 0.02) is >= 0 and var other)
            throw Error(ErrorCode.Specification, $"{header} in {table.Locate(other)} is not the {key} that is given",
                $"Remove the key {key}.");
        return column;
    }

    private double[]? Fractions(string header)
    {
        var values = table.Column(header, Dimension.Fraction);
        if (values is null || Array.FindIndex(values, value => value is not (>= 0 and <= 1)) is not (>= 0 and var bad))
            return values;
        throw Error(ErrorCode.BadValue,
            $"{header} is {Dimension.None.Format(values[bad])} in {table.Locate(bad)}, which is not a mole fraction",
            $"For percentages, head the column {header} [%].");
    }

    private List<(int Row, Observation Point)> Each(Func<int, Observation> point) =>
        [.. Enumerable.Range(0, table.RowCount).Select(i => (i, point(i)))];

    private SimulationException Lacks(string header, string key) =>
        Error(ErrorCode.MissingData, $"{source.Name} has no column {header}", $"Add one, or give the {key} of the whole table beside it.");

    private SimulationException Error(ErrorCode code, string message, string hint) => new(code, message, hint, source.Setting);
}
