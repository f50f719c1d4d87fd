namespace ProcessSim.Methods.Stages;

/// <summary>A profile with the properties of every stage, to be loaded again and again.</summary>
internal sealed class ColumnState
{
    /// <summary>Stands for the infinite K of a noncondensable, and its negative for the zero K of a nonvolatile.</summary>
    public const double LargestLnK = 250;

    private readonly PhaseState[] phases;
    private readonly StageStream[] downflows;
    private readonly Decantation?[] decantations;
    private readonly PhaseState? subcooled;
    private readonly Phase?[] onlyPhases;

    public ColumnState(ColumnLayout layout)
    {
        var count = layout.Stages.Length;
        (Layout, Profile) = (layout, new ColumnProfile(0, 0));
        Inflows = Array.ConvertAll(layout.Transfers, transfer => new Inflow(layout, transfer));
        Links = StageLinks.Of(layout, Inflows);
        (phases, downflows, decantations) = (new PhaseState[2 * count], new StageStream[count], new Decantation?[count]);
        for (var p = 0; p < phases.Length; p++)
            phases[p] = new PhaseState(layout, (Phase)(p % 2));
        foreach (var product in layout.Products)
            decantations[product.Stage] ??= product.IsDecanted ? new(layout, Links[product.Stage].Draws) : null;
        subcooled = layout.Subcooling is null ? null : new(layout, Phase.Liquid);
        onlyPhases = new Phase?[layout.Components.Length];
        for (var i = 0; i < onlyPhases.Length && !layout.IsExtraction; i++)
            onlyPhases[i] = layout.Components[i].OnlyPhase;
    }

    public ColumnLayout Layout { get; }

    /// <summary>For each stage.</summary>
    public StageLinks[] Links { get; }

    /// <summary>For each of the layout's transfers.</summary>
    public Inflow[] Inflows { get; }

    /// <summary>The profile that was last loaded.</summary>
    public ColumnProfile Profile { get; private set; }

    public PhaseState this[int stage, Phase phase] => phases[(2 * stage) + (int)phase];

    /// <summary>A stage's liquid at its bubble point, before one of two liquids is drawn from it.</summary>
    public PhaseState Liquid(int stage) => phases[2 * stage];

    public PhaseState Vapor(int stage) => phases[(2 * stage) + 1];

    /// <summary>The liquid as it settles: that of the stage, or a subcooled condensate.</summary>
    public PhaseState Settled(int stage) => stage == 0 && subcooled is not null ? subcooled : Liquid(stage);

    /// <summary>The liquid that a stage passes on. That of a condenser is the reflux.</summary>
    public StageStream Downflow(int stage) => downflows[stage];

    /// <summary>The liquid or the vapor that a stage passes on.</summary>
    public StageStream Outflow(int stage, Phase phase) => phase == Phase.Liquid ? Downflow(stage) : Vapor(stage);

    public Decantation DecantationOf(int stage) => decantations[stage]!;

    /// <summary>The share of a vented condenser's products that is liquid or vapor. Its free unknown is ln(vent/distillate).</summary>
    public double OverheadShare(Phase phase) => 1 / (1 + Math.Exp((phase == Phase.Vapor ? -1 : 1) * Profile.Free(0)[0]));

    /// <summary>Adds weight × the gradient of ln(<see cref="OverheadShare"/>).</summary>
    public void AddOverheadShareGradient(Phase phase, double weight, Span<double> row) =>
        row[Layout.FreeColumn] += weight * (phase == Phase.Vapor ? OverheadShare(Phase.Liquid) : -OverheadShare(Phase.Vapor));

    /// <summary>Evaluates every stage. False if one has no two distinct phases.</summary>
    public bool Load(ColumnProfile profile)
    {
        var valid = true;
        for (var j = 0; j < profile.Stages; j++)
            valid &= Load(profile, j);
        return valid;
    }

    /// <summary>Evaluates one stage, and what is drawn from it. False if it has no two distinct phases.</summary>
    public bool Load(ColumnProfile profile, int stage)
    {
        Profile = profile;
        var (temperature, pressure) = (profile.Temperature[stage], Layout.Stages[stage].Pressure);
        var throughput = profile.Total(stage, Phase.Liquid) + profile.Total(stage, Phase.Vapor);
        if (!(temperature > 0 && double.IsFinite(temperature + throughput)))
            return false;
        if (profile.HasTwoLiquids)
            Layout.Splitting.TurnOn();
        Liquid(stage).Load(profile.Liquid(stage), temperature, pressure);
        Vapor(stage).Load(profile.Vapor(stage), temperature, pressure);
        if (stage == 0 && Layout.Subcooling is { } subcooling)
        {
            (var cold, subcooled!.TemperatureSlope) = subcooling.Below(temperature);
            if (cold <= 0)
                return false;
            subcooled.Load(profile.Liquid(stage), cold, pressure);
        }

        profile.HasTwoLiquids |= Settled(stage).Liquids is not null || Liquid(stage).Liquids is not null;
        Decant(stage);
        if (stage == 0)
            profile.RefluxShare = downflows[0].Flow / Liquid(0).Flow;
        if (!(downflows[stage].Flow > 0))
            return false;
        foreach (var inflow in Inflows)
        {
            if (inflow.Draw.Stage == stage && !inflow.Load(this))
                return false;
        }

        return Layout.IsExtraction ? !AreAlike(stage) : Layout.Model.Kind != ModelKind.EquationOfState || !IsTrivial(stage);
    }

