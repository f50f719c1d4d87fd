namespace ProcessSim.Methods;

/// <summary>
/// Michelsen's test of phases that are at equilibrium with each other: they are stable unless some trial phase w lies below their
/// common tangent plane d, that is, has a negative distance Σ w (ln w + ln φ(w) - d). Each trial is followed downhill from a seed.
/// </summary>
internal sealed class TangentPlane(PhaseSet set)
{
    /// <summary>Above this reduced temperature no liquid is rich in a component.</summary>
    public const double HottestSolvent = 1.3;

    private const double UsualMargin = 1e-10, NearKnown = 0.03;
    private const int MaxPasses = 60, PlainPasses = 4;

    private readonly int n = set.Z.Length;
    private readonly double[] plane = new double[set.Z.Length], lnW = new double[set.Z.Length], excess = new double[set.Z.Length];
    private readonly double[] start = new double[set.Z.Length], step = new double[set.Z.Length];
    private double[]? hessian;
    private double margin;
    private bool hasTriedHalfway;

    /// <summary>The phase that was last found to lie below the plane.</summary>
    public TrialPhase Trial { get; } = new(set.Z.Length);

    /// <summary>Lays the plane through the set's phases, whose ln φ must be known.</summary>
    /// <param name="leastDepth">How far below it, in units of RT, a phase must lie to count.</param>
    public TangentPlane Lay(double leastDepth = UsualMargin)
    {
        (margin, hasTriedHalfway) = (leastDepth, false);
        foreach (var i in set.Present)
        {
            var richest = set[0];
            foreach (var phase in set.Phases)
                richest = phase.X[i] > richest.X[i] ? phase : richest;
            plane[i] = richest.Potential(i);
        }

        return this;
    }

    /// <summary>Tries an ideal gas with the phases' fugacities.</summary>
    public bool FindsVapor()
    {
        if (!set.IsEquationOfState && set.Vapor is not null)
            return false;
        Trial.Kind = Phase.Vapor;
        foreach (var i in set.Present)
            lnW[i] = set.Excludes(Phase.Vapor, i) ? -300 : plane[i];
        return Descend();
    }

    /// <summary>Tries each pure liquid.</summary>
    /// <param name="gasFilter">If given, a trial that has turned into a gas does not count.</param>
    public bool FindsLiquid(PhaseNaming? gasFilter = null)
    {
        foreach (var i in set.Present)
        {
            if (CanBeSolvent(set.Model, i, set.T) && FindsLiquidFrom(i) && gasFilter?.IsThinGas(set, Trial) != true)
                return true;
        }

        return set.IsEquationOfState && FindsLiquidBetween();
    }

    public static bool CanBeSolvent(PropertyModel model, int component, double t) =>
        model.Components[component] is { OnlyPhase: not Phase.Vapor } c
        && !(model.HasTemperature && t > HottestSolvent * c.CriticalTemperature);

    private bool FindsLiquidFrom(int pure)
    {
        Trial.Kind = Phase.Liquid;
        Array.Clear(Trial.X);
        Trial.X[pure] = 1;
        Trial.Evaluate(set, ModelQuery.Fugacities);
        foreach (var i in set.Present)
            lnW[i] = plane[i] - Trial.LnPhi[i];
        return Descend() || FindsLiquidHalfway();
    }

    /// <summary>A trial that comes to rest far from the known liquid may have stopped short of a third kind, between the two.</summary>
    private bool FindsLiquidHalfway()
    {
        if (hasTriedHalfway || set.IndexOf(Phase.Liquid) is not (>= 0 and var known) || !(Trial.DistanceTo(set[known].X) > 0.6))
            return false;
        hasTriedHalfway = !set.IsEquationOfState || set.Vapor is not { } vapor || Trial.DistanceTo(vapor.X) > NearKnown;
        if (!hasTriedHalfway)
            return false;
        foreach (var i in set.Present)
            lnW[i] = Math.Log(Trial.X[i] + set[known].X[i] + 1e-300);
        return Descend();
    }

    /// <summary>A solvent near its critical point may form a liquid between the gas and the oil, though none when it is pure.</summary>
    private bool FindsLiquidBetween()
    {
        if (set.Vapor is not { } vapor)
            return false;
        foreach (var liquid in set.Phases)
        {
            if (liquid == vapor)
                continue;
            Trial.Kind = Phase.Liquid;
            foreach (var i in set.Present)
                lnW[i] = Math.Log((0.75 * vapor.X[i]) + (0.25 * liquid.X[i]) + 1e-300);
            if (Descend())
                return true;
        }

        return false;
    }

