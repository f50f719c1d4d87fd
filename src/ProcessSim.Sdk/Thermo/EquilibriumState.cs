namespace ProcessSim.Sdk;

/// <summary>One mole of a mixture at a temperature and pressure, divided between liquid and vapor. Immutable.</summary>
public sealed class EquilibriumState
{
    // One array holds the overall, liquid and vapor fractions, and is shared with the states of the two phases.
    private readonly double[] fractions;
    private readonly int count, overall;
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

    private EquilibriumState(EquilibriumState whole, Phase phase)
    {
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

    /// <summary>Whether it is at its bubble point, at its dew point or between them.</summary>
    public bool IsSaturated { get; }

    /// <summary>The overall mole fractions.</summary>
    public ReadOnlySpan<double> Composition => fractions.AsSpan(overall, count);

    /// <summary>The liquid's mole fractions.</summary>
    public ReadOnlySpan<double> X => fractions.AsSpan(count, count);

    /// <summary>The vapor's mole fractions.</summary>
    public ReadOnlySpan<double> Y => fractions.AsSpan(2 * count, count);

    /// <summary>The liquid on its own.</summary>
    public EquilibriumState Liquid => new(this, Phase.Liquid);

    /// <summary>The vapor on its own.</summary>
    public EquilibriumState Vapor => new(this, Phase.Vapor);

    /// <summary>In J/mol, or null if the model has no enthalpies.</summary>
    public double? Enthalpy => !Model.HasEnthalpy ? null
        : (LiquidFraction > 0 ? LiquidFraction * Cached(ref liquidEnthalpy, Phase.Liquid, X) : 0)
            + (VaporFraction > 0 ? VaporFraction * Cached(ref vaporEnthalpy, Phase.Vapor, Y) : 0);

    /// <summary>In J/(mol K), or null if the model has no entropies.</summary>
    public double? Entropy =>
        (LiquidFraction > 0 ? LiquidFraction * Model.Entropy(Phase.Liquid, Temperature, Pressure, X) : 0)
            + (VaporFraction > 0 ? VaporFraction * Model.Entropy(Phase.Vapor, Temperature, Pressure, Y) : 0);

    private double Cached(ref double enthalpy, Phase phase, ReadOnlySpan<double> x) =>
        double.IsNaN(enthalpy) ? enthalpy = Model.Enthalpy(phase, Temperature, Pressure, x) : enthalpy;
}
