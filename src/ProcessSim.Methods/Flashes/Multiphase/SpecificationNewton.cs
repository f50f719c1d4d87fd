namespace ProcessSim.Methods;

/// <summary>
/// Newton's method on a fixed set of phases that must meet a specification. The unknowns are ln K of each phase against the first,
/// the fractions β, and ln T or ln P; then x = z K / Σ β K. The equations are equal fugacities, ln Σx = 0 for each phase, and the
/// specification. They stay regular where a fraction is zero, and where three phases of a binary hold the temperature still.
/// </summary>
internal sealed class SpecificationNewton(PhaseSet set) : INewtonSystem
{
    private const double Tolerance = 2e-12, MaxLnTStep = 0.06, MaxLnPStep = 1, Probe = 1e-7;
    private const int MaxIterations = 40, MostOvershoots = 3;

    private readonly int n = set.Z.Length;
    private readonly double[] totals = new double[PhaseSet.Capacity], weights = new double[set.Z.Length];
    private double[] unknowns = [], origin = [], residuals = [], step = [], jacobian = [];
    private FlashSpecification specification;
    private int m, size, overshoots;

    public bool HasConverged { get; private set; }

    public double Norm { get; private set; }

    /// <summary>After a failure, the phase that the steps kept trying to empty, or -1.</summary>
    public int Leaving { get; private set; }

    private int Condition => size - 1;

    private double EnergyScale => 10 * PropertyModel.GasConstant * set.T;

    /// <summary>Starts from the set's conditions and phases, and leaves the answer there. No fraction goes below zero.</summary>
    public bool TrySolve(FlashSpecification wanted)
    {
        (specification, m, overshoots, Leaving) = (wanted, set.Present.Length, 0, -1);
        size = ((set.Count - 1) * m) + set.Count + 1;
        if (unknowns.Length < size)
        {
            (unknowns, origin, residuals, step) = (new double[size], new double[size], new double[size], new double[size]);
            jacobian = new double[size * size];
        }

        (set.T, set.P) = wanted.Saturation.Conditions(wanted.FindsTemperature ? set.T : set.P);
        set.Evaluate(ModelQuery.Fugacities);
        for (var k = 0; k < set.Count; k++)
        {
            unknowns[FractionAt(k)] = set[k].Fraction;
            for (var a = 0; a < m && k > 0; a++)
                unknowns[LnKAt(k, a)] = StartingLnK(set[k], set[0], set.Present[a]);
        }

        unknowns[Condition] = Math.Log(wanted.FindsTemperature ? set.T : set.P);
        return TryEvaluate() && DampedNewton.TryConverge(this, MaxIterations, maxHalvings: 6, setback: 3);
    }

    public double FindStep()
    {
        Linearize();
        for (var row = 0; row < size; row++)
            (origin[row], step[row]) = (unknowns[row], -residuals[row]);
        if (!DenseLu.TrySolve(jacobian.AsSpan(0, size * size), step.AsSpan(0, size)))
            return 0;

        var share = Math.Min(1, (specification.FindsTemperature ? MaxLnTStep : MaxLnPStep) / Math.Abs(step[Condition]));
        var emptied = -1;
        for (var k = 0; k < set.Count; k++)
        {
            var (fraction, change) = (unknowns[FractionAt(k)], step[FractionAt(k)]);
            if (fraction + change < 0 && !IsPrescribed(k) && (emptied < 0 || fraction / change > Emptying(emptied)))
                emptied = k;
            for (var a = 0; a < m && k > 0; a++)
                share = Math.Min(share, LongestStep(k, a) / Math.Abs(step[LnKAt(k, a)]));
        }

        overshoots = emptied < 0 ? 0 : overshoots + 1;
        Leaving = emptied;
        return overshoots > MostOvershoots ? 0 : share;
    }

    public bool TryStep(double share)
    {
        for (var row = 0; row < size; row++)
            unknowns[row] = origin[row] + (share * step[row]);
        for (var k = 0; k < set.Count; k++)
            unknowns[FractionAt(k)] = Math.Max(unknowns[FractionAt(k)], 0.05 * origin[FractionAt(k)]);
        return TryEvaluate();
    }

