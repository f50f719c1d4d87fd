namespace ProcessSim.Methods.Stages;

/// <summary>
/// All the equations of a column, scaled so that each residual is a relative error, and their Jacobian. A specification
/// takes the place of the heat balance of the condenser or the reboiler.
/// </summary>
/// <remarks>
/// A specification may read any stage, which would spoil the block-tridiagonal form. So each has one more unknown on every
/// stage: the running sum of its linearised terms, handed along the column to the end where it is closed.
/// </remarks>
internal sealed class MeshSystem
{
    private readonly BlockTridiagonal jacobian;
    private readonly int[] freeEnds;
    private readonly double[] residuals, step;
    private readonly ColumnGradient gradient;
    private readonly int components, unknowns, size;

    public MeshSystem(ColumnLayout layout)
    {
        State = new ColumnState(layout);
        freeEnds = [.. Enumerable.Range(0, layout.Stages.Length).Where(j => layout.Stages[j].Kind != StageKind.Tray)];
        (components, unknowns, size) = (layout.Components.Length, layout.Unknowns, layout.Unknowns + freeEnds.Length);
        jacobian = new BlockTridiagonal(layout.Stages.Length, size);
        (residuals, step) = (new double[layout.Stages.Length * size], new double[layout.Stages.Length * size]);
        gradient = new ColumnGradient(layout);
    }

    public ColumnState State { get; }

    public ColumnLayout Layout => State.Layout;

    /// <summary>The largest residual of the last evaluation.</summary>
    public double Residual { get; private set; }

    /// <summary>The root of the sum of the squared residuals of the last evaluation.</summary>
    public double Norm { get; private set; }

    /// <summary>The change in ln(total flow) that changes in ln(component flow) make, to first order.</summary>
    public static double TotalStep(ReadOnlySpan<double> flows, ReadOnlySpan<double> step)
    {
        double total = 0, change = 0;
        for (var i = 0; i < flows.Length; i++)
            (total, change) = (total + flows[i], change + (flows[i] * step[i]));
        return change / total;
    }

    /// <summary>The changes in a stage's ln l or ln v that <see cref="FindStep"/> found.</summary>
    public ReadOnlySpan<double> Step(int stage, Phase phase) =>
        step.AsSpan((stage * size) + ((int)phase * components), components);

    public double TemperatureStep(int stage) => step[(stage * size) + unknowns - 1];

    /// <summary>Evaluates the steady equations.</summary>
    /// <returns>False if the profile is not physical.</returns>
    public bool Evaluate(ColumnProfile profile, Specification[] specifications) => Evaluate(profile, specifications, null);

    /// <summary>Evaluates one implicit step in time.</summary>
    /// <param name="profile">The profile at the start of the step.</param>
    /// <param name="specifications">What is held.</param>
    /// <param name="inertia">A stage's residence time over the length of the step.</param>
    public bool EvaluateTransient(ColumnProfile profile, Specification[] specifications, double inertia) =>
        Evaluate(profile, specifications, inertia);

    /// <summary>Solves the linearised equations of the last evaluation, once. False if they are singular.</summary>
    public bool FindStep()
    {
        if (!jacobian.Factor())
            return false;
        for (var r = 0; r < step.Length; r++)
            step[r] = -residuals[r];
        jacobian.Solve(step);
        return Array.TrueForAll(step, double.IsFinite);
    }

    /// <summary>The largest error in a component's balance over the whole column, relative to that component's flow.</summary>
    public double Imbalance()
    {
        double worst = 0;
        for (var i = 0; i < components; i++)
        {
            var supplied = Layout.TotalFeed[i] + (i == Layout.SteamComponent ? State.Vapor(Layout.Last).Flow : 0);
            worst = Math.Max(worst, Math.Abs((State.FlowElsewhere(null, i) / supplied) - 1));
        }

        return worst;
    }

    private bool Evaluate(ColumnProfile profile, Specification[] specifications, double? inertia)
    {
        if (!State.Load(profile))
            return false;
        jacobian.Clear();
        for (var j = 0; j < profile.Stages; j++)
            AddStage(j, inertia);
        for (var s = 0; s < freeEnds.Length; s++)
            AddSpecification(s, specifications[s], isSteady: inertia is null);

        double largest = 0, squares = 0;
        foreach (var residual in residuals)
            (largest, squares) = (Math.Max(largest, Math.Abs(residual)), squares + (residual * residual));
        (Residual, Norm) = (largest, Math.Sqrt(squares));
        return double.IsFinite(squares);
    }

    private StageRow Row(int stage, int equation) => new(jacobian.Row(stage, equation), size);

    private void AddStage(int stage, double? inertia)
    {
        var own = residuals.AsSpan(stage * size, size);
        var (liquid, throughput) = (State.Liquid(stage), State.Liquid(stage).Flow + State.Vapor(stage).Flow);
        var holdup = inertia.GetValueOrDefault() * throughput;
        for (var i = 0; i < components; i++)
        {
            own[i] = ComponentBalance(stage, i, inertia is null ? null : holdup);
            own[components + i] = StageEquations.Equilibrium(State, stage, i, Row(stage, components + i));
        }

        if (Layout.Stages[stage].Kind != StageKind.Tray)
            return;
        var row = Row(stage, unknowns - 1);
        var weight = 1 / (throughput * Layout.EnthalpyScale);
        own[unknowns - 1] = weight * (StageEquations.HeatNeeded(State, stage) - Layout.Stages[stage].Duty);
        StageEquations.AddHeatGradient(State, stage, weight, row);
        if (holdup > 0)
        {
            // The hold-up takes up the enthalpy of what it gains, but no sensible heat, which would make the flows jump.
            liquid.AddEnthalpyGradient(weight * holdup, row.Own);
            row.Own[unknowns - 1] -= weight * holdup * liquid.HeatCapacity;
        }
    }

    /// <summary>
    /// Far from balance, ln(in/out) leads to flows of any size in one step. Near it, in - out is better: what the stages gain
    /// then adds up to what the column gains, however large the flows inside it.
    /// </summary>
    private double ComponentBalance(int stage, int component, double? holdup)
    {
        const double Near = 0.3;
        var row = Row(stage, component);
        var (entering, leaving) = StageEquations.ComponentFlows(State, stage, component);
        var (liquid, weight) = (State.Liquid(stage), 1 / Math.Max(entering, leaving));
        if (holdup is null && weight * Math.Abs(entering - leaving) > Near)
        {
            StageEquations.AddComponentGradient(State, stage, component, 1 / entering, 1 / leaving, row);
            return Math.Log(entering / leaving);
        }

        StageEquations.AddComponentGradient(State, stage, component, weight, weight, row);
        if (holdup > 0)
            liquid.AddFractionGradient(component, -weight * holdup.Value * liquid.Fractions[component], row.Own);
        return weight * StageEquations.ComponentGain(State, stage, component);
    }

    private void AddSpecification(int index, Specification specification, bool isSteady)
    {
        var (end, sum) = (freeEnds[index], unknowns + index);
        gradient.Clear();
        residuals[(end * size) + unknowns - 1] =
            isSteady ? specification.SteadyResidual(State, gradient) : specification.Residual(State, gradient);
        Row(end, unknowns - 1).Own[sum] = 1;
        for (var j = 0; j <= Layout.Last; j++)
        {
            var row = Row(j, sum);
            gradient[j].CopyTo(row.Own);
            row.Own[sum] = -1;
            if (j != Layout.Last - end)
                (end == 0 ? row.Below : row.Above)[sum] = 1;
        }
    }
}
