namespace ProcessSim.Methods.Stages;

/// <summary>
/// All the equations of a column, scaled so that each residual is a relative error, and their Jacobian. A specification
/// takes the place of the heat balance of the condenser or the reboiler.
/// </summary>
/// <remarks>
/// A specification may read any stage, which would spoil the block-tridiagonal form. So each has one more unknown on every
/// stage: the running sum of its linearised terms, handed along the column to the stage where it is closed.
/// </remarks>
internal sealed class MeshSystem
{
    private readonly NetworkMatrix jacobian;
    private readonly int[] freeEnds;
    private readonly double[] residuals, step;
    private readonly ColumnGradient gradient;
    private readonly int components, unknowns, size;

    public MeshSystem(ColumnLayout layout)
    {
        State = new ColumnState(layout);
        freeEnds = layout.HasCondenser ? (layout.HasReboiler ? [0, layout.Last] : [0]) : (layout.HasReboiler ? [layout.Last] : []);
        (components, unknowns) = (layout.Components.Length, layout.Unknowns);
        size = unknowns + freeEnds.Length + (layout.IsVented ? 1 : 0);
        jacobian = new NetworkMatrix(layout.Stages.Length, size);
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
    public ReadOnlySpan<double> Step(int stage, Phase phase) => step.AsSpan((stage * size) + ((int)phase * components), components);

    /// <summary>The changes in a stage's <see cref="ColumnProfile.Free"/> unknowns.</summary>
    public ReadOnlySpan<double> FreeStep(int stage) => step.AsSpan((stage * size) + Layout.FreeColumn, Layout.FreeSlots);

    public double TemperatureStep(int stage) => step[(stage * size) + unknowns - 1];

    /// <summary>The change in ln(the liquid that a stage passes on), for the step that has just been found.</summary>
    public double DownflowStep(int stage)
    {
        Span<double> row = stackalloc double[unknowns];
        State.Downflow(stage).AddFlowGradient(1, row);
        return Vectors.Dot(row, step.AsSpan(stage * size, unknowns));
    }

    /// <summary>Takes a share of the step in the unknowns of a stage that are not component flows.</summary>
    public void AdvanceTemperatureAndFreeFlows(int stage, ColumnProfile from, double share, ColumnProfile to)
    {
        to.Temperature[stage] = from.Temperature[stage] + (share * TemperatureStep(stage));
        for (var slot = 0; slot < Layout.FreeSlots; slot++)
            to.Free(stage)[slot] = from.Free(stage)[slot] + (share * FreeStep(stage)[slot]);
    }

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
        for (var r = 0; r < step.Length; r++)
            step[r] = -residuals[r];
        return jacobian.TrySolve(step) && Array.TrueForAll(step, double.IsFinite);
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
            AddSpecification(specifications[s], freeEnds[s], unknowns - 1, unknowns + s, isSteady: inertia is null);
        if (Layout.FreeSlots > 0)
            AddFreeFlows();

        double largest = 0, squares = 0;
        foreach (var residual in residuals)
            (largest, squares) = (Math.Max(largest, Math.Abs(residual)), squares + (residual * residual));
        (Residual, Norm) = (largest, Math.Sqrt(squares));
        return double.IsFinite(squares);
    }

    private void AddStage(int stage, double? inertia)
    {
        var own = residuals.AsSpan(stage * size, size);
        var throughput = State.Liquid(stage).Flow + State.Vapor(stage).Flow;
        for (var i = 0; i < components; i++)
        {
            own[i] = ComponentBalance(stage, i, inertia * throughput);
            own[components + i] = StageEquations.Equilibrium(State, stage, i, jacobian.Row(stage, components + i));
        }

        var given = Layout.Stages[stage];
        var row = jacobian.Row(stage, unknowns - 1);
        if (given.Temperature is { } temperature)
            own[unknowns - 1] = GivenValues.Temperature(State, stage, temperature, row.Own);
        else if (given.BoilupRatio is { } ratio)
            own[unknowns - 1] = GivenValues.BoilupRatio(State, stage, ratio, row.Own);
        else if (given.Kind is StageKind.Tray or StageKind.SideReboiler)
            own[unknowns - 1] = HeatBalance(stage, throughput, inertia.GetValueOrDefault() * throughput);
    }

