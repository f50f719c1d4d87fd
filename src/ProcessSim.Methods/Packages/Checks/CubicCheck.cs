namespace ProcessSim.Methods;

/// <summary>
/// Holds a classical equation of state against the one that is fitted to measurements, wherever a liquid has a polar component.
/// </summary>
internal sealed class CubicCheck(PropertyModel model)
{
    private readonly Component[] polar = [.. model.Components.Where(c => c.IsPolarLiquid() && c.OnlyPhase is null)];

    private PropertyModel Measured => field ??= new Recipe(model.Components, isCubic: true, given: []).Build(explain: null);

    public void Inspect(EquilibriumState state, Findings findings)
    {
        var hasTwoPhases = state.IsSaturated || state.LiquidCount == 2;
        if (!hasTwoPhases || !polar.Any(c => state.Composition[c.Index] > Consequence.Trace)
            || !model.Components.All(Chemistry.HasCriticalConstants))
            return;
        var liquids = Consequence.Liquids(state).ToList();
        var others = state.IsSaturated ? Errors(state, Phase.Vapor, state.Y) : Errors(state, Phase.Liquid, liquids[0]);
        foreach (var x in liquids)
        {
            var errors = Errors(state, Phase.Liquid, x);
            Vectors.Subtract(errors, 1, others);
            if (Consequence.Worst(state, x, errors) is { } worst)
                Warn(worst, x, errors[worst.Index], findings);
        }
    }

    /// <summary>The measured ln φ less the model's.</summary>
    private double[] Errors(EquilibriumState state, Phase phase, ReadOnlySpan<double> x) =>
        Errors(phase, state.Temperature, state.Pressure, x);

    private double[] Errors(Phase phase, double t, double p, ReadOnlySpan<double> x)
    {
        double[] errors = new double[x.Length], own = new double[x.Length];
        Measured.LnFugacity(phase, t, p, x, errors);
        model.LnFugacity(phase, t, p, x, own);
        Vectors.Subtract(errors, 1, own);
        return errors;
    }

    private void Warn(Component worst, double[] x, double error, Findings findings)
    {
        // The size that is named belongs to the pair, not to the state, so that a column's stages share one warning.
        var solvent = x[worst.Index] > 0.98 ? worst : model.Components.Where(c => c != worst).MaxBy(c => x[c.Index])!;
        bool Joins(PairSource pair) => (pair.First == worst && pair.Second == solvent) || (pair.First == solvent && pair.Second == worst);
        if (Measured.PairSources.FirstOrDefault(Joins) is { } known)
        {
            var isOwn = model.PairSources.FirstOrDefault(Joins)?.Basis == PairBasis.Given;
            if (known.Basis == PairBasis.Ideal || Math.Abs(error) < known.Doubt || (isOwn && known.Basis != PairBasis.Measured))
                return;
        }

        var pure = new double[x.Length];
        pure[solvent.Index] = 1;
        var ofTrace = Errors(Phase.Liquid, Math.Min(310, 0.7 * solvent.CriticalTemperature!.Value), 1e6, pure)[worst.Index];
        var subject = solvent == worst ? $"the vapor pressure of {worst}" : $"the K value of a trace of {worst} in {solvent}";
        findings.Warn(
            WarningCode.UnsuitableModel,
            $"a classical equation of state is not made for polar liquids: {subject} is "
                + $"{Deviation.Describe(Math.Max(Math.Abs(ofTrace), 0.2))}; "
                + Suitability.Remedy);
    }
}
