namespace ProcessSim.Methods;

/// <summary>
/// Newton steps in ln K. With s² = x y / z and M = L ∂lnφ(vapor)/∂n + V ∂lnφ(liquid)/∂n, a residual g is removed by
/// Δ ln K = -g - θ M s u, where (I + s (θ M - c) s) u = -s g. The constant c is 1 if the vapor fraction follows from K and 0 if
/// it is held. That matrix is the scaled Hessian of the Gibbs energy. θ = 1 is Newton's method and θ = 0 plain substitution:
/// θ is lowered until the Hessian is positive definite, so that the step leads downhill.
/// </summary>
internal sealed class SplitNewton(TrialSplit trial)
{
    private readonly int n = trial.Z.Length;
    private readonly (PhaseDerivatives, PhaseDerivatives) plain = Room(trial.Z.Length, wantsEnthalpy: false);
    private readonly (PhaseDerivatives, PhaseDerivatives) caloric = Room(trial.Z.Length, wantsEnthalpy: true);
    private readonly double[] scale = new double[trial.Z.Length], work = new double[trial.Z.Length];
    private readonly double[] coupling = new double[trial.Z.Length * trial.Z.Length];
    private readonly double[] hessian = new double[trial.Z.Length * trial.Z.Length];
    private PhaseDerivatives liquid = null!, vapor = null!;
    private double theta;

    /// <summary>Whether the last factoring was the true Hessian's, which then is positive definite.</summary>
    public bool IsExact => theta == 1;

    public double LnKByTemperature(int i) => liquid.LnFugacityByTemperature[i] - vapor.LnFugacityByTemperature[i];

    /// <summary>Of both phases together, as is the next.</summary>
    public double Enthalpy => (trial.Fractions.Liquid * liquid.Enthalpy) + (trial.Fractions.Vapor * vapor.Enthalpy);

    public double HeatCapacity => (trial.Fractions.Liquid * liquid.HeatCapacity) + (trial.Fractions.Vapor * vapor.HeatCapacity);

    /// <summary>The heat taken up by the moles that evaporate in a step, V L s² (Δ ln K + Δ ln(V/L)) of each component.</summary>
    public double LatentHeat(ReadOnlySpan<double> change, double shift)
    {
        ReadOnlySpan<double> ofLiquid = liquid.PartialEnthalpy, ofVapor = vapor.PartialEnthalpy;
        double sum = 0;
        for (var i = 0; i < n; i++)
            sum += scale[i] * scale[i] * (change[i] + shift) * (ofVapor[i] - ofLiquid[i]);
        return trial.Fractions.Vapor * trial.Fractions.Liquid * sum;
    }

    public void Differentiate(bool withEnthalpies)
    {
        (liquid, vapor) = withEnthalpies ? caloric : plain;
        trial.Model.Differentiate(Phase.Liquid, trial.T, trial.P, trial.X, liquid);
        trial.Model.Differentiate(Phase.Vapor, trial.T, trial.P, trial.Y, vapor);
        liquid.LnFugacity.CopyTo(trial.LnPhiLiquid);
        vapor.LnFugacity.CopyTo(trial.LnPhiVapor);
    }

    public void Factor(bool findsFractions)
    {
        var (v, l) = trial.Fractions;
        for (var i = 0; i < n; i++)
            scale[i] = trial.IsFree(i) ? Math.Sqrt(trial.X[i] / trial.Z[i] * trial.Y[i]) : 0;
        ReadOnlySpan<double> ofLiquid = liquid.LnFugacityByMoles, ofVapor = vapor.LnFugacityByMoles;
        for (var i = 0; i < coupling.Length; i++)
            coupling[i] = (l * ofVapor[i]) + (v * ofLiquid[i]);

        theta = 1;
        for (var cut = 1e-6; !TryFactor(findsFractions ? 1 : 0) && theta > 0; cut *= 3)
            theta = cut < 0.3 ? 1 - cut : theta > 0.01 ? theta / 2 : 0;
    }

    /// <summary>Turns the change in ln K that substitution would make into Newton's, and returns its change in ln(V/L).</summary>
    public double Correct(Span<double> change)
    {
        for (var i = 0; i < n; i++)
            work[i] = scale[i] * change[i];
        DenseLu.Solve(hessian, [], work);
        var shift = Vectors.Dot(scale, work);
        for (var i = 0; i < n; i++)
            work[i] *= theta * scale[i];
        for (var i = 0; i < n; i++)
            change[i] -= trial.IsFree(i) ? Vectors.Dot(coupling.AsSpan(i * n, n), work) : 0;
        return shift;
    }

    private static (PhaseDerivatives Liquid, PhaseDerivatives Vapor) Room(int n, bool wantsEnthalpy) =>
        (new(n) { WantsEnthalpy = wantsEnthalpy }, new(n) { WantsEnthalpy = wantsEnthalpy });

    private bool TryFactor(double constant)
    {
        for (var i = 0; i < n; i++)
        {
            Span<double> row = hessian.AsSpan(i * n, n), source = coupling.AsSpan(i * n, n);
            for (var j = 0; j < row.Length; j++)
                row[j] = scale[i] * scale[j] * ((theta * source[j]) - constant);
            row[i] += 1;
        }

        return DenseLu.TryFactorPositive(hessian, n);
    }
}