    /// <summary>
    /// Far from balance, ln(in/out) leads to flows of any size in one step. Near it, in - out is better: what the stages gain
    /// then adds up to what the column gains, however large the flows inside it.
    /// </summary>
    private double ComponentBalance(int stage, int component, double? holdup)
    {
        const double Near = 0.3;
        var row = jacobian.Row(stage, component);
        var (entering, leaving) = StageEquations.ComponentFlows(State, stage, component);
        var weight = 1 / Math.Max(entering, leaving);
        var isFar = holdup is null && weight * Math.Abs(entering - leaving) > Near;
        var (inWeight, outWeight) = isFar ? (1 / entering, 1 / leaving) : (weight, weight);

        StageEquations.AddComponentGradient(State, stage, component, inWeight, outWeight, row);
        foreach (var inflow in State.Links[stage].Inflows)
        {
            var source = jacobian.Coefficients(stage, component, inflow.Draw.Stage);
            inflow.Draw.AddFlowGradient(State, component, inWeight * inflow.Draw.FlowOf(State, component), source);
        }

        var liquid = State.Liquid(stage);
        if (holdup > 0)
            liquid.AddFractionGradient(component, -weight * holdup.Value * liquid.Fractions[component], row.Own);
        return isFar ? Math.Log(entering / leaving) : weight * StageEquations.ComponentGain(State, stage, component);
    }

    private double HeatBalance(int stage, double throughput, double holdup)
    {
        var (heat, liquid) = (unknowns - 1, State.Liquid(stage));
        var row = jacobian.Row(stage, heat);
        var weight = 1 / (throughput * Layout.EnthalpyScale);
        StageEquations.AddHeatGradient(State, stage, weight, row);
        foreach (var inflow in State.Links[stage].Inflows)
            inflow.AddEnthalpyFlowGradient(State, -weight, jacobian.Coefficients(stage, heat, inflow.Draw.Stage));
        if (holdup > 0)
        {
            // The hold-up takes up the enthalpy of what it gains, but no sensible heat, which would make the flows jump.
            liquid.AddEnthalpyGradient(weight * holdup, row.Own);
            row.Own[heat] -= weight * holdup * liquid.HeatCapacity;
        }

        return weight * (StageEquations.HeatNeeded(State, stage) - Layout.Stages[stage].Duty);
    }

    /// <summary>The equations of the vent and of the side strippers' feeds. A slot that its stage does not use stays as it is.</summary>
    private void AddFreeFlows()
    {
        for (var j = 0; j < Layout.Stages.Length; j++)
        {
            for (var slot = Layout.FreeColumn; slot < unknowns - 1; slot++)
                jacobian.Row(j, slot).Own[slot] = 1;
        }

        foreach (var transfer in Layout.Transfers)
        {
            if (!transfer.FeedsStripper)
                continue;
            var (stage, equation) = (transfer.Draw.Stage, Layout.FreeColumn + transfer.Draw.Slot);
            jacobian.Row(stage, equation).Own[equation] = 0;
            residuals[(stage * size) + equation] = GivenValues.StripperProduct(State, transfer, jacobian, equation);
        }

        if (Layout.VentSpecification is { } vent)
        {
            jacobian.Row(0, Layout.FreeColumn).Own[Layout.FreeColumn] = 0;
            AddSpecification(vent, 0, Layout.FreeColumn, size - 1, isSteady: false);
        }
    }

    /// <summary>Makes a specification one equation of a stage. Its running sum comes there from both ends.</summary>
    private void AddSpecification(Specification specification, int stage, int equation, int sum, bool isSteady)
    {
        gradient.Clear();
        residuals[(stage * size) + equation] =
            isSteady ? specification.SteadyResidual(State, gradient) : specification.Residual(State, gradient);
        jacobian.Row(stage, equation).Own[sum] = 1;
        for (int j = 0, end = Layout.Stages.Length - 1; j <= end; j++)
        {
            var row = jacobian.Row(j, sum);
            gradient[j].CopyTo(row.Own);
            row.Own[sum] = -1;
            if (j > 0 && j <= stage)
                row.Above[sum] = 1;
            if (j < end && j >= stage)
                row.Below[sum] = 1;
        }
    }
}