    /// <summary>Substitutes ln w = d - ln φ while that is quick, and then takes Newton's steps.</summary>
    private bool Descend()
    {
        Array.Clear(Trial.X);
        var wanted = ModelQuery.Fugacities;
        var (distance, slope) = Measure(wanted);
        var slopeBefore = double.PositiveInfinity;
        for (var pass = 0; pass < MaxPasses && !double.IsNaN(distance); pass++)
        {
            if (distance < -margin)
                return true;
            if (HasSettled(distance, slope) || IsSlidingIntoKnownPhase(distance))
                return false;
            FindStep(isNewton: wanted == ModelQuery.Derivatives);
            if (pass >= PlainPasses && slope > 0.1 * slopeBefore)
                wanted = ModelQuery.Derivatives;
            slopeBefore = slope;
            (distance, slope) = Advance(distance, wanted);
        }

        return distance < -margin;
    }

    private bool HasSettled(double distance, double slope)
    {
        if (slope > 1e-5 * distance && slope > 1e-20)
            return false;
        foreach (var i in set.Present)
        {
            if (excess[i] < -0.1)
                return false;
        }

        return true;
    }

    /// <summary>Near a known phase the distance is a parabola, half of what its slope gives. Beyond another minimum it is less.</summary>
    private bool IsSlidingIntoKnownPhase(double distance)
    {
        foreach (var known in set.Phases)
        {
            var reach = known.Kind == Trial.Kind ? NearKnown : set.IsEquationOfState ? 1e-3 : 0;
            if (Trial.DistanceTo(known.X) >= reach)
                continue;
            double rise = 0;
            foreach (var i in set.Present)
                rise += (Trial.X[i] - known.X[i]) * excess[i];
            if (rise > 0 && distance > 0.4 * rise)
                return true;
        }

        return false;
    }

    /// <summary>Moves the trial to exp(ln w), and returns its distance and the square of the distance's gradient.</summary>
    private (double Distance, double Slope) Measure(ModelQuery wanted)
    {
        foreach (var i in set.Present)
            Trial.X[i] = Math.Exp(lnW[i]);
        var lnTotal = Math.Log(Trial.Normalize());
        Trial.Evaluate(set, wanted);
        double distance = 0, slope = 0;
        foreach (var i in set.Present)
        {
            lnW[i] -= lnTotal;
            excess[i] = lnW[i] + Trial.LnPhi[i] - plane[i];
            distance += Trial.X[i] * excess[i];
        }

        foreach (var i in set.Present)
        {
            excess[i] -= distance;
            slope += Trial.X[i] * excess[i] * excess[i];
        }

        return (distance, slope);
    }

    /// <summary>
    /// Δ ln w = -g - θ Φ s u, where (I + θ s Φ s) u = -s g, s = √w and Φ = ∂ ln φ / ∂n. θ = 0 is substitution and θ = 1 Newton's
    /// method; θ is lowered until the matrix is positive definite, so that the step leads downhill.
    /// </summary>
    private void FindStep(bool isNewton)
    {
        foreach (var i in set.Present)
            step[i] = -excess[i];
        if (!isNewton)
            return;

        Span<double> scale = stackalloc double[n], u = stackalloc double[n];
        for (var i = 0; i < n; i++)
            scale[i] = Math.Sqrt(Trial.X[i]);
        double theta = 1;
        for (var cut = 1e-4; !TryFactor(scale, theta); cut *= 4)
        {
            if ((theta = 1 - cut) < 0)
                return;
        }

        foreach (var i in set.Present)
            u[i] = scale[i] * step[i];
        DenseLu.Solve(hessian, [], u);
        for (var i = 0; i < n; i++)
            u[i] *= theta * scale[i];
        foreach (var i in set.Present)
            step[i] -= Vectors.Dot(u, Trial.Derivatives.LnFugacityByMoles[(i * n)..]);
    }

    private bool TryFactor(ReadOnlySpan<double> scale, double theta)
    {
        hessian ??= new double[n * n];
        var byMoles = Trial.Derivatives.LnFugacityByMoles;
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
                hessian[(i * n) + j] = (i == j ? 1 : 0) + (theta * scale[i] * scale[j] * byMoles[(i * n) + j]);
        }

        return DenseLu.TryFactorPositive(hessian, n);
    }

    /// <summary>Halves the step until it leads downhill. Newton's is kept short, so that it leaps over no minimum.</summary>
    private (double Distance, double Slope) Advance(double distance, ModelQuery wanted)
    {
        lnW.CopyTo(start, 0);
        double move = 0;
        foreach (var i in set.Present)
            move += Trial.X[i] * Math.Abs(step[i]);
        var length = wanted == ModelQuery.Derivatives ? Math.Min(1, 0.2 / move) : 1;
        for (var halvings = 0; ; halvings++, length /= 2)
        {
            foreach (var i in set.Present)
                lnW[i] = Math.Min(start[i] + (length * step[i]), 300);
            var next = Measure(wanted);
            if (next.Distance < distance + 1e-13)
                return next;
            if (halvings == 6)
                return (double.NaN, 0);
        }
    }
}
