namespace ProcessSim.Sdk;

/// <summary>One mole of a mixture at a temperature and pressure, divided between liquid and vapor. Immutable.</summary>
/// <remarks>
/// The liquid may be two liquids, which <see cref="Liquids"/> lists. Every other member speaks of both together. A model knows
/// one phase at a time, so ask the state, not the model, for the enthalpy or density of its liquid.
/// </remarks>
public sealed class EquilibriumState
{
    // One array holds the overall, liquid and vapor fractions, and is shared with the states of the two phases.
    private readonly double[] fractions;
    private readonly int count, overall;

    // Null with one liquid. Their fractions are shares of the liquid, so that the states of the phases can keep the same array.
    private readonly LiquidPhase[]? twoLiquids;
    private double liquidEnthalpy = double.NaN, vaporEnthalpy = double.NaN;

    /// <summary>Records the outcome of a flash. An absent phase has the composition of its first bubble or drop.</summary>
    /// <param name="model">The model that it holds for.</param>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="vaporFraction">Moles of vapor per mole, from 0 to 1.</param>
    /// <param name="composition">The overall mole fractions.</param>
    /// <param name="liquid">The liquid's mole fractions.</param>
    /// <param name="vapor">The vapor's mole fractions.</param>
    /// <param name="isSaturated">False for a subcooled liquid or a superheated vapor.</param>
    public EquilibriumState(
        PropertyModel model, double temperature, double pressure, double vaporFraction,
        ReadOnlySpan<double> composition, ReadOnlySpan<double> liquid, ReadOnlySpan<double> vapor, bool isSaturated)
    {
        count = composition.Length;
        if (liquid.Length != count || vapor.Length != count)
            throw new ArgumentException("The three compositions differ in length.", nameof(composition));
        fractions = [.. composition, .. liquid, .. vapor];
        (Model, Temperature, Pressure, VaporFraction, IsSaturated) = (model, temperature, pressure, vaporFraction, isSaturated);
        LiquidFraction = 1 - vaporFraction;
    }

    private EquilibriumState(double vaporFraction, ReadOnlySpan<double> composition, ReadOnlySpan<double> liquid, LiquidPhase[] shares)
        : this(
            shares[0].State.Model, shares[0].State.Temperature, shares[0].State.Pressure, vaporFraction,
            composition, liquid, shares[0].State.Y, shares[0].State.IsSaturated) => twoLiquids = shares;

    private EquilibriumState(EquilibriumState whole, Phase phase)
    {
        twoLiquids = whole.twoLiquids;
        (fractions, count, liquidEnthalpy, vaporEnthalpy) = (whole.fractions, whole.count, whole.liquidEnthalpy, whole.vaporEnthalpy);
        (Model, Temperature, Pressure, IsSaturated) = (whole.Model, whole.Temperature, whole.Pressure, whole.IsSaturated);
        (overall, VaporFraction, LiquidFraction) = phase == Phase.Liquid ? (count, 0, 1) : (2 * count, 1, 0);
    }

    /// <summary>The model that the state holds for.</summary>
    public PropertyModel Model { get; }

    /// <summary>In K, or on the model's own scale if it has no <see cref="PropertyModel.HasTemperature"/>.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>Moles of vapor per mole.</summary>
    public double VaporFraction { get; }

    /// <summary>Moles of liquid per mole. A mere trace of liquid keeps the digits that 1 - V would lose.</summary>
    public double LiquidFraction { get; init; }

    /// <summary>How many liquids it holds: 0, 1 or 2.</summary>
    public int LiquidCount => LiquidFraction > 0 ? twoLiquids?.Length ?? 1 : 0;

    /// <summary>Each of its liquids, the less dense first.</summary>
    public IReadOnlyList<LiquidPhase> Liquids => LiquidCount switch
    {
        0 => [],
        1 => [new(LiquidFraction, Liquid)],
        _ when LiquidFraction == 1 => twoLiquids!.AsReadOnly(),
        _ => Array.ConvertAll(twoLiquids!, liquid => liquid with { Fraction = LiquidFraction * liquid.Fraction }),
    };

    /// <summary>Whether it is at its bubble point, at its dew point or between them.</summary>
    public bool IsSaturated { get; }

    /// <summary>The overall mole fractions.</summary>
    public ReadOnlySpan<double> Composition => fractions.AsSpan(overall, count);

    /// <summary>The mole fractions of all its liquid.</summary>
    public ReadOnlySpan<double> X => fractions.AsSpan(count, count);

