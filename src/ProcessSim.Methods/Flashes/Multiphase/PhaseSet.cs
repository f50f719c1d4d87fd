namespace ProcessSim.Methods;

/// <summary>
/// The phases among which a feed is divided, with the room that the methods need to work on them. Each thread keeps one between
/// flashes, so that a flash allocates little but its result.
/// </summary>
internal sealed class PhaseSet : IDisposable
{
    /// <summary>A vapor and two liquids, and one more that may displace any of them.</summary>
    public const int Capacity = 4;

    [ThreadStatic]
    private static PhaseSet? spare;

    private readonly TrialPhase[] phases;
    private readonly int[] present;
    private readonly Phase?[] onlyPhase;
    private int presentCount;

    public PhaseSet(PropertyModel model)
    {
        var n = model.Components.Count;
        (Z, present, onlyPhase) = (new double[n], new int[n], new Phase?[n]);
        phases = [new(n), new(n), new(n), new(n)];
        Use(model);
    }

    public PropertyModel Model { get; private set; } = null!;

    public bool IsEquationOfState { get; private set; }

    public double[] Z { get; }

    /// <summary>The components that the feed holds.</summary>
    public ReadOnlySpan<int> Present => present.AsSpan(0, presentCount);

    public double T { get; set; }

    public double P { get; set; }

    public int Count { get; private set; }

    public ReadOnlySpan<TrialPhase> Phases => phases.AsSpan(0, Count);

    public TrialPhase? Vapor => IndexOf(Phase.Vapor) is >= 0 and var k ? phases[k] : null;

    public int LiquidCount => Count - (Vapor is null ? 0 : 1);

    public TangentPlane TangentPlane => field ??= new(this);

    public GibbsMinimizer Minimizer => field ??= new(this);

    public SpecificationNewton Newton => field ??= new(this);

    public TrialPhase this[int index] => phases[index];

    public static PhaseSet Rent(PropertyModel model, ReadOnlySpan<double> z, double t, double p)
    {
        var set = spare?.Z.Length == z.Length ? spare : new PhaseSet(model);
        spare = null;
        if (set.Model != model)
            set.Use(model);
        set.Start(z, t, p);
        return set;
    }

    public void Dispose() => spare = this;

    /// <summary>Takes a feed, with no phases yet.</summary>
    public void Start(ReadOnlySpan<double> z, double t, double p)
    {
        (T, P, Count, presentCount) = (t, p, 0, 0);
        z.CopyTo(Z);
        for (var i = 0; i < z.Length; i++)
        {
            if (z[i] > 0)
                present[presentCount++] = i;
        }
    }

    /// <summary>Takes the conditions and phases of a state, and its first bubble or drop too if that is asked for.</summary>
    public void Adopt(EquilibriumState state, bool withIncipient = false)
    {
        (T, P, Count) = (state.Temperature, state.Pressure, 0);
        withIncipient &= state.IsSaturated;
        if (state.LiquidCount == 2)
        {
            foreach (var liquid in state.Liquids)
                Add(Phase.Liquid, liquid.Fraction, liquid.State.X);
        }
        else if (state.LiquidCount == 1)
        {
            Add(Phase.Liquid, state.LiquidFraction, state.X);
        }
        else if (withIncipient)
        {
            Add(Phase.Liquid, 0, state.Liquid.Liquids[0].State.X);
        }

        if (state.VaporFraction > 0 || withIncipient)
            Add(Phase.Vapor, state.VaporFraction, state.Y);
    }

    public PhaseSet Clone()
    {
        var copy = new PhaseSet(Model);
        copy.CopyFrom(this);
        return copy;
    }

    public void CopyFrom(PhaseSet other)
    {
        Start(other.Z, other.T, other.P);
        foreach (var phase in other.Phases)
            Add(phase);
    }

    public bool Excludes(Phase phase, int component) => onlyPhase[component] is { } only && only != phase;

    public void Add(Phase kind, double fraction, ReadOnlySpan<double> x) => phases[Count++].Set(kind, fraction, x);

