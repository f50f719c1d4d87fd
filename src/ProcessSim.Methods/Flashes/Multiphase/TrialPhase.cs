namespace ProcessSim.Methods;

/// <summary>One phase on its way to equilibrium: how much there is of it, what it holds, and what the model says of that.</summary>
internal sealed class TrialPhase(int components)
{
    /// <summary>ln φ is kept within a range that arithmetic can bear, and a phase that a component cannot enter gets more still.</summary>
    private const double LnLimit = 140, LnExcluded = 200;

    private PhaseDerivatives? plain, caloric;

    /// <summary>For an equation of state this only chooses between two roots, until the phases have been named.</summary>
    public Phase Kind { get; set; }

    /// <summary>Moles per mole of feed.</summary>
    public double Fraction { get; set; }

    public double[] X { get; } = new double[components];

    public double[] LnPhi { get; } = new double[components];

    /// <summary>From the last evaluation that asked for them.</summary>
    public PhaseDerivatives Derivatives { get; private set; } = null!;

    public void Set(Phase kind, double fraction, ReadOnlySpan<double> x)
    {
        (Kind, Fraction) = (kind, fraction);
        x.CopyTo(X);
    }

    public void CopyFrom(TrialPhase other)
    {
        Set(other.Kind, other.Fraction, other.X);
        other.LnPhi.CopyTo(LnPhi, 0);
    }

    /// <summary>Scales the composition to sum to one, and returns its sum before that.</summary>
    public double Normalize()
    {
        double sum = 0;
        foreach (var moles in X)
            sum += moles;
        for (var i = 0; i < X.Length; i++)
            X[i] /= sum;
        return sum;
    }

    public void Evaluate(PhaseSet set, ModelQuery wanted)
    {
        if (wanted == ModelQuery.Fugacities)
        {
            set.Model.LnFugacity(Kind, set.T, set.P, X, LnPhi);
        }
        else
        {
            Derivatives = wanted == ModelQuery.Enthalpies ? caloric ??= new(components)
                : plain ??= new(components) { WantsEnthalpy = false };
            set.Model.Differentiate(Kind, set.T, set.P, X, Derivatives);
            Derivatives.LnFugacity.CopyTo(LnPhi);
        }

        for (var i = 0; i < components; i++)
        {
            var isExcluded = set.Excludes(Kind, i);
            if (!isExcluded && !(Math.Abs(LnPhi[i]) > LnLimit))
                continue;
            LnPhi[i] = isExcluded ? LnExcluded : Math.CopySign(LnLimit, LnPhi[i]);
            if (wanted == ModelQuery.Fugacities)
                continue;
            Derivatives.LnFugacityByTemperature[i] = 0;
            Derivatives.LnFugacityByMoles.Slice(i * components, components).Clear();
        }
    }

    /// <summary>ln(x φ): the component's chemical potential over RT, less a constant.</summary>
    public double Potential(int component) => Math.Log(Math.Max(X[component], 1e-300)) + LnPhi[component];

    public double DistanceTo(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (var i = 0; i < X.Length; i++)
            sum += Math.Abs(X[i] - x[i]);
        return sum;
    }
}