    /// <summary>From the compositions where they show it, which keeps two liquids as far apart as they are.</summary>
    private static double StartingLnK(TrialPhase phase, TrialPhase reference, int i) =>
        Math.Min(phase.X[i], reference.X[i]) > 1e-6 ? Math.Log(phase.X[i] / reference.X[i]) : reference.LnPhi[i] - phase.LnPhi[i];

    private int LnKAt(int phase, int present) => ((phase - 1) * m) + present;

    private int FractionAt(int phase) => ((set.Count - 1) * m) + phase;

    private double Emptying(int phase) => unknowns[FractionAt(phase)] / step[FractionAt(phase)];

    /// <summary>A given vapor fraction fixes the vapor's amount, and the liquid's too if there is one.</summary>
    private bool IsPrescribed(int phase) => specification.IsVaporFraction && (set[phase].Kind == Phase.Vapor || set.Count == 2);

    /// <summary>A trace may move further than a main component.</summary>
    private double LongestStep(int phase, int present) => 1 + (Math.Abs(unknowns[LnKAt(phase, present)]) / 3);

    private bool TryEvaluate()
    {
        var unknown = Math.Exp(unknowns[Condition]);
        if (!(unknown > specification.Saturation.Lowest && unknown < specification.Saturation.Highest))
            return false;
        (set.T, set.P) = specification.Saturation.Conditions(unknown);
        Divide();
        set.Evaluate(specification.IsVaporFraction ? ModelQuery.Derivatives : ModelQuery.Enthalpies);
        for (var k = 0; k < set.Count; k++)
        {
            residuals[FractionAt(k)] = Math.Log(totals[k]);
            for (var a = 0; a < m && k > 0; a++)
                residuals[LnKAt(k, a)] = unknowns[LnKAt(k, a)] + set[k].LnPhi[set.Present[a]] - set[0].LnPhi[set.Present[a]];
        }

        residuals[Condition] = Miss();
        var balances = Vectors.MaxNorm(residuals.AsSpan(FractionAt(0), set.Count + 1));
        HasConverged = Vectors.MaxNorm(residuals.AsSpan(0, size)) < Tolerance && balances < Tolerance / 10;
        return double.IsFinite(Norm = Vectors.Norm(residuals.AsSpan(0, size)));
    }

    /// <summary>Brings the compositions into line with K and β.</summary>
    private void Divide()
    {
        foreach (var phase in set.Phases)
            Array.Clear(phase.X);
        for (var a = 0; a < m; a++)
        {
            var (i, sum) = (set.Present[a], 0.0);
            for (var k = 0; k < set.Count; k++)
                sum += unknowns[FractionAt(k)] * (set[k].X[i] = k == 0 ? 1 : Math.Exp(unknowns[LnKAt(k, a)]));
            foreach (var phase in set.Phases)
                phase.X[i] *= set.Z[i] / sum;
        }

        for (var k = 0; k < set.Count; k++)
            (set[k].Fraction, totals[k]) = (unknowns[FractionAt(k)], set[k].Normalize());
    }

    /// <summary>The specification's residual: an enthalpy over 10 RT, an entropy over 10 R.</summary>
    private double Miss()
    {
        if (specification.IsVaporFraction)
            return set.Vapor!.Fraction - specification.Value;
        if (specification.Quantity == Specified.Entropy)
            return set.T * (Entropy(set.T) - specification.Value) / EnergyScale;
        double enthalpy = 0;
        for (var k = 0; k < set.Count; k++)
            enthalpy += set[k].Fraction * totals[k] * set[k].Derivatives.Enthalpy;
        return (enthalpy - specification.Value) / EnergyScale;
    }

    private double Entropy(double t)
    {
        double sum = 0;
        for (var k = 0; k < set.Count; k++)
            sum += set[k].Fraction * totals[k] * (set.Model.Entropy(set[k].Kind, t, set.P, set[k].X) ?? double.NaN);
        return sum;
    }

