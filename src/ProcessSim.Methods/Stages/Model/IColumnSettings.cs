namespace ProcessSim.Methods.Stages;

/// <summary>The settings of <see cref="StagedColumn{TResults}"/>, for code that does not care which results it has.</summary>
internal interface IColumnSettings
{
    CondenserKind Condenser { get; }

    ReboilerKind Reboiler { get; }

    int? Stages { get; }

    IReadOnlyList<int>? FeedStage { get; }

    IReadOnlyList<double>? Q { get; }

    double? PressureDrop { get; }

    IReadOnlyList<ColumnInternals>? Internals { get; }

    bool PredictsMurphree => MurphreeVapor?.First is { IsFirst: false };

    IReadOnlyDictionary<string, StageDraw>? SideDraws { get; }

    IReadOnlyDictionary<string, Pumparound>? Pumparounds { get; }

    IReadOnlyDictionary<string, SideStripper>? SideStrippers { get; }

    IReadOnlyDictionary<int, double>? StageDuties { get; }

    Either<Either<double, MurphreeSource>, IReadOnlyDictionary<int, double>>? MurphreeVapor { get; }

    Either<double, EfficiencyCorrelation>? OverallEfficiency { get; }

    IReadOnlyList<ProductSpecification> Products { get; }

    double? RefluxRatio { get; }

    double? RefluxFactor { get; }

    FlowRate? RefluxFlow { get; }

    double? RefluxTemperature { get; }

    double? RefluxSubcooling { get; }

    FlowRate? VentFlow { get; }

    double? BoilupRatio { get; }

    double? CondenserDuty { get; }

    double? ReboilerDuty { get; }

    IReadOnlyDictionary<int, double>? StageTemperature { get; }

    Component? LightKey { get; }

    Component? HeavyKey { get; }

    GillilandFit Gilliland { get; }

    double TraySpacing { get; }

    double FloodingFraction { get; }
}
