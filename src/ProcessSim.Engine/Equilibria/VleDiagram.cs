using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>A liquid that boils without changing its composition.</summary>
/// <param name="State">Its bubble point.</param>
/// <param name="BoilsLowest">Whether it boils below the mixtures beside it, as most do.</param>
public sealed record VleAzeotrope(EquilibriumState State, bool BoilsLowest);

/// <summary>The bubble points of a binary mixture at one pressure. Compositions are those of the first component.</summary>
public sealed class VleDiagram : EquilibriumStudy
{
    private readonly BinaryEquilibrium equilibrium;
    private readonly Package package;

    internal VleDiagram(Package package, double pressure, int rows)
        : base(package)
    {
        this.package = package;
        equilibrium = BinaryEquilibrium.Of(package.Flash, pressure);
        if (Curve.Count < 2)
        {
            throw new SimulationException(
                equilibrium.Failure!.Code,
                $"no mixture of {Mixture} was found to boil: {equilibrium.Failure.Message}",
                "Choose another --pressure or --model.");
        }

        Rows = equilibrium.At(Enumerable.Range(0, rows).Select(i => i / (rows - 1.0)));
        Azeotropes = [.. equilibrium.Azeotropes.Select(found => new VleAzeotrope(found.State, found.BoilsLowest))];
        if (equilibrium.Failure is not null)
        {
            Warn(WarningCode.OutOfRange, $"bubble points were found only for {Range(Curve)}, "
                + "as happens above a component's critical pressure; the other rows are left out");
        }

        Unstable = [.. Curve.Where(Inspect)];
        if (Unstable.Count > 0)
        {
            Warn(WarningCode.LiquidSplit, $"the liquid would split in two for {Range(Unstable)}, but is treated as one phase, "
                + "so the rows and any azeotrope in that range are not the real ones");
        }
    }

    /// <summary>The two names, for a title.</summary>
    public string Mixture => $"{Model.Components[0]} and {Model.Components[1]}";

    /// <summary>In Pa.</summary>
    public double Pressure => equilibrium.Pressure;

    /// <summary>Enough points for a smooth line, with x rising.</summary>
    public IReadOnlyList<EquilibriumState> Curve => equilibrium.Curve;

    /// <summary>At even steps of x.</summary>
    public IReadOnlyList<EquilibriumState> Rows { get; }

    /// <summary>How far the model's known errors leave the curves open, with x rising. Empty if an error is unknown.</summary>
    public IReadOnlyList<BandPoint> Band => field ??= ErrorBand.Of(package, Pressure);

    /// <summary>With x rising.</summary>
    public IReadOnlyList<VleAzeotrope> Azeotropes { get; }

    /// <summary>For each range of x that boils as two liquids, those liquids: at the bubble point, and then ever colder.</summary>
    public IReadOnlyList<IReadOnlyList<LiquidPair>> Gaps => equilibrium.Gaps;

    /// <summary>The points of <see cref="Curve"/> whose liquid would split, if the package is held to one liquid.</summary>
    public IReadOnlyList<EquilibriumState> Unstable { get; }

    /// <summary>The relative volatility of each of <see cref="Rows"/>. A pure liquid has none.</summary>
    public IReadOnlyList<double?> Volatilities => [.. Rows.Select(BinaryEquilibrium.RelativeVolatility)];

    private static string Range(IReadOnlyList<EquilibriumState> states) =>
        FormattableString.Invariant($"x from {states[0].X[0]:0.###} to {states[^1].X[0]:0.###}");
}