    public void Add(TrialPhase phase) => phases[Count++].CopyFrom(phase);

    public void RemoveAt(int index)
    {
        var removed = phases[index];
        Array.Copy(phases, index + 1, phases, index, Capacity - index - 1);
        phases[^1] = removed;
        Count--;
    }

    public int IndexOf(Phase kind)
    {
        var index = Count - 1;
        while (index >= 0 && phases[index].Kind != kind)
            index--;
        return index;
    }

    public void Evaluate(ModelQuery wanted)
    {
        foreach (var phase in Phases)
            phase.Evaluate(this, wanted);
    }

    /// <summary>Joins two phases that have become the same, if there are such.</summary>
    /// <param name="indistinct">The sum of the differences in their mole fractions below which they are one.</param>
    public bool MergeTwins(double indistinct = 1e-5)
    {
        for (var k = 1; k < Count; k++)
        {
            for (var other = 0; other < k; other++)
            {
                if (phases[k].DistanceTo(phases[other].X) >= indistinct || !HaveOneRoot(phases[k], phases[other]))
                    continue;
                phases[other].Fraction += phases[k].Fraction;
                RemoveAt(k);
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a phase of an equation of state has a liquid's root and a vapor's, so that its kind matters.</summary>
    public bool HasTwoRoots(TrialPhase phase)
    {
        Span<double> lnK = stackalloc double[Z.Length];
        Model.LnK(T, P, phase.X, phase.X, lnK, []);
        return Vectors.MaxNorm(lnK) > 1e-10;
    }

    /// <summary>Records phases that are at equilibrium and named: a vapor and two liquids at most.</summary>
    public EquilibriumState ToState()
    {
        var vapor = Vapor;
        var (first, second) = (phases[0] == vapor ? 1 : 0, IndexOf(Phase.Liquid));
        double liquid = 0;
        foreach (var phase in Phases)
        {
            liquid += phase == vapor ? 0 : phase.Fraction;
            for (var i = 0; i < Z.Length; i++)
                phase.X[i] = Excludes(phase.Kind, i) ? 0 : phase.X[i];
        }

        var isSaturated = vapor is not null && second >= 0;
        var vaporFraction = liquid < 0.5 ? 1 - liquid : vapor?.Fraction ?? 0;
        ReadOnlySpan<double> y = vapor is null ? FirstBubble(stackalloc double[Z.Length]) : vapor.X;
        if (LiquidCount == 2)
            return EquilibriumState.OfTwoLiquids(vaporFraction, Z, Liquid(first, y, isSaturated), Liquid(second, y, isSaturated));
        var x = second < 0 || vaporFraction == 0 ? Z : phases[second].X;
        return new(Model, T, P, vaporFraction, Z, x, liquid == 0 ? Z : y, isSaturated)
        {
            LiquidFraction = liquid < 0.5 ? liquid : 1 - vaporFraction,
        };
    }

    private LiquidPhase Liquid(int index, ReadOnlySpan<double> y, bool isSaturated) =>
        new(phases[index].Fraction, new(Model, T, P, 0, phases[index].X, phases[index].X, y, isSaturated));

    /// <summary>The ideal gas with the liquid's fugacities, or the feed if it has none that are volatile.</summary>
    private ReadOnlySpan<double> FirstBubble(Span<double> y)
    {
        double sum = 0;
        foreach (var i in Present)
            sum += y[i] = Excludes(Phase.Vapor, i) ? 0 : phases[0].X[i] * Math.Exp(phases[0].LnPhi[i]);
        for (var i = 0; i < y.Length; i++)
            y[i] = sum > 0 ? y[i] / sum : Z[i];
        return y;
    }

    private bool HaveOneRoot(TrialPhase one, TrialPhase other) => one.Kind == other.Kind || (IsEquationOfState && !HasTwoRoots(one));

    private void Use(PropertyModel model)
    {
        (Model, IsEquationOfState) = (model, model.Kind == ModelKind.EquationOfState);
        for (var i = 0; i < onlyPhase.Length; i++)
            onlyPhase[i] = model.Components[i].OnlyPhase;
    }
}
