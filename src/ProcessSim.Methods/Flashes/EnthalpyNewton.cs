namespace ProcessSim.Methods;

/// <summary>
/// Newton's method on ln K, the vapor fraction and the temperature together, for two phases of a given enthalpy. It is the
/// quick way only: it gives up at the first sign of trouble, and <see cref="EnergySearch"/> checks what it finds.
/// </summary>
internal static class EnthalpyNewton
{
    private const double FirstFraction = 0.05, LastStep = 2e-7, MaxWarming = 0.15, LeastContrast = 0.02;

    /// <summary>Starts from the K values and temperature of a saturated state, and leaves the answer in the trial.</summary>
    public static bool TrySolve(TrialSplit trial, double enthalpy, EquilibriumState start)
    {
        trial.T = start.Temperature;
        trial.Model.LnK(trial.T, start.Pressure, start.X, start.Y, trial.LnK, []);
        trial.Divide(findsFractions: true);
        if (trial.SmallerFraction < 1e-6)
            trial.Apportion(Math.Log(trial.Fractions.Vapor < 0.5 ? FirstFraction : 1 / FirstFraction));

        Span<double> slope = stackalloc double[trial.Z.Length];
        for (int pass = 0, overshoots = 0; pass < 12 && overshoots < 3 && trial.Contrast > LeastContrast; pass++)
        {
            var (warming, shift) = Linearize(trial, enthalpy, slope);
            var size = Math.Max(Math.Max(Vectors.MaxNorm(trial.Step), Math.Abs(shift)), 10 * Math.Abs(warming));
            if (!trial.Newton.IsExact || !double.IsFinite(size))
                return false;

            // Enthalpy is nearly straight in V, and ln K in 1/T. A step past V = 0 or 1 hints at a single phase.
            var length = Math.Min(1, MaxWarming / Math.Abs(warming));
            var (vapor, liquid) = trial.Fractions;
            double vaporGrowth = 1 + (length * shift * liquid), liquidGrowth = 1 - (length * shift * vapor);
            overshoots += vaporGrowth <= 0 || liquidGrowth <= 0 ? 1 : 0;
            trial.T /= 1 - (length * warming);
            trial.Advance(trial.Step, length);
            trial.Apportion(Math.Log(vapor * Math.Max(vaporGrowth, 0.1) / (liquid * Math.Max(liquidGrowth, 0.1))));
            if (size < LastStep)
                return trial.HasTwoPhases;
        }

        return false;
    }

    /// <summary>Sets the step in ln K, and returns the relative step in temperature and the step in ln(V/L).</summary>
    private static (double Warming, double Shift) Linearize(TrialSplit trial, double enthalpy, Span<double> slope)
    {
        var newton = trial.Newton;
        trial.Evaluate(ModelQuery.Enthalpies);
        for (var i = 0; i < slope.Length; i++)
            (trial.Step[i], slope[i]) = (-trial.Residual[i], trial.IsFree(i) ? trial.T * newton.LnKByTemperature(i) : 0);
        newton.Factor(findsFractions: true);
        double shift = newton.Correct(trial.Step), shiftSlope = newton.Correct(slope);

        var warming = (enthalpy - newton.Enthalpy - newton.LatentHeat(trial.Step, shift))
            / ((trial.T * newton.HeatCapacity) + newton.LatentHeat(slope, shiftSlope));
        for (var i = 0; i < slope.Length; i++)
            trial.Step[i] += warming * slope[i];
        return (warming, shift + (warming * shiftSlope));
    }
}
