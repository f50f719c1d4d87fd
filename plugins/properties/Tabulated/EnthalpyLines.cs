namespace ProcessSim.Properties;

/// <summary>The enthalpies of the saturated liquid by x and of the saturated vapor by y.</summary>
internal sealed record EnthalpyLines(Curve Liquid, Curve Vapor)
{
    private const string BothColumns = "Give both hL and hV, each with its unit, as in hL [kJ/kmol].";

    /// <summary>The lines from the table of their own or else from the equilibrium table; null if neither has them.</summary>
    public static EnthalpyLines? Read(TableSource equilibrium, TableSource? own, Interpolation interpolation)
    {
        bool Has(string column) => equilibrium.Table.Column(column, Dimension.MolarEnergy) is not null;
        var isInline = Has("hL") || Has("hV");
        if (isInline && own is not null)
            throw own.Error(ErrorCode.Specification, "both tables have enthalpies", "Keep hL and hV in only one of them.");
        if (!isInline && own is null)
            return null;

        var source = own ?? equilibrium;
        var x = source.Fractions("x");
        var y = source.Table.Column("y", Dimension.Fraction) is null ? x : source.Fractions("y");
        var lines = new EnthalpyLines(Line(source, x, "hL", interpolation), Line(source, y, "hV", interpolation));
        var bad = Array.FindIndex(x, fraction => lines.Vapor.At(fraction) <= lines.Liquid.At(fraction));
        return bad < 0 ? lines : throw source.Error(
            ErrorCode.BadValue,
            $"the vapor's enthalpy is not above the liquid's at the x of {source.Table.Locate(bad)}",
            "Check that hL and hV are not swapped, and that they share their unit and reference state.");
    }

    public Curve Of(Phase phase) => phase == Phase.Liquid ? Liquid : Vapor;

    /// <summary>Rows with the same fraction, such as the vapors over two liquids, count as their mean.</summary>
    private static Curve Line(TableSource source, double[] fractions, string column, Interpolation interpolation)
    {
        var enthalpies = source.Require(column, Dimension.MolarEnergy, BothColumns);
        var points = Enumerable.Range(0, fractions.Length).GroupBy(i => Math.Round(fractions[i], 14))
            .OrderBy(group => group.Key).ToList();
        return points.Count > 1
            ? new Curve([.. points.Select(p => p.Key)], [.. points.Select(p => p.Average(i => enthalpies[i]))], interpolation)
            : throw source.Error(ErrorCode.MissingData, $"the table has too few rows to draw {column}", "Give two rows or more.");
    }
}