    /// <summary>Takes new total flows from a profile whose compositions and temperatures are those already loaded.</summary>
    public void LoadFlows(ColumnProfile profile)
    {
        for (var p = 0; p < phases.Length; p++)
            phases[p].Flow = profile.Total(p / 2, (Phase)(p % 2));
        subcooled?.Flow = Liquid(0).Flow;
        for (var j = 0; j < downflows.Length; j++)
            Decant(j);
    }

    /// <summary>Turns the layout's splitting on if it is off and a liquid that is loaded would split. True if it did.</summary>
    public bool DiscoverSecondLiquid()
    {
        if (!Layout.Splitting.IsBlind)
            return false;
        var split = new LiquidSplit(Layout.Flash);
        bool Splits(PhaseState liquid, int stage) =>
            liquid.Temperature > 0 && split.Find(liquid.Temperature, Layout.Stages[stage].Pressure, liquid.Composition);

        var isFound = subcooled is not null && Splits(subcooled, 0);
        for (var j = 0; j < downflows.Length && !isFound; j++)
            isFound = Layout.Stages[j].Kind != StageKind.OpenSteam && Splits(Liquid(j), j);
        if (isFound)
            Layout.Splitting.TurnOn();
        return isFound;
    }

    /// <summary>
    /// Two liquids are followed from one load to the next, so they may no longer be the best pair. This has the next load seek them
    /// afresh. False if no stage has two.
    /// </summary>
    public bool ForgetLiquids()
    {
        if (!Profile.HasTwoLiquids)
            return false;
        subcooled?.ForgetLiquids();
        foreach (var phase in phases)
            phase.ForgetLiquids();
        return true;
    }

    public double LnK(int stage, int component) => onlyPhases[component] switch
    {
        Phase.Vapor => LargestLnK,
        Phase.Liquid => -LargestLnK,
        _ => Math.Clamp(Liquid(stage).LnFugacity(component) - Vapor(stage).LnFugacity(component), -LargestLnK, LargestLnK),
    };

    /// <summary>∂ ln K / ∂T.</summary>
    public double LnKSlope(int stage, int component) => onlyPhases[component] is not null ? 0
        : Liquid(stage).LnFugacitySlope(component) - Vapor(stage).LnFugacitySlope(component);

    /// <summary>Adds weight × the gradient of ln K to a row over the stage's unknowns.</summary>
    public void AddLnKGradient(int stage, int component, double weight, Span<double> row)
    {
        if (onlyPhases[component] is not null)
            return;
        Liquid(stage).AddFugacityGradient(component, weight, row);
        Vapor(stage).AddFugacityGradient(component, -weight, row);
    }

    /// <summary>A component's flow in all the products but one, in mol/s.</summary>
    public double FlowElsewhere(Product? product, int component)
    {
        double sum = 0;
        foreach (var other in Layout.Products)
            sum += ReferenceEquals(other, product) ? 0 : other.FlowOf(this, component);
        return sum;
    }

    private void Decant(int stage) => downflows[stage] = decantations[stage]?.Divide(Settled(stage)) ?? Settled(stage);

    /// <summary>
    /// T ∂ ln K/∂T is a partial latent heat over RT, which vanishes when both phases lie on one root of the equation.
    /// </summary>
    private bool IsTrivial(int stage)
    {
        const double SmallestLatentHeat = 0.05;
        double latent = 0;
        for (var i = 0; i < Layout.Components.Length; i++)
        {
            var slope = Liquid(stage).LnFugacitySlope(i) - Vapor(stage).LnFugacitySlope(i);
            latent += Liquid(stage).Fractions[i] * slope;
        }

        return !(latent * Profile.Temperature[stage] > SmallestLatentHeat);
    }

    /// <summary>Two equal liquids meet the equations of an extractor's stage too.</summary>
    private bool AreAlike(int stage)
    {
        const double SmallestDifference = 0.01;
        double difference = 0;
        for (var i = 0; i < Layout.Components.Length; i++)
            difference += Math.Abs(Liquid(stage).Fractions[i] - Vapor(stage).Fractions[i]);
        return !(difference > SmallestDifference);
    }
}
