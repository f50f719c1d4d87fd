namespace ProcessSim.Methods;

/// <summary>Converges ln K together with the unknown temperature or pressure, at a given vapor fraction.</summary>
internal static class SaturationNewton
{
    /// <summary>
    /// Starts from the trial's ln K and leaves the answer in the trial. Returns how ln(Σy / Σx) changes with the unknown there,
    /// or NaN if it did not converge.
    /// </summary>
    public static double Solve(TrialSplit trial, Saturation request, double unknown)
    {
        var sensitivity = Converge(trial, request, unknown);
        return request.VaporFraction == 1 && !double.IsNaN(sensitivity) && ImmiscibleCondensate.TryFindGrowing(trial)
            ? Converge(trial, request, request.FindsTemperature ? trial.T : trial.P)
            : sensitivity;
    }

    private static double Converge(TrialSplit trial, Saturation request, double unknown)
    {
        var isEquationOfState = trial.Model.Kind == ModelKind.EquationOfState;
        var reach = (request.FindsTemperature ? 0.2 : 10) * (isEquationOfState ? 0.1 : 1);
        Span<double> slope = stackalloc double[trial.Z.Length];
        trial.Fractions = request.Split;
        trial.Divide(findsFractions: false);

        // At a bubble point the liquid is known, so composition derivatives are wanted only if the vapor proves nonideal.
        // Elsewhere they are wanted as soon as there are K values to start from.
        var plainPasses = isEquationOfState ? 0 : request.VaporFraction == 0 ? 6 : trial.Contrast == 0 ? 1 : 0;
        var before = 0.0;
        for (var pass = 0; pass < (isEquationOfState ? 40 : 280) && unknown > request.Lowest && unknown < request.Highest; pass++)
        {
            // Newton's method can wander where the liquid is unstable; a spell of substitution leads it out.
            var isNewton = pass >= plainPasses && pass is < 40 or >= 240;
            (trial.T, trial.P) = request.Conditions(unknown);
            var residual = Linearize(trial, request, slope, isNewton);
            var change = Vectors.MaxNorm(trial.Step);
            trial.Advance(trial.Step, isNewton ? Math.Min(1, Math.Max(1, residual) / change) : 1);
            var (step, sensitivity) = Balance(trial, slope, reach);
            (trial.T, trial.P) = request.Conditions(unknown = request.Move(unknown, step));

            var size = Math.Max(change, Math.Abs(step) * Math.Max(1, Vectors.MaxNorm(slope)));
            var hasSettled = size < 1e-12 || (size < 1e-6 && size * size < 1e-12 * before)
                || (residual < 1e-13 && size < 1e-7 && pass > 0);
            if (hasSettled && Math.Abs(trial.Ratio - 1) < 1e-13)
                return sensitivity;
            if (double.IsNaN(size))
                break;
            before = size;
        }

        return double.NaN;
    }

    /// <summary>
    /// Sets the step that ln K needs at the present conditions, and its slope by the unknown; returns the residual.
    /// </summary>
    private static double Linearize(TrialSplit trial, Saturation request, Span<double> slope, bool isNewton)
    {
        var step = trial.Step;
        if (isNewton)
            trial.Evaluate(ModelQuery.Derivatives);
        var hasSlope = isNewton && request.FindsTemperature;
        if (!hasSlope)
            request.LnK(trial.Model, request.FindsTemperature ? trial.T : trial.P, trial.X, trial.Y, step, slope);
        for (var i = 0; i < step.Length; i++)
        {
            (step[i], slope[i]) = !trial.IsFree(i) ? (0, 0)
                : hasSlope ? (-trial.Residual[i], trial.T * trial.Newton.LnKByTemperature(i))
                : (trial.Volatility.Limit(i, step[i]) - trial.LnK[i], slope[i]);
        }

        var residual = Vectors.MaxNorm(step);
        if (isNewton)
        {
            trial.Newton.Factor(findsFractions: false);
            trial.Newton.Correct(step);
            trial.Newton.Correct(slope);
        }

        return residual;
    }

    /// <summary>Slides ln K along its slope, by a step of the unknown within reach, until Σy = Σx.</summary>
    private static (double Step, double Sensitivity) Balance(TrialSplit trial, ReadOnlySpan<double> slope, double reach)
    {
        var (vapor, liquid) = trial.Fractions;
        double total = 0, sensitivity = 0, low = -reach, high = reach, steepest = Vectors.MaxNorm(slope);
        trial.Divide(findsFractions: false);
        for (var iteration = 0; iteration < 20; iteration++)
        {
            sensitivity = RachfordRice.Sensitivity(trial.K, vapor, liquid, trial.X, trial.Y, slope);
            if (Math.Abs(trial.Ratio - 1) < 1e-15)
                break;
            var next = total - (Math.Log(trial.Ratio) / sensitivity);
            (low, high) = next > total ? (total, high) : (low, total);
            next = Math.Clamp(next, -reach, reach);
            var step = (iteration > 0 && next != total && (next <= low || next >= high) ? (low + high) / 2 : next) - total;
            trial.Advance(slope, step);
            trial.Divide(findsFractions: false);
            total += step;
            if (!(Math.Abs(step) * steepest > 1e-4))
                break;
        }

        return (total, sensitivity);
    }
}