    private void Linearize()
    {
        Array.Clear(jacobian, 0, size * size);
        Span<double> byCondition = stackalloc double[n];
        for (var k = 0; k < set.Count; k++)
        {
            set[k].X.CopyTo(weights, 0);
            AddComposition(Row(FractionAt(k)), k);
            SlopeOfLnPhi(set[k], byCondition);
            for (var a = 0; a < m; a++)
                AddFugacity(k, a, byCondition[set.Present[a]]);
        }

        if (specification.IsVaporFraction)
            Row(Condition)[FractionAt(set.IndexOf(Phase.Vapor))] = 1;
        else
            AddEnergy(Row(Condition));
    }

    private Span<double> Row(int equation) => jacobian.AsSpan(equation * size, size);

    /// <summary>Adds the change of a component's ln φ in one phase to each equation that holds it.</summary>
    private void AddFugacity(int phase, int present, double byCondition)
    {
        var byMoles = set[phase].Derivatives.LnFugacityByMoles.Slice(set.Present[present] * n, n);
        var sign = phase == 0 ? -1 : 1;
        foreach (var j in set.Present)
            weights[j] = sign * byMoles[j] * set[phase].X[j];
        for (var k = 1; k < set.Count; k++)
        {
            if (phase != 0 && phase != k)
                continue;
            var row = Row(LnKAt(k, present));
            AddComposition(row, phase);
            row[Condition] += sign * byCondition;
            row[LnKAt(k, present)] += phase == k ? 1 : 0;
        }
    }

    /// <summary>At equilibrium, moving matter between phases changes T S as it changes H.</summary>
    private void AddEnergy(Span<double> row)
    {
        double heatCapacity = 0;
        for (var k = 0; k < set.Count; k++)
        {
            var (phase, moles) = (set[k], set[k].Fraction * totals[k]);
            foreach (var j in set.Present)
                weights[j] = moles * phase.X[j] * phase.Derivatives.PartialEnthalpy[j] / EnergyScale;
            AddComposition(row, k);
            row[FractionAt(k)] += totals[k] * phase.Derivatives.Enthalpy / EnergyScale;
            heatCapacity += moles * phase.Derivatives.HeatCapacity;
        }

        // A model's latent heats need not agree with the slopes of its vapor pressures, so T dS/dT need not be dH/dT.
        if (specification.Quantity == Specified.Entropy)
            heatCapacity = (Entropy(set.T * (1 + Probe)) - Entropy(set.T)) / Probe;
        row[Condition] = heatCapacity * set.T / EnergyScale;
    }

    /// <summary>Adds Σ weight × Δ ln x of one phase to a row, where Δ ln x = Δ ln K - Σ (x / z)(β Δ ln K + Δβ) over the phases.</summary>
    private void AddComposition(Span<double> row, int phase)
    {
        var present = set.Present;
        for (var k = 0; k < set.Count; k++)
        {
            var (x, fraction, byFraction) = (set[k].X, set[k].Fraction, 0.0);
            for (var a = 0; a < m; a++)
            {
                var j = present[a];
                var term = weights[j] / set.Z[j] * totals[k] * x[j];
                byFraction -= term;
                if (k > 0)
                    row[LnKAt(k, a)] += (k == phase ? weights[j] : 0) - (fraction * term);
            }

            row[FractionAt(k)] += byFraction;
        }
    }

    /// <summary>∂ ln φ by ln T or by ln P.</summary>
    private void SlopeOfLnPhi(TrialPhase phase, Span<double> slope)
    {
        var probe = phase.Kind == Phase.Liquid ? Probe : -Probe;
        if (!specification.FindsTemperature)
            set.Model.LnFugacity(phase.Kind, set.T, set.P * Math.Exp(probe), phase.X, slope);
        foreach (var i in set.Present)
        {
            var isHeld = phase.LnPhi[i] != phase.Derivatives.LnFugacity[i];
            slope[i] = isHeld ? 0
                : specification.FindsTemperature ? set.T * phase.Derivatives.LnFugacityByTemperature[i]
                : (slope[i] - phase.LnPhi[i]) / probe;
        }
    }
}