    /// <summary>The vapor's mole fractions.</summary>
    public ReadOnlySpan<double> Y => fractions.AsSpan(2 * count, count);

    /// <summary>All its liquid on its own.</summary>
    public EquilibriumState Liquid => new(this, Phase.Liquid);

    /// <summary>The vapor on its own.</summary>
    public EquilibriumState Vapor => new(this, Phase.Vapor);

    /// <summary>In J/mol, or null if the model has no enthalpies.</summary>
    public double? Enthalpy => !Model.HasEnthalpy ? null
        : (LiquidFraction > 0 ? LiquidFraction * LiquidEnthalpy : 0) + (VaporFraction > 0 ? VaporFraction * VaporEnthalpy : 0);

    /// <summary>In J/(mol K), or null if the model has no entropies.</summary>
    public double? Entropy => Sum(static (state, phase, x) => state.Model.Entropy(phase, state.Temperature, state.Pressure, x));

    /// <summary>In mol/m³, with the volumes of the phases added up; null if the model does not know one.</summary>
    public double? Density =>
        1 / Sum(static (state, phase, x) => 1 / state.Model.Density(phase, state.Temperature, state.Pressure, x));

    private double VaporEnthalpy =>
        double.IsNaN(vaporEnthalpy) ? vaporEnthalpy = Model.Enthalpy(Phase.Vapor, Temperature, Pressure, Y) : vaporEnthalpy;

    private double LiquidEnthalpy
    {
        get
        {
            if (!double.IsNaN(liquidEnthalpy))
                return liquidEnthalpy;
            return liquidEnthalpy = twoLiquids is [var light, var heavy]
                ? (light.Fraction * light.State.LiquidEnthalpy) + (heavy.Fraction * heavy.State.LiquidEnthalpy)
                : Model.Enthalpy(Phase.Liquid, Temperature, Pressure, X);
        }
    }

    /// <summary>Records the outcome of a flash with two liquids, in either order.</summary>
    /// <param name="vaporFraction">Moles of vapor per mole.</param>
    /// <param name="composition">The overall mole fractions.</param>
    /// <param name="first">One liquid. Its state also gives the conditions, the vapor, and whether the whole is saturated.</param>
    /// <param name="second">The other, at the same conditions.</param>
    public static EquilibriumState OfTwoLiquids(
        double vaporFraction, ReadOnlySpan<double> composition, LiquidPhase first, LiquidPhase second)
    {
        if (!IsOneLiquid(first) || !IsOneLiquid(second))
            throw new ArgumentException("Each of the two must be one liquid with no vapor, and have a fraction above zero.");
        var total = first.Fraction + second.Fraction;
        (first, second) = (first with { Fraction = first.Fraction / total }, second with { Fraction = second.Fraction / total });
        Span<double> liquid = stackalloc double[composition.Length];
        for (var i = 0; i < liquid.Length; i++)
            liquid[i] = vaporFraction == 0 ? composition[i] : (first.Fraction * first.State.X[i]) + (second.Fraction * second.State.X[i]);
        LiquidPhase[] shares = IsLighter(first.State, second.State) ? [first, second] : [second, first];
        return new(vaporFraction, composition, liquid, shares) { LiquidFraction = vaporFraction > 0.5 ? total : 1 - vaporFraction };
    }

    private static bool IsOneLiquid(LiquidPhase liquid) => liquid is { Fraction: > 0, State: { VaporFraction: 0, LiquidCount: 1 } };

    /// <summary>By mass density. Where that is unknown, the liquid that is richer in the earlier component comes first.</summary>
    private static bool IsLighter(EquilibriumState one, EquilibriumState other)
    {
        var excess = (one.Density * one.Model.MolarMass(one.X)) - (other.Density * other.Model.MolarMass(other.X));
        return excess is < 0 or > 0 ? excess < 0 : one.X.SequenceCompareTo(other.X) > 0;
    }

    /// <summary>A molar property of each phase that is present, weighted by its fraction.</summary>
    private double? Sum(Func<EquilibriumState, Phase, ReadOnlySpan<double>, double?> property)
    {
        var ofVapor = VaporFraction > 0 ? VaporFraction * property(this, Phase.Vapor, Y) : 0;
        if (LiquidFraction == 0)
            return ofVapor;
        var ofLiquid = twoLiquids is [var light, var heavy]
            ? (light.Fraction * light.State.Sum(property)) + (heavy.Fraction * heavy.State.Sum(property))
            : property(this, Phase.Liquid, X);
        return (LiquidFraction * ofLiquid) + ofVapor;
    }
}
