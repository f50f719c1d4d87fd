namespace ProcessSim.Methods.Stages;

/// <summary>An azeotrope that a column has run into, or whose distillation boundary it follows.</summary>
/// <param name="Reason">What stands in the way, as a clause.</param>
/// <param name="Remedy">What to do about it.</param>
internal sealed record AzeotropeLimit(string Reason, string Remedy)
{
    private const double Major = 0.005, Unchanged = 0.05;

    /// <summary>How near to an azeotrope, in every mole fraction, an end is that has reached it, and a stage that passes it.</summary>
    private const double Reached = 0.01, Passed = 0.12;

    /// <summary>Azeotropes are looked for among this many components: those of which some stage holds most.</summary>
    private const int MostComponents = 5;

    /// <summary>Whether an end of the column holds a mixture that boils unchanged.</summary>
    public static bool IsNear(ColumnState state, FeedMixture mixture) =>
        BoilsUnchanged(state, mixture, 0) || BoilsUnchanged(state, mixture, state.Layout.Last);

    public static bool BoilsUnchanged(ColumnState state, FeedMixture mixture, int stage)
    {
        var x = state.Liquid(stage).Fractions;
        int[] majors = [.. Enumerable.Range(0, x.Length).Where(i => x[i] > Major)];
        double Spread(Func<int, double> lnK) => majors.Max(lnK) - majors.Min(lnK);
        return majors.Length >= 2 && Spread(i => state.LnK(stage, i)) < Math.Min(Unchanged, Spread(i => mixture.LnK[i]) / 4);
    }

    /// <summary>Null if no azeotrope explains the miss.</summary>
    /// <param name="state">The column that came nearest to the specifications.</param>
    /// <param name="specifications">What was asked of it.</param>
    /// <param name="hasAnyStages">Whether more stages are known not to help.</param>
    /// <param name="cancellation">Stops the search for azeotropes.</param>
    public static AzeotropeLimit? Find(ColumnState state, Specification[] specifications, bool hasAnyStages, CancellationToken cancellation)
    {
        var layout = state.Layout;
        SplitSpecification[] splits = [.. specifications.OfType<SplitSpecification>()];
        if (layout.Model.Kind == ModelKind.Ideal || splits.Length == 0)
            return null;
        double Most(Component c) => Enumerable.Range(0, layout.Last + 1).Max(j => state.Liquid(j).Composition[c.Index]);
        Component[] main = [.. layout.Components.OrderByDescending(Most).Take(MostComponents).OrderBy(c => c.Index)];
        var map = AzeotropeMap.Find(layout.Flash, main, layout.Stages[0].Pressure, cancellation);
        AzeotropeLimit Limit(string reason, SingularPoint azeotrope, SplitSpecification? purity = null) =>
            new($"{reason} {Name(azeotrope)}", RemedyWith(new AzeotropeShift(map, azeotrope, layout, cancellation).Advice(purity)));

        foreach (var product in Enum.GetValues<ColumnProduct>())
        {
            var (end, place) = product == ColumnProduct.Distillate ? (0, "top") : (layout.Last, "bottom");
            var purity = Array.Find(splits, split => !split.IsRecovery && split.Given.Product == product);
            if (map.Azeotropes.MinBy(one => Distance(one, state, end)) is { } azeotrope && Stops(azeotrope, state, end, purity))
                return Limit($"the {place} of the column is close to", azeotrope, purity);
        }

        // A long column follows a boundary past the azeotrope that it starts or ends at.
        Component[] keys = [.. splits.Select(split => layout.Components[split.Component]).Distinct()];
        double Closest(SingularPoint one) => Enumerable.Range(0, layout.Last + 1).Min(j => Distance(one, state, j));
        var passed = map.Azeotropes.Where(one => one.Components.Intersect(keys).Any()).MinBy(Closest);
        if (main.Length > 2 && passed is not null && Closest(passed) < Passed)
            return Limit("the column runs along the distillation boundary of", passed);
        var between = map.Azeotropes.FirstOrDefault(one => keys.Length == 2 && keys.All(one.Components.Contains));
        return hasAnyStages && between is not null ? Limit("the products lie across the distillation boundary of", between) : null;
    }

    /// <summary>The largest difference in a mole fraction of the vapor, which is what two liquids have in common.</summary>
    private static double Distance(SingularPoint azeotrope, ColumnState state, int stage) =>
        state.Layout.Components.Max(c => Math.Abs(azeotrope.State.Y[c.Index] - state.Vapor(stage).Composition[c.Index]));

    /// <summary>Whether an end has reached an azeotrope, or is near one that lies between it and the purity that is asked.</summary>
    private static bool Stops(SingularPoint azeotrope, ColumnState state, int end, SplitSpecification? purity)
    {
        var distance = Distance(azeotrope, state, end);
        if (purity is null || distance < Reached)
            return distance < Reached;
        var fractions = Array.ConvertAll(state.Layout.Components, c => azeotrope.State.Y[c.Index]);
        var missOfAzeotrope = purity.Level(state.Layout, fractions, []) - purity.Target;
        return distance < Passed && double.IsFinite(missOfAzeotrope) && missOfAzeotrope * purity.Residual(state) > 0;
    }

    private static string RemedyWith(string advice) =>
        $"No number of stages passes an azeotrope or its boundary. {advice}Ask for less, or add a solvent or an entrainer. "
        + "'processsim azeotropes FILE' lists them all.";

    private static string Name(SingularPoint azeotrope)
    {
        var state = azeotrope.State;
        var fractions = azeotrope.Components.Select(c => FormattableString.Invariant($"{state.Y[c.Index]:0.000} {c}")).ToArray();
        var temperature = state.Model.HasTemperature ? $" at {Dimension.Temperature.Format(state.Temperature)}" : "";
        return $"the azeotrope of {string.Join(", ", fractions[..^1])} and {fractions[^1]}{temperature}";
    }
}
