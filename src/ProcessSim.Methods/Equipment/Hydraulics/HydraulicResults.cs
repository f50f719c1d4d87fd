namespace ProcessSim.Methods;

/// <summary>What every column reports of its <c>internals</c>.</summary>
public sealed class HydraulicResults
{
    internal HydraulicResults()
    {
    }

    /// <summary>Above 1 the column floods.</summary>
    [Result("The throughput over that at which the worst stage floods, with the same ratios of liquid to vapor.", Optional = true)]
    public double? Flooding { get; internal init; }

    /// <summary>Above 1 the column weeps.</summary>
    [Result("The share of this throughput below which a tenth of the liquid weeps, or packing is poorly wetted.", Optional = true)]
    public double? Turndown { get; internal init; }

    /// <summary>In m; null without packing.</summary>
    [Result("The height of all the packing.", Dimension.Length, Optional = true)]
    public double? PackedHeight { get; internal init; }

    /// <summary>In m; null without packing.</summary>
    [Result("The mean height of packing that is worth one equilibrium stage.", Dimension.Length, Optional = true)]
    public double? Hetp { get; internal init; }

    /// <summary>Null without trays, or without the data for it.</summary>
    [Result("Equilibrium trays over real trays, as mass transfer predicts it.", Dimension.Fraction, Optional = true)]
    public double? PredictedEfficiency { get; internal init; }

    /// <summary>In m; null for a lone section.</summary>
    [Result("The diameter of each section, from the top.", Dimension.Length, Optional = true)]
    public IReadOnlyList<double>? SectionDiameter { get; internal init; }

    /// <summary>Null without trays.</summary>
    [Result("The liquid's paths across a tray, for each section of trays.", Optional = true)]
    public IReadOnlyList<int>? Passes { get; internal init; }
}
