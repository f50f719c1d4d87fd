namespace ProcessSim.Methods;

/// <summary>Modified UNIFAC (Dortmund) with the published table of 2016, under an ideal gas.</summary>
public sealed class UnifacModel : ActivityModel
{
    private readonly ILiquidActivity liquid;

    private UnifacModel(IReadOnlyList<Component> components, Component[] liquids, UnifacActivity activity)
        : base(components) => liquid = SolventActivity.Among(activity, liquids, components.Count);

    /// <inheritdoc/>
    public override IReadOnlyList<string> Sources => ["Modified UNIFAC (Dortmund), as published by Gmehling et al. up to 2016"];

    /// <inheritdoc/>
    public override IReadOnlyList<PairSource> PairSources =>
        field ??= PairNames.Describe(Components, (a, b) => new PairSource(a, b, PairBasis.Predicted, "modified UNIFAC"));

    /// <summary>The model, or null after reporting what is missing. A noncondensable component needs no groups.</summary>
    public static UnifacModel? Create(IReadOnlyList<Component> components, Findings findings)
    {
        if (!HasVaporPressures(components, findings))
            return null;
        Component[] liquids = [.. components.Where(component => component.OnlyPhase != Phase.Vapor)];
        if (UnifacActivity.TryCreate(liquids, UnifacTable.Published) is { } activity)
            return new UnifacModel(components, liquids, activity);
        ReportMissing(liquids, findings);
        return null;
    }

    /// <inheritdoc/>
    public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => liquid.LnActivity(t, x, result);

    /// <inheritdoc/>
    public override void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles) =>
        liquid.DifferentiateActivity(t, x, result, byTemperature, byMoles);

    /// <inheritdoc/>
    public override double ExcessHeatCapacity(double t, ReadOnlySpan<double> x) => liquid.ExcessHeatCapacity(t, x);

    /// <inheritdoc/>
    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        Suitability.Inspect(state, findings);
    }

    private static void ReportMissing(Component[] liquids, Findings findings)
    {
        var lacking = liquids.Where(component => !UnifacActivity.HasGroups(component)).ToList();
        foreach (var component in lacking)
            findings.Missing(component, "UNIFAC groups", component.IsGas() ? "groups (or list it under henry)" : "groups");
        if (lacking.Count > 0)
            return;

        var pairs = PairNames.All(liquids)
            .Where(pair => UnifacActivity.TryCreate([pair.First, pair.Second], UnifacTable.Published) is null);
        findings.Error(
            ErrorCode.MissingData,
            $"the published table of UNIFAC lacks an interaction between the groups of {PairNames.List(pairs)}",
            "Write type: Auto, which has measured pairs and a complete table of groups.");
    }
}
