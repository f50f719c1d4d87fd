namespace ProcessSim.Testing;

/// <summary>The checks of a property model at one state.</summary>
internal sealed class PackageConformance(Flash flash, EquilibriumState state)
{
    /// <summary>Far above the error of the finite differences, and far below that of a wrong term.</summary>
    private const double Tolerance = 1e-4;

    private readonly PropertyModel model = flash.Model, plain = new PlainModel(flash.Model);
    private readonly double t = state.Temperature, p = state.Pressure;
    private readonly int count = state.Composition.Length;
    private readonly List<string> failures = [];

    public List<string> Failures()
    {
        // An equation of state has no smooth values for a phase that cannot exist.
        var hasBoth = state.IsSaturated || model.Kind != ModelKind.EquationOfState;
        if (hasBoth || state.LiquidFraction > 0)
            CheckDerivatives(Phase.Liquid, state.X);
        if (hasBoth || state.VaporFraction > 0)
            CheckDerivatives(Phase.Vapor, state.Y);
        if (hasBoth)
            CheckK();
        if (model.Kind != ModelKind.Ideal)
            failures.AddRange(new ConsistencyConformance(plain, model, state).Failures());
        if (Saturation(0) is { } bubble && Saturation(1) is { } dew && bubble > dew * (1 + 1e-8))
            failures.Add($"the bubble point is above the dew point, by {Dimension.TemperatureDifference.Format(bubble - dew)}");
        return failures;
    }

    private void CheckDerivatives(Phase phase, ReadOnlySpan<double> x)
    {
        PhaseDerivatives given = new(count), numerical = new(count);
        model.Differentiate(phase, t, p, x, given);
        plain.Differentiate(phase, t, p, x, numerical);
        var whose = phase == Phase.Liquid ? "the liquid's" : "the vapor's";
        Compare($"{whose} LnFugacity", given.LnFugacity, numerical.LnFugacity, 1);
        Compare($"{whose} LnFugacityByTemperature", given.LnFugacityByTemperature, numerical.LnFugacityByTemperature, 1 / t);
        Compare($"{whose} LnFugacityByMoles", given.LnFugacityByMoles, numerical.LnFugacityByMoles, 1);
        if (!model.HasEnthalpy)
            return;
        Compare($"{whose} Enthalpy", [given.Enthalpy], [numerical.Enthalpy], PropertyModel.GasConstant * t);
        Compare($"{whose} HeatCapacity", [given.HeatCapacity], [numerical.HeatCapacity], PropertyModel.GasConstant);
        Compare($"{whose} PartialEnthalpy", given.PartialEnthalpy, numerical.PartialEnthalpy, PropertyModel.GasConstant * t);
    }

    private void CheckK()
    {
        double[] lnK = new double[count], slope = new double[count], wanted = new double[count], wantedSlope = new double[count];
        model.LnK(t, p, state.X, state.Y, lnK, slope);
        plain.LnK(t, p, state.X, state.Y, wanted, wantedSlope);
        Compare("LnK", lnK, wanted, 1);
        Compare("the slope of LnK", slope, wantedSlope, 1 / t);
        if (model.Kind != ModelKind.Ideal)
            return;

        // The ideal flash takes K once, at any composition, so a wrong Kind would give wrong answers in silence.
        double[] other = [.. state.X.ToArray().Select((x, i) => (x + (i == 0 ? 1 : 0)) / 2)];
        model.LnK(t, p, other, other, wanted, []);
        if (lnK.Zip(wanted).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-9))
            failures.Add("its Kind is Ideal, but K changes with composition");
    }

    /// <summary>Null where the mixture has no such point, as with a noncondensable or above the critical pressure.</summary>
    private double? Saturation(double vaporFraction)
    {
        try
        {
            return flash.AtPV(state.Composition, p, vaporFraction).Temperature;
        }
        catch (SimulationException error)
        {
            if (error.Code != ErrorCode.Infeasible)
                failures.Add($"the {(vaporFraction == 0 ? "bubble" : "dew")} point fails: {error.Message}");
            return null;
        }
    }

    private void Compare(string what, ReadOnlySpan<double> given, ReadOnlySpan<double> wanted, double scale)
    {
        for (var i = 0; i < given.Length; i++)
        {
            if (double.IsFinite(wanted[i]) && Math.Abs(given[i] - wanted[i]) <= Tolerance * (scale + Math.Abs(wanted[i])))
                continue;
            var index = given.Length > 1 ? $"[{i}]" : "";
            failures.Add(
                FormattableString.Invariant($"{what}{index} is {given[i]:g6}, but the model's own values give {wanted[i]:g6}"));
            return;
        }
    }
}
