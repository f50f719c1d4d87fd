namespace ProcessSim.Methods;

/// <summary>
/// Brings a set of phases to their least Gibbs energy at fixed T and P. Substitution comes first, and removes the phases that do not
/// belong. Newton's method on the mole numbers finishes, with each component's richest phase taking what the others leave.
/// </summary>
internal sealed class GibbsMinimizer(PhaseSet set)
{
    private const double Tolerance = 2e-12, RoundOff = 2e-14;
    private const int MaxIterations = 150, MostSubstitutions = 12;

    /// <summary>No energy holds back a step in a trace, which would otherwise underflow and be lost.</summary>
    private const double LongestLnStep = 20;

    private readonly int n = set.Z.Length;

    // A row to a phase: the moles of each component where the step began, and their relative changes.
    private readonly double[] moles = new double[PhaseSet.Capacity * set.Z.Length], changes = new double[PhaseSet.Capacity * set.Z.Length];
    private readonly (int Component, int Phase)[] unknowns = new (int, int)[(PhaseSet.Capacity - 1) * set.Z.Length];
    private readonly double[] gradient = new double[(PhaseSet.Capacity - 1) * set.Z.Length];
    private readonly int[] richest = new int[set.Z.Length];
    private double[] hessian = [], factors = [];
    private int size;
    private double residual;

    /// <summary>G / RT per mole of feed, less that of the ideal gases, where the phases were last measured.</summary>
    public double Energy { get; private set; }

    /// <summary>Starts from the phases' ln φ; their fractions are a guess, and need not add up to the feed.</summary>
    public bool TryMinimize()
    {
        var before = double.PositiveInfinity;
        for (var pass = 0; pass < MostSubstitutions; pass++)
        {
            Substitute();
            if (!(residual > Tolerance) || (pass > 0 && residual < 0.3 && residual > 0.02 * before) || (pass > 2 && residual > before))
                break;
            before = residual;
        }

        return TryDescend();
    }

    /// <summary>
    /// Lets the last phase, which lies below the tangent plane of the others, grow from a speck. That can only lower the energy,
    /// whereas substitution may overshoot and lose the phase again.
    /// </summary>
    public bool TryGrowLastPhase()
    {
        var speck = set[set.Count - 1];
        double most = 1;
        foreach (var i in set.Present)
            most = Math.Min(most, set.Z[i] / speck.X[i]);
        speck.Fraction = 1e-4 * most;
        foreach (var phase in set.Phases[..^1])
        {
            foreach (var i in set.Present)
                phase.X[i] *= 1 - (speck.Fraction * speck.X[i] / set.Z[i]);
            phase.Fraction *= phase.Normalize();
        }

        Measure(ModelQuery.Fugacities);
        return TryDescend();
    }

    private bool TryDescend()
    {
        var hasDerivatives = false;
        for (var iteration = 0; iteration < MaxIterations && residual > Tolerance; iteration++)
        {
            if (!hasDerivatives)
                set.Evaluate(ModelQuery.Derivatives);
            var length = FindStep();

            // The last step's derivatives would be waste. A phase that the step would empty can be removed only by substitution.
            hasDerivatives = residual > 1e-7;
            if (!TryStep(length, hasDerivatives ? ModelQuery.Derivatives : ModelQuery.Fugacities) && residual < 1e-10)
                return true;
            if (length < 1 || set.MergeTwins())
            {
                Substitute();
                hasDerivatives = false;
            }
        }

        return residual < 1e-10;
    }

    private void Substitute()
    {
        do
        {
            PhaseFractions.Divide(set);
            for (var k = set.Count - 1; k >= 0; k--)
            {
                if (set[k].Fraction == 0)
                    set.RemoveAt(k);
            }
        }
        while (set.MergeTwins());

        Measure(ModelQuery.Fugacities);
    }

    /// <summary>Evaluates the phases, chooses the unknowns, and finds the energy and its gradient.</summary>
    private void Measure(ModelQuery wanted)
    {
        set.Evaluate(wanted);
        (size, residual, Energy) = (0, 0, 0);
        foreach (var i in set.Present)
        {
            var home = 0;
            for (var k = 1; k < set.Count; k++)
                home = set[k].Fraction * set[k].X[i] > set[home].Fraction * set[home].X[i] ? k : home;
            richest[i] = home;
            var potential = set[home].Potential(i);
            Energy += set.Z[i] * potential;
            for (var k = 0; k < set.Count; k++)
            {
                if (k == home || set[k].Fraction * set[k].X[i] < 1e-290)
                    continue;
                var excess = set[k].Potential(i) - potential;
                (unknowns[size], gradient[size++]) = ((i, k), excess);
                Energy += set[k].Fraction * set[k].X[i] * excess;
                residual = Math.Max(residual, Math.Abs(excess));
            }
        }

        residual = double.IsNaN(Energy) ? double.NaN : residual;
    }

