namespace ProcessSim.Methods;

/// <summary>
/// What an activity model may leave out: pairs that it takes as ideal, gases that it dissolves by their vapor pressure, and a vapor that is
/// far from ideal. The user's own parameters are never questioned.
/// </summary>
internal sealed class ActivityCheck
{
    /// <summary>In Pa. Below this, any vapor but an acid's is within a tenth of ideal.</summary>
    private const double LowPressure = 3e5;

    private const double Room = 298.15;

    private readonly ActivityModel model;
    private readonly List<ChosenPair> ideal = [], gases = [];
    private readonly bool hasAcid;

    public ActivityCheck(ActivityModel model)
    {
        this.model = model;
        foreach (var component in model.Components)
            hasAcid |= component.IsCarboxylicAcid() && component.OnlyPhase is null;
        foreach (var pair in model.PairSources)
        {
            var (a, b) = pair.Second.IsGas() ? (pair.Second, pair.First) : (pair.First, pair.Second);
            if (pair.Basis == PairBasis.Given || b.IsGas() || (model as HenryModel)?.IsDissolvedGas(a) == true)
                continue;
            if (a.IsGas() && a.OnlyPhase is null && HenryConstants.Of(a, b) is { } constant)
                gases.Add(constant);
            else if (pair.Basis == PairBasis.Ideal && !Chemistry.AreAlike(a, b) && ChosenPair.OfLiquids(a, b) is { } known)
                ideal.Add(known);
        }
    }

    private NrtlActivity Neglected => field ??= ChosenPair.Activity(ideal, model.Components.Count, component => component.Index);

    private GammaPhi Real => field ??= GammaPhi.Real(model.Components);

    public void Inspect(EquilibriumState state, Findings findings)
    {
        ModelRange.Inspect(state, findings);
        var mayBeDense = model.Parts.Vapor is null && (hasAcid || state.Pressure > LowPressure);
        if (ideal.Count + gases.Count == 0 && !mayBeDense)
            return;
        foreach (var x in Consequence.Liquids(state))
        {
            if (ideal.Count > 0)
                InspectIdealPairs(state, x, findings);
            if (gases.Count > 0)
                InspectGases(state, x, findings);
            if (mayBeDense)
                InspectVapor(state, x, findings);
        }
    }

    /// <summary>The larger |ln γ| of a pair's two traces, in the middle of its range.</summary>
    private static double Nonideality(ChosenPair pair)
    {
        var (liquid, t) =
            (new NrtlActivity(2, [(0, 1, pair.Nrtl!)]), (pair.Source.MinTemperature + pair.Source.MaxTemperature) / 2 ?? Room);
        Span<double> first = stackalloc double[2], second = stackalloc double[2];
        liquid.LnActivity(t, [0, 1], first);
        liquid.LnActivity(t, [1, 0], second);
        return Math.Max(Math.Abs(first[0]), Math.Abs(second[1]));
    }

    private void InspectIdealPairs(EquilibriumState state, double[] x, Findings findings)
    {
        var errors = new double[x.Length];
        Neglected.LnActivity(state.Temperature, x, errors);
        if (Consequence.Worst(state, x, errors) is not { } worst)
            return;
        var own = ideal.Where(pair => pair.First == worst || pair.Second == worst);
        if (own.MaxBy(pair => Nonideality(pair) * x[(pair.First == worst ? pair.Second : pair.First).Index]) is not { } pair)
            return;
        findings.Warn(
            WarningCode.UnsuitableModel,
            $"{pair.First} with {pair.Second} is taken as an ideal solution and is not: as a trace in the other, the K value of one is "
                + $"{Deviation.Describe(Nonideality(pair))}; {Suitability.Remedy}");
    }

    private void InspectGases(EquilibriumState state, double[] x, Findings findings)
    {
        var (t, errors, lnGamma) = (state.Temperature, new double[x.Length], new double[x.Length]);
        model.LnActivity(t, x, lnGamma);
        foreach (var group in gases.GroupBy(pair => pair.First))
        {
            // The error of a trace dies away with the square of the solvents' share.
            var (gas, share) = (group.Key, group.Sum(pair => x[pair.Second.Index]));
            var ofTrace = group.Sum(pair => x[pair.Second.Index] * (pair.Henry!.Ln(t).Value - gas.LnVaporPressure!.At(t)));
            errors[gas.Index] = share * (ofTrace - (share > 0 ? lnGamma[gas.Index] : 0));
        }

        if (Consequence.Worst(state, x, errors) is not { } worst)
            return;
        if (gases.Where(pair => pair.First == worst).MaxBy(pair => x[pair.Second.Index]) is not { } main)
            return;
        var atRoom = Math.Abs(main.Henry!.Ln(Room).Value - worst.LnVaporPressure!.At(Room));
        findings.Warn(
            WarningCode.UnsuitableModel,
            $"{worst} is a gas, and its solubility in {main.Second} by its vapor pressure is {Deviation.Describe(Math.Max(atRoom, 0.2))}; "
                + $"write henry: [{worst}], or {Suitability.Remedy}");
    }

    private void InspectVapor(EquilibriumState state, double[] x, Findings findings)
    {
        var (t, p, errors, plain) = (state.Temperature, state.Pressure, new double[x.Length], new double[x.Length]);
        Real.AddReferences(t, p, errors, []);
        Real.SubtractVapor(t, p, state.Y, errors, []);
        GammaPhi.Ideal(model.Components).AddReferences(t, p, plain, []);
        for (var i = 0; i < x.Length; i++)
            errors[i] = t < model.Components[i].CriticalTemperature && !IsFittedAcid(model.Components[i]) ? errors[i] - plain[i] : 0;
        var acid = model.Components.FirstOrDefault(c => c.IsCarboxylicAcid() && state.Y[c.Index] > 0.01);
        var isAcidic = acid is not null && state.VaporFraction > 0 && state.Y[acid.Index] > 0.2;
        if ((acid is not null && IsFittedAcid(acid)) || (!isAcidic && Consequence.Worst(state, x, errors) is null))
            return;
        findings.Warn(WarningCode.UnsuitableModel, acid is not null
            ? $"the vapor of {acid} is largely dimers, which an ideal gas leaves out, so K values and densities are off by 15 % or more; "
                + $"write vapor: real, or {Suitability.Remedy}"
            : $"the vapor is far from an ideal gas at this pressure, so K values are off by 15 % or more; write vapor: real, "
                + $"or {Suitability.Remedy}");
    }

    /// <summary>Parameters that were fitted under an ideal gas make up for the dimers.</summary>
    private bool IsFittedAcid(Component component) =>
        component.IsCarboxylicAcid()
            && model.PairSources.Any(p => p.Basis == PairBasis.Given && (p.First == component || p.Second == component));
}
