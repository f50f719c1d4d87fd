namespace ProcessSim.Methods.Stages;

/// <summary>A column linearised at its steady state, with reflux L and boil-up V as the inputs.</summary>
public sealed class ColumnResponse
{
    internal ColumnResponse()
    {
    }

    /// <summary>The steady change of each stage per unit of ln L. Null if the column has no reflux.</summary>
    public IReadOnlyList<StageChange>? ToReflux { get; internal init; }

    /// <summary>The steady change of each stage per unit of ln V. Null if the column has no reboiler or steam.</summary>
    public IReadOnlyList<StageChange>? ToBoilup { get; internal init; }

    /// <summary>Of the slowest mode, in s: negative if the mode grows, null if none was found.</summary>
    public double? TimeConstant { get; internal init; }
}

/// <summary>The change in one stage of a <see cref="ColumnResponse"/>.</summary>
public sealed class StageChange
{
    private readonly double[] liquid, vapor;

    internal StageChange(double temperature, double[] liquid, double[] vapor) =>
        (Temperature, this.liquid, this.vapor) = (temperature, liquid, vapor);

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In the mole fractions of all the flowsheet's components.</summary>
    public ReadOnlySpan<double> Composition(Phase phase) => phase == Phase.Liquid ? liquid : vapor;
}