    /// <summary>Sets the relative change of every mole number, and returns the share of it that empties no phase.</summary>
    private double FindStep()
    {
        for (var k = 0; k < set.Count; k++)
        {
            for (var i = 0; i < n; i++)
                (moles[(k * n) + i], changes[(k * n) + i]) = (set[k].Fraction * set[k].X[i], 0);
        }

        Span<double> scale = stackalloc double[size], step = stackalloc double[size];
        for (var v = 0; v < size; v++)
        {
            scale[v] = Math.Sqrt(moles[(unknowns[v].Phase * n) + unknowns[v].Component]);
            step[v] = -scale[v] * gradient[v];
        }

        Factor(scale);
        DenseLu.Solve(factors, [], step);
        for (var v = 0; v < size; v++)
        {
            var (i, k) = unknowns[v];
            changes[(k * n) + i] = step[v] / scale[v];
            changes[(richest[i] * n) + i] -= step[v] * scale[v] / moles[(richest[i] * n) + i];
        }

        double length = 1;
        for (var k = 0; k < set.Count; k++)
            length = Math.Min(length, 0.9 / Math.Max(-Growth(k), 0));
        return length;
    }

    /// <summary>The relative change of a phase's fraction in a whole step.</summary>
    private double Growth(int phase)
    {
        var change = Vectors.Dot(moles.AsSpan(phase * n, n), changes.AsSpan(phase * n));
        double total = 0;
        foreach (var amount in moles.AsSpan(phase * n, n))
            total += amount;
        return change / total;
    }

    /// <summary>Factors the scaled Hessian, with as much added to its diagonal as makes it positive definite.</summary>
    private void Factor(ReadOnlySpan<double> scale)
    {
        if (hessian.Length < size * size)
            (hessian, factors) = (new double[size * size], new double[size * size]);
        for (var v = 0; v < size; v++)
        {
            var (i, k) = unknowns[v];
            for (var w = 0; w < size; w++)
            {
                var (j, l) = unknowns[w];
                var inOwn = k == l ? Curvature(k, i, j) : k == richest[j] ? -Curvature(k, i, j) : 0;
                var inRichest = richest[i] == richest[j] ? Curvature(richest[i], i, j) : richest[i] == l ? -Curvature(l, i, j) : 0;
                hessian[(v * size) + w] = scale[v] * (inOwn + inRichest) * scale[w];
            }
        }

        for (double shift = 0; shift < 1e6; shift = Math.Max(4 * shift, 1e-10))
        {
            hessian.AsSpan(0, size * size).CopyTo(factors);
            for (var v = 0; v < size; v++)
                factors[(v * size) + v] += shift;
            if (DenseLu.TryFactorPositive(factors, size))
                return;
        }
    }

    /// <summary>∂ ln f[i] / ∂n[j] in one phase.</summary>
    private double Curvature(int phase, int i, int j) =>
        ((set[phase].Derivatives.LnFugacityByMoles[(i * n) + j] - 1) / set[phase].Fraction) + (i == j ? 1 / moles[(phase * n) + i] : 0);

    /// <summary>Halves the step until the energy falls. False if it never does, which leaves the phases all but where they were.</summary>
    private bool TryStep(double length, ModelQuery wanted)
    {
        var allowed = Energy + (RoundOff * (1 + Math.Abs(Energy)));
        Span<int> homes = stackalloc int[n];
        richest.CopyTo(homes);
        for (var halvings = 0; halvings < 40; halvings++, length /= 2)
        {
            if (!TryMove(length, homes))
                continue;
            Measure(wanted);
            if (Energy <= allowed)
                return true;
        }

        return false;
    }

    /// <summary>A phase's amount moves in a straight line and its composition in logarithms, in which traces are linear.</summary>
    private bool TryMove(double length, ReadOnlySpan<int> homes)
    {
        for (var k = 0; k < set.Count; k++)
        {
            var growth = Growth(k);
            var factor = 1 + (length * growth);
            foreach (var i in set.Present)
            {
                var lnChange = Math.Clamp(length * (changes[(k * n) + i] - growth) / factor, -LongestLnStep, LongestLnStep);
                set[k].X[i] = k == homes[i] ? 0 : moles[(k * n) + i] * factor * Math.Exp(lnChange);
            }
        }

        foreach (var i in set.Present)
        {
            var rest = set.Z[i];
            foreach (var phase in set.Phases)
                rest -= phase.X[i];
            if (!(rest > 0))
                return false;
            set[homes[i]].X[i] = rest;
        }

        foreach (var phase in set.Phases)
            phase.Fraction = phase.Normalize();
        return true;
    }
}
