namespace ProcessSim.Methods.Stages;

/// <summary>What a <see cref="Stage"/> is. Every kind has the same unknowns: a liquid, a vapor and a temperature.</summary>
internal enum StageKind
{
    /// <summary>A tray, with a given duty.</summary>
    Tray,
    /// <summary>An equilibrium stage whose duty follows from a specification.</summary>
    PartialCondenser,
    /// <summary>
    /// Its liquid is the reflux. Its vapor is the first bubble of that liquid, with the flow of the distillate.
    /// </summary>
    TotalCondenser,
    /// <summary>An equilibrium stage whose duty follows from a specification.</summary>
    PartialReboiler,
    /// <summary>Its vapor is the boil-up. Its liquid is the first drop of that vapor, with the flow of the bottoms.</summary>
    TotalReboiler,
    /// <summary>Its vapor is the steam, and the liquid passes through it unchanged.</summary>
    OpenSteam,
    /// <summary>The last stage of a side stripper, with a given duty or boil-up ratio.</summary>
    SideReboiler,
}

/// <summary>One place in the column and what is given there.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Number">
/// As the user counts: 0 for a total condenser, one past the last stage for a total reboiler or steam.
/// </param>
/// <param name="Pressure">In Pa.</param>
/// <param name="Feed">The flow of each of <see cref="ColumnLayout.Components"/> that is fed here, in mol/s.</param>
internal sealed record Stage(StageKind Kind, int Number, double Pressure, double[] Feed)
{
    /// <summary>
    /// The enthalpy flow of the feeds, in W. With no enthalpies it is their vapor flow: see <see cref="PhaseState"/>.
    /// </summary>
    public double FeedEnthalpy { get; init; }

    /// <summary>The part of the feeds that is vapor, in mol/s.</summary>
    public double FeedVapor { get; init; }

    /// <summary>Heat put into a tray, in W.</summary>
    public double Duty { get; init; }

    /// <summary>Murphree's vapor efficiency.</summary>
    public double Efficiency { get; init; } = 1;

    /// <summary>In place of a duty: the temperature that it is held at, in K.</summary>
    public double? Temperature { get; init; }

    /// <summary>In place of a duty: the vapor over the liquid that leaves it.</summary>
    public double? BoilupRatio { get; init; }

    /// <summary>The side stripper that it belongs to, from whose top <see cref="Number"/> then counts.</summary>
    public string? Stripper { get; init; }

    /// <summary>Whether the user counts it among the column's stages.</summary>
    public bool IsCounted => Stripper is null && Kind is StageKind.Tray or StageKind.PartialCondenser or StageKind.PartialReboiler;

    /// <summary>With a share of its duty and, in a side stripper, of its steam.</summary>
    public Stage WithLoad(double share) => Stripper is null ? this with { Duty = share * Duty } : this with
    {
        Duty = share * Duty,
        Feed = Array.ConvertAll(Feed, flow => share * flow),
        FeedVapor = share * FeedVapor,
        FeedEnthalpy = share * FeedEnthalpy,
    };

    public override string ToString() => Kind switch
    {
        _ when Stripper is not null => $"stage {Number} of the side stripper '{Stripper}'",
        StageKind.Tray => $"stage {Number}",
        StageKind.PartialCondenser or StageKind.TotalCondenser => "the condenser",
        StageKind.OpenSteam => "the steam inlet",
        _ => "the reboiler",
    };
}
