namespace ProcessSim.Methods.Stages;

/// <summary>An azeotrope that an end of a column has run into.</summary>
/// <param name="Reason">What stands in the way, as a clause.</param>
/// <param name="Remedy">What to do about it.</param>
internal sealed record AzeotropeLimit(string Reason, string Remedy)
{
    private const double Major = 0.005, Unchanged = 0.05;

    /// <summary>Whether an end of the column holds a mixture that boils unchanged.</summary>
    public static bool IsNear(ColumnState state, FeedMixture mixture) =>
        BoilsUnchanged(state, mixture, 0) || BoilsUnchanged(state, mixture, state.Layout.Last);

    /// <summary>Null if neither end holds a mixture that boils unchanged.</summary>
    public static AzeotropeLimit? Find(ColumnState state, FeedMixture mixture, SplitSpecification missed)
    {
        var layout = state.Layout;
        int[] ends = missed.Given.Product == ColumnProduct.Distillate ? [0, layout.Last] : [layout.Last, 0];
        foreach (var end in ends.Where(end => layout.Model.Kind != ModelKind.Ideal && BoilsUnchanged(state, mixture, end)))
        {
            var x = state.Liquid(end).Fractions;
            var found = string.Join(" and ", Majors(x).Select(i => FormattableString.Invariant($"{x[i]:0.000} {layout.Components[i]}")));
            return new(
                $"the {(end == 0 ? "top" : "bottom")} of the column, at {found}, is close to an azeotrope",
                "No number of stages passes an azeotrope. Ask for less, change the pressure, or add a solvent.");
        }

        return null;
    }

    private static int[] Majors(double[] x) => [.. Enumerable.Range(0, x.Length).Where(i => x[i] > Major)];

    public static bool BoilsUnchanged(ColumnState state, FeedMixture mixture, int stage)
    {
        var majors = Majors(state.Liquid(stage).Fractions);
        double Spread(Func<int, double> lnK) => majors.Max(lnK) - majors.Min(lnK);
        return majors.Length >= 2 && Spread(i => state.LnK(stage, i)) < Math.Min(Unchanged, Spread(i => mixture.LnK[i]) / 4);
    }
}
