namespace ProcessSim.Units;

/// <summary>How fast one reaction goes in one phase.</summary>
internal abstract class RateLaw(KineticReaction reaction)
{
    /// <summary>Below this mole fraction a reactant slows the reaction in proportion, whatever its order, so it never runs out.</summary>
    protected const double Scarce = 1e-7;

    /// <summary>The least mole fraction that anything is divided by.</summary>
    protected const double Trace = 1e-14;

    private const double MolesPerLitre = 1000;

    public static Exponents PerVolume { get; } = new(Amount: 1, Length: -3, Time: -1);

    public static Exponents PerMass { get; } = new(Amount: 1, Mass: -1, Time: -1);

    public KineticReaction Reaction { get; } = reaction;

    /// <summary>Whether the rate is for each kilogram of catalyst, not each cubic metre.</summary>
    public abstract bool IsPerMass { get; }

    /// <summary>The moles of the equation in each second and m³ or kg; NaN if it has no value.</summary>
    public abstract double Rate(ReactingPhase phase);

    /// <summary>Why it has no value, if it has none.</summary>
    public virtual SimulationException? Explain(ReactingPhase phase) => null;

    /// <summary>ln(Q/K), which is zero at equilibrium and minus infinity while a product is absent.</summary>
    protected double LnBeta(ReactingPhase phase)
    {
        var (equation, byConcentration) = (Reaction.Equation, Reaction.Basis == EquilibriumBasis.Concentration);
        var lnBeta = -Reaction.LnKAt(phase.Model, phase.Temperature, phase.Pressure);
        for (var i = 0; i < equation.Coefficients.Length; i++)
        {
            if (equation.Coefficients[i] is not 0 and var coefficient)
            {
                var lnX = Math.Log(coefficient < 0 ? Math.Max(phase.X[i], Trace) : phase.X[i]);
                lnBeta += coefficient * (lnX + (byConcentration ? Math.Log(phase.Density / MolesPerLitre) : phase.LnFugacityRatio(i)));
            }
        }

        return lnBeta;
    }
}
