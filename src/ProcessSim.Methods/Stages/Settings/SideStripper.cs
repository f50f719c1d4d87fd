namespace ProcessSim.Methods.Stages;

/// <summary>A short column that strips the light ends from a liquid side draw, and returns them as vapor.</summary>
public sealed class SideStripper
{
    /// <summary>The stage that feeds it.</summary>
    [Setting("The stage whose liquid it strips, at that stage's pressure.", Min = 1)]
    public required int From { get; init; }

    /// <summary>The stage that its vapor enters, or null for <see cref="From"/>.</summary>
    [Setting("The stage that its vapor returns to. By default the one that feeds it.", Min = 1)]
    public int? To { get; init; }

    /// <summary>With its reboiler.</summary>
    [Setting("Its number of stages, counting a reboiler.", Min = 1, Max = 200)]
    public required int Stages { get; init; }

    /// <summary>By moles or by mass.</summary>
    [Setting("The molar or mass flow of its product.", Above = 0)]
    public required FlowRate Flow { get; init; }

    /// <summary>V/B.</summary>
    [Setting("Its boil-up over its product, V/B.", Above = 0)]
    public double? BoilupRatio { get; init; }

    /// <summary>In W.</summary>
    [Setting("Heat into its reboiler.", Dimension.Power, Above = 0)]
    public double? ReboilerDuty { get; init; }

    /// <summary>By moles or by mass.</summary>
    [Setting("In place of a reboiler: saturated steam under its last stage.", Above = 0)]
    public FlowRate? SteamFlow { get; init; }
}

/// <summary>What a column reports of a <see cref="SideStripper"/>.</summary>
public sealed record SideStripperResults
{
    /// <summary>As given.</summary>
    [Result("The stage whose liquid it strips.")]
    public int From { get; init; }

    /// <summary>As given, or else <see cref="From"/>.</summary>
    [Result("The stage that its vapor returns to.")]
    public int To { get; init; }

    /// <summary>As given.</summary>
    [Result("Its number of stages, counting a reboiler.")]
    public int Stages { get; init; }

    /// <summary>In mol/s.</summary>
    [Result("The liquid that it takes from the column.", Dimension.MolarFlow)]
    public double DrawFlow { get; init; }

    /// <summary>In mol/s.</summary>
    [Result("The vapor that it returns to the column.", Dimension.MolarFlow)]
    public double VaporFlow { get; init; }

    /// <summary>V/B.</summary>
    [Result("Its boil-up or steam over its product, V/B.")]
    public double BoilupRatio { get; init; }

    /// <summary>In W.</summary>
    [Result("Heat into its reboiler.", Dimension.Power)]
    public double? ReboilerDuty { get; init; }

    /// <summary>In mol/s.</summary>
    [Result("Its steam.", Dimension.MolarFlow, Optional = true)]
    public double? SteamFlow { get; init; }
}
