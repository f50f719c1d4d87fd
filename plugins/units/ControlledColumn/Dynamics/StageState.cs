namespace ProcessSim.Units.Control;

/// <summary>One stage at one moment, with its properties, to be loaded again and again.</summary>
/// <remarks>
/// As in the steady column, a model with no enthalpies is given h = 0 and H = 1, which is constant molar overflow.
/// </remarks>
internal sealed class StageState(Plant plant, Variables variables, int stage)
{
    /// <summary>Stands for the infinite K of a noncondensable, and its negative for the zero K of a nonvolatile.</summary>
    private const double LargestLnK = 250;

    private readonly PropertyModel model = plant.Steady.Model;

    // For the property model: all the flowsheet's components, with no fraction below zero, and summing to one.
    private readonly double[] liquid = new double[plant.Steady.Model.Components.Count];
    private readonly double[] vapor = new double[plant.Steady.Model.Components.Count];
    private readonly double[] lnK = new double[plant.Steady.Model.Components.Count];

    // The liquid as one or two, in a column that has two anywhere at its steady state; and the same once it is subcooled.
    private EquilibriumState? settled, cooled;

    /// <summary>The liquid's mole fractions of the column's components.</summary>
    public double[] X { get; } = new double[variables.Components];

    /// <summary>The vapor's.</summary>
    public double[] Y { get; } = new double[variables.Components];

    public double[] K { get; } = new double[variables.Components];

    /// <summary>The liquid held, in mol.</summary>
    public double Liquid { get; private set; }

    /// <summary>The vapor held, in mol.</summary>
    public double Vapor { get; private set; }

    public double LiquidEnthalpy { get; private set; }

    public double VaporEnthalpy { get; private set; } = 1;

    /// <summary>The internal energy held, in J. The liquid's P V is left out.</summary>
    public double Energy { get; private set; }

    /// <returns>False if the state is not physical.</returns>
    public bool Load(double[] u)
    {
        var (t, p) = (u[variables.Temperature(stage)], plant.PressureAt(stage, u[variables.Pressure]));
        Liquid = variables.Holdup(u, stage);
        for (var i = 0; i < X.Length; i++)
            (X[i], Y[i]) = (u[variables.Start(stage) + i] / Liquid, u[variables.Fraction(stage, i)]);
        if (!(t > 0 && p > 0 && Liquid > 0 && double.IsFinite(t + p) && Spread(X, liquid) && Spread(Y, vapor)))
            return false;

        settled = Settle(t, p, settled);
        if (settled is { LiquidCount: 2 })
            FindLnKOfBoth(settled);
        else
            model.LnK(t, p, liquid, vapor, lnK, []);
        for (var i = 0; i < K.Length; i++)
        {
            var component = plant.Components[i];
            var value = component.OnlyPhase is { } only
                ? (only == Phase.Vapor ? 1 : -1) * LargestLnK
                : lnK[component.Index];
            K[i] = Math.Exp(Math.Clamp(value, -LargestLnK, LargestLnK));
        }

        if (model.HasEnthalpy)
            (LiquidEnthalpy, VaporEnthalpy) = (EnthalpyOfLiquid(t, p), model.Enthalpy(Phase.Vapor, t, p, vapor));
        var volume = plant.StageVolume;
        Vapor = volume > 0 ? volume * model.Density(Phase.Vapor, t, p, vapor).GetValueOrDefault(double.NaN) : 0;
        Energy = (Liquid * LiquidEnthalpy) + (Vapor * VaporEnthalpy) - (p * volume);

        // Near the critical point both phases of an equation of state can fall on one root, where K = 1 solves everything.
        var isTrivial = model.Kind == ModelKind.EquationOfState && X.Length > 1 && Array.TrueForAll(lnK, IsZero);
        return double.IsFinite(Energy) && !isTrivial;

        static bool IsZero(double value) => Math.Abs(value) < 1e-9;
    }

    /// <summary>A component in both phases, in mol.</summary>
    public double Inventory(int component) => (Liquid * X[component]) + (Vapor * Y[component]);

    /// <summary>A side draw's flow, in mol/s.</summary>
    public double Flow(Product draw) => draw.Rate!.Value.Moles(model, draw.Phase == Phase.Liquid ? liquid : vapor);

    /// <summary>The liquid at its bubble point, in the state that was loaded.</summary>
    public EquilibriumState BoilingLiquid(double[] u) => settled is { LiquidCount: 2 } ? settled : new(
        model, u[variables.Temperature(stage)], plant.PressureAt(stage, u[variables.Pressure]), 0, liquid, liquid, vapor, true);

    private EquilibriumState? Settle(double t, double p, EquilibriumState? near) =>
        plant.Steady.HasTwoLiquids ? plant.Steady.Flash.SplitLiquid(liquid, t, p, near) : null;

    /// <summary>Two liquids flow together. Each holds y/K of a component, so for both 1/K = Σ share/K.</summary>
    private void FindLnKOfBoth(EquilibriumState both)
    {
        var (first, second) = (both.Liquids[0], both.Liquids[1]);
        Span<double> other = stackalloc double[lnK.Length];
        model.LnK(both.Temperature, both.Pressure, first.State.X, vapor, lnK, []);
        model.LnK(both.Temperature, both.Pressure, second.State.X, vapor, other, []);
        for (var i = 0; i < lnK.Length; i++)
            lnK[i] = -Math.Log((first.Fraction * Math.Exp(-lnK[i])) + (second.Fraction * Math.Exp(-other[i])));
    }

    /// <summary>At its bubble point, or in the drum of a condenser that subcools it.</summary>
    private double EnthalpyOfLiquid(double bubblePoint, double p)
    {
        var t = stage == 0 ? plant.Steady.RefluxTemperature(bubblePoint) : bubblePoint;
        cooled = t == bubblePoint ? settled : Settle(t, p, cooled);
        return cooled?.Enthalpy ?? model.Enthalpy(Phase.Liquid, t, p, liquid);
    }

    private bool Spread(double[] fractions, double[] composition)
    {
        double sum = 0;
        foreach (var fraction in fractions)
            sum += Math.Max(fraction, 0);
        for (var i = 0; i < fractions.Length; i++)
            composition[plant.Components[i].Index] = Math.Max(fractions[i], 0) / sum;
        return sum > 0 && double.IsFinite(sum);
    }
}
