namespace ProcessSim.Units.Control;

/// <summary>A stream that leaves the column.</summary>
/// <param name="Name">Its outlet.</param>
/// <param name="Stage">The position of the stage that it leaves.</param>
/// <param name="Phase">The phase of that stage whose composition it has.</param>
/// <param name="Rate">A side draw's given flow. Null for the distillate and the bottoms.</param>
internal sealed record Product(string Name, int Stage, Phase Phase, FlowRate? Rate = null);

/// <summary>The solved column with the kinds of its ends and its products. A position is an index into its stages.</summary>
internal sealed class SteadyColumn
{
    private readonly ControlledColumn settings;

    public SteadyColumn(ControlledColumn settings, SolvedColumn solved, Flash flash)
    {
        (this.settings, Solved, Flash, Stages) = (settings, solved, flash, [.. solved.Stages]);
        Distillate = new("distillate", 0, Condenser == CondenserKind.Total ? Phase.Liquid : Phase.Vapor);
        Bottoms = new("bottoms", Last, Reboiler == ReboilerKind.Total ? Phase.Vapor : Phase.Liquid);
        HasTwoLiquids = Array.Exists(Stages, stage => stage.LiquidCount == 2);
        SideDraws = [.. settings.SideDraws?.Select(draw => Draw(draw.Key, draw.Value)) ?? []];
    }

    public SolvedColumn Solved { get; }

    public Flash Flash { get; }

    public PropertyModel Model => Flash.Model;

    public SolvedStage[] Stages { get; }

    public int Last => Stages.Length - 1;

    /// <summary>The position of the last counted stage. A total reboiler or a steam inlet below it holds no liquid.</summary>
    public int Sump => IsCounted(Last) ? Last : Last - 1;

    public Product Distillate { get; }

    public Product Bottoms { get; }

    public Product[] SideDraws { get; }

    public CondenserKind Condenser => settings.Condenser;

    public ReboilerKind Reboiler => settings.Reboiler;

    public bool HasCondenser => Condenser != CondenserKind.None;

    /// <summary>Whether the boil-up is free: there is a reboiler or open steam.</summary>
    public bool HasReboiler => Reboiler != ReboilerKind.None;

    public bool HasSteam => Reboiler == ReboilerKind.OpenSteam;

    public bool HasTwoLiquids { get; }

    /// <summary>All the feeds together, in mol/s.</summary>
    public double FeedFlow => Solved.Feeds.Sum(feed => feed.Stream.Flow);

    /// <summary>The size of a latent heat, in J/mol.</summary>
    public double EnthalpyScale => Model.HasEnthalpy ? 3e4 : 1;

    /// <summary>The position of the stage that the user calls by this number.</summary>
    public int PositionOf(int number) => number - Stages[0].Number;

    public bool IsCounted(int stage) => Stages[stage].Number >= 1 && Stages[stage].Number <= Solved.Results.Stages;

    /// <summary>The temperature of the top stage's liquid, in K, if it would boil at this one.</summary>
    public double RefluxTemperature(double bubblePoint) =>
        Math.Min(settings.RefluxTemperature ?? bubblePoint, bubblePoint - (settings.RefluxSubcooling ?? 0));

    /// <summary>What leaves a stage, in mol/s.</summary>
    public double Throughput(int stage) => Stages[stage].Flow(Phase.Liquid) + Stages[stage].Flow(Phase.Vapor);

    public double LargestFlow(Phase phase) => Stages.Max(stage => stage.Flow(phase));

    /// <summary>The enthalpy and the heat capacity of one phase of a stage.</summary>
    public PhaseDerivatives Properties(int stage, Phase phase)
    {
        var properties = new PhaseDerivatives(Model.Components.Count);
        Model.Differentiate(phase, Stages[stage].Temperature, Stages[stage].Pressure, Stages[stage].Composition(phase), properties);
        return properties;
    }

    private Product Draw(string name, StageDraw draw) =>
        new(name, PositionOf(draw.Stage.First), draw.Phase == DrawPhase.Vapor ? Phase.Vapor : Phase.Liquid, draw.Flow);
}
