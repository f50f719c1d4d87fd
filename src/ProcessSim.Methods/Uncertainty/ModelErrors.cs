namespace ProcessSim.Methods;

/// <summary>The known errors of a property model, and copies of the model that are off by them.</summary>
public sealed class ModelErrors
{
    private readonly List<(ErrorSource Source, PairSource Pair)> pairs = [];
    private readonly List<(ErrorSource Source, Component Component)> pressures = [];
    private readonly List<string> unknown = [];

    /// <summary>A mixing rule takes one number for a pair, so both its ends move together.</summary>
    private readonly bool isCubic;

    /// <summary>Finds what is known of a model's errors.</summary>
    /// <param name="model">The model.</param>
    /// <param name="fitted">Pairs that the model takes for the user's own numbers, but that were fitted to the user's data.</param>
    public ModelErrors(PropertyModel model, IReadOnlyList<PairSource> fitted)
    {
        if (!model.HasTemperature || (model.CreateFlash() is not null && model is not ActivityModel))
        {
            unknown.Add("the model's own numbers");
            return;
        }

        isCubic = model is CubicModel;
        var isShiftable = isCubic || model is ActivityModel;
        foreach (var pair in model.PairSources.Where(pair => !fitted.Any(own => Joins(own, pair))).Concat(fitted))
            AddPair(pair, isShiftable ? PairErrors.Doubt(model, pair) : null);
        if (model.PairSources.Count + fitted.Count == 0 && model.Components.Count > 1)
            unknown.Add("the model's own parameters");
        foreach (var component in model.Components.Where(component => HasVaporPressure(model, component)))
        {
            if (component.VaporPressureError is null)
                unknown.Add($"the vapor pressure of {component}");
            else if (component.VaporPressureError > 0)
                pressures.Add((new($"the vapor pressure of {component}", Within(component.VaporPressureError.Value), 1), component));
        }
    }

    /// <summary>Each pair and each vapor pressure whose error is known.</summary>
    public IReadOnlyList<ErrorSource> Sources => [.. pairs.Select(entry => entry.Source), .. pressures.Select(entry => entry.Source)];

    /// <summary>The names of those whose error is not.</summary>
    public IReadOnlyList<string> Unknown => unknown;

    /// <summary>A model that is off by some draws of the errors; null if it cannot be built.</summary>
    /// <param name="build">Builds the model as it is without errors, from a list of components.</param>
    /// <param name="components">The components that it was first built from.</param>
    /// <param name="draw">For a source and the number of one of its draws: so many standard deviations.</param>
    public PropertyModel? Shift(
        Func<IReadOnlyList<Component>, PropertyModel?> build, IReadOnlyList<Component> components, Func<ErrorSource, int, double> draw)
    {
        var constants = new double[components.Count];
        foreach (var (source, component) in pressures)
            constants[component.Index] = draw(source, 0) * component.VaporPressureError!.Value;
        List<PairShift> shifts = [.. pairs.Select(entry => ShiftOf(entry.Pair, k => draw(entry.Source, k)))];
        shifts.RemoveAll(shift => shift is { Level: 0, Skew: 0, Drift.Rate: 0 });
        var model = build(components);
        return model switch
        {
            _ when shifts.Count == 0 && Vectors.MaxNorm(constants) == 0 => model,
            ActivityModel liquid => new ShiftedModel(liquid, new ShiftedLiquid(liquid, shifts, constants)),
            CubicModel cubic => cubic.With(rule => new ShiftedRule(rule, components, shifts, constants)),
            _ => build([.. components.Select(component => Shifted(component, constants[component.Index]))]),
        };
    }

    private static bool Joins(PairSource a, PairSource b) =>
        (a.First.Equals(b.First) && a.Second.Equals(b.Second)) || (a.First.Equals(b.Second) && a.Second.Equals(b.First));

    /// <summary>A permanent gas has none that matters, and one under Henry's law has its error in its pairs.</summary>
    private static bool HasVaporPressure(PropertyModel model, Component component) =>
        component.OnlyPhase is null && (model as HenryModel)?.IsDissolvedGas(component) != true
        && (component.LnVaporPressure is not null || model.Kind == ModelKind.EquationOfState);

    private static string Within(double deviation) =>
        $"known within {Dimension.None.Format(Math.Round(100 * Normal.NineInTen * deviation, 1))} %";

    private PairShift ShiftOf(PairSource pair, Func<int, double> draw)
    {
        var doubt = pair.Doubt!.Value;
        var (level, skew) = isCubic ? (doubt * draw(0), 0) : (PairDoubt.Together * doubt * draw(0), PairDoubt.Apart * doubt * draw(1));
        return new(pair.First.Index, pair.Second.Index, level, skew)
        {
            Drift = HasRange(pair)
                ? (PairDoubt.Drift * draw(isCubic ? 1 : 2), pair.MinTemperature!.Value, pair.MaxTemperature!.Value) : default,
        };
    }

    private static bool HasRange(PairSource pair) =>
        pair is { Basis: PairBasis.Measured, MinTemperature: not null, MaxTemperature: not null };

    /// <summary>For a model whose insides are unknown. Near the boiling point, ln P falls by 2.7 for each unit of ω.</summary>
    private static Component Shifted(Component component, double shift) => shift == 0 ? component : component with
    {
        AcentricFactor = component.AcentricFactor - (shift / 2.7),
        LnVaporPressure = component.LnVaporPressure is not { } curve
            ? null
            : new ShiftedCorrelation(curve, shift) { MinTemperature = curve.MinTemperature, MaxTemperature = curve.MaxTemperature },
    };

    private void AddPair(PairSource pair, double? doubt)
    {
        var (a, b) = pair.First.Index < pair.Second.Index ? (pair.First, pair.Second) : (pair.Second, pair.First);
        if (a.OnlyPhase == Phase.Vapor || b.OnlyPhase == Phase.Vapor)
            return;
        var basis = pair.Basis switch
        {
            PairBasis.Measured =>
                pair.Points is { } points ? $"fitted to {points} point{(points == 1 ? "" : "s")}" : "fitted to measurements",
            PairBasis.Given => "with the error that was given",
            PairBasis.Predicted => "predicted, not measured",
            _ => "taken to have no interaction",
        };
        var draws = (isCubic ? 1 : 2) + (HasRange(pair) ? 1 : 0);
        if (doubt is null)
            unknown.Add($"the parameters of {a} and {b}");
        else if (doubt > 0)
            pairs.Add((new($"{a} and {b}", basis, draws), pair with { Doubt = doubt }));
    }

    /// <summary>A model that never splits its liquid must not start to.</summary>
    private sealed class ShiftedModel(ActivityModel origin, ILiquidActivity liquid) : ComposedModel(origin, liquid, origin.Parts)
    {
        public override bool CanSplitLiquid { get; } = origin.CanSplitLiquid;
    }

    private sealed class ShiftedCorrelation(Correlation inner, double shift) : Correlation
    {
        public override double At(double temperature, out double slope) => inner.At(temperature, out slope) + shift;
    }
}
