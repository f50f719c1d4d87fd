namespace ProcessSim.Engine;

/// <summary>A feed, or a guess for a recycle, as it is written.</summary>
internal sealed record FeedSettings
{
    [Setting("The total flow: by moles, mass or volume, as standard gas (Nm3/h, scfm), or as barrels of liquid at 60 °F.", Min = 0)]
    public FeedFlow? Flow { get; init; }

    [Setting("Each component's flow, in place of flow and composition.")]
    public IReadOnlyDictionary<Component, FlowRate>? Flows { get; init; }

    [Setting("Mole fractions. A component that is left out has none.", Dimension.Fraction)]
    public IReadOnlyDictionary<Component, double>? Composition { get; init; }

    [Setting("Mass fractions, in place of composition.", Dimension.Fraction)]
    public IReadOnlyDictionary<Component, double>? MassComposition { get; init; }

    [Setting("The temperature. Give two of temperature, pressure and vapor_fraction.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Setting("The pressure.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("Moles of vapor per mole: 0 at the bubble point, 1 at the dew point.", Dimension.Fraction)]
    public double? VaporFraction { get; init; }

    /// <summary>The components whose fraction was set from outside the file. The others are scaled to make room.</summary>
    public IReadOnlyList<Component> Pinned { get; init; } = [];
}
