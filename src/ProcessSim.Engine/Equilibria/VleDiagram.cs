using Microsoft.Extensions.Logging.Abstractions;
using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>A liquid that boils without changing its composition.</summary>
/// <param name="State">Its bubble point.</param>
/// <param name="BoilsLowest">Whether it boils below the mixtures beside it, as most do.</param>
public sealed record VleAzeotrope(EquilibriumState State, bool BoilsLowest);

/// <summary>The bubble points of a binary mixture at one pressure. Compositions are those of the first component.</summary>
public sealed class VleDiagram
{
    private const int Intervals = 200;

    /// <summary>A log relative volatility below this has no sign that can be trusted.</summary>
    private const double Noise = 1e-9;

    private readonly Package package;
    private readonly DiagnosticList warnings = new();
    private SimulationException? firstFailure;

    private VleDiagram(Package package, double pressure, int rows)
    {
        (this.package, Pressure) = (package, pressure);
        warnings.AddWarnings(package.Warnings);

        // The curve's points are closer at the ends, where it is steepest and an azeotrope is easiest to miss.
        var scan = Trace(Enumerable.Range(0, Intervals + 1).Select(i => (1 - Math.Cos(Math.PI * i / Intervals)) / 2));
        Curve = [.. scan.OfType<EquilibriumState>()];
        if (Curve.Count < 2)
        {
            throw new SimulationException(
                firstFailure!.Code,
                $"no mixture of {Mixture} was found to boil: {firstFailure.Message}",
                "Choose another --pressure or --model.");
        }

        Rows = [.. Trace(Enumerable.Range(0, rows).Select(i => i / (rows - 1.0))).OfType<EquilibriumState>()];
        Azeotropes = [.. FindAzeotropes(scan)];
        if (firstFailure is not null)
        {
            Warn(WarningCode.OutOfRange, $"bubble points were found only for {Range(Curve)}, "
                + "as happens above a component's critical pressure; the other rows are left out");
        }

        TwoLiquids = [.. Curve.Where(Inspect)];
        if (TwoLiquids.Count > 0)
        {
            Warn(WarningCode.LiquidSplit, $"the liquid would split in two for {Range(TwoLiquids)}, but is treated as one phase, "
                + "so the rows and any azeotrope in that range are not the real ones");
        }
    }

    /// <summary>The model of the two components.</summary>
    public PropertyModel Model => package.Flash.Model;

    /// <summary>The type of the property package.</summary>
    public string ModelName => package.Type.Name;

    /// <summary>The two names, for a title.</summary>
    public string Mixture => $"{Model.Components[0]} and {Model.Components[1]}";

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>Enough points for a smooth line, with x rising.</summary>
    public IReadOnlyList<EquilibriumState> Curve { get; }

    /// <summary>At even steps of x.</summary>
    public IReadOnlyList<EquilibriumState> Rows { get; }

    /// <summary>With x rising.</summary>
    public IReadOnlyList<VleAzeotrope> Azeotropes { get; }

    /// <summary>The points of <see cref="Curve"/> whose liquid is unstable.</summary>
    public IReadOnlyList<EquilibriumState> TwoLiquids { get; }

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Diagnostic> Warnings => [.. warnings.Warnings.Select(VleRequest.Unplaced)];

    /// <exception cref="SimulationException">Nothing boils at this pressure, or the package is at fault.</exception>
    internal static VleDiagram Of(Package package, double pressure, int rows)
    {
        try
        {
            return new VleDiagram(package, pressure, rows);
        }
        catch (Exception fault) when (fault is not SimulationException)
        {
            throw PluginFaults.Explain(fault, package.Type.Name);
        }
    }

    /// <summary>α = (y₁/x₁)/(y₂/x₂). A pure liquid has none.</summary>
    public static double? RelativeVolatility(EquilibriumState state) =>
        state.Y[0] * state.X[1] / (state.X[0] * state.Y[1]) is > 0 and < double.PositiveInfinity and var alpha ? alpha : null;

    private static double LnAlpha(EquilibriumState state) => Math.Log(RelativeVolatility(state) ?? 1);

    private static string Range(IReadOnlyList<EquilibriumState> states) =>
        FormattableString.Invariant($"x from {states[0].X[0]:0.###} to {states[^1].X[0]:0.###}");

    private EquilibriumState Boil(double x, EquilibriumState? near) => package.Flash.OneLiquid.BubblePoint([x, 1 - x], Pressure, near);

    /// <summary>Each liquid's bubble point, or null where it has none.</summary>
    private List<EquilibriumState?> Trace(IEnumerable<double> liquids)
    {
        List<EquilibriumState?> states = [];
        foreach (var x in liquids)
        {
            try
            {
                states.Add(Boil(x, states.LastOrDefault()));
            }
            catch (SimulationException failure)
            {
                firstFailure ??= failure;
                states.Add(null);
            }
        }

        return states;
    }

    /// <summary>Where α passes through 1. If it falls, the vapor moves toward that point from both sides.</summary>
    private IEnumerable<VleAzeotrope> FindAzeotropes(List<EquilibriumState?> scan)
    {
        var signed = scan.FindAll(state => state is null || Math.Abs(LnAlpha(state)) > Noise);
        foreach (var (a, b) in signed.Zip(signed.Skip(1)))
        {
            if (a is null || b is null || LnAlpha(a) * LnAlpha(b) > 0)
                continue;
            var root = Roots.Find(x => LnAlpha(Boil(x, a)), a.X[0], LnAlpha(a), b.X[0], LnAlpha(b), 1e-12);
            yield return new VleAzeotrope(Boil(root, a), BoilsLowest: LnAlpha(a) > 0);
        }
    }

    /// <summary>Keeps the model's warnings about a state, and says whether its liquid splits.</summary>
    private bool Inspect(EquilibriumState state)
    {
        var findings = new SiteFindings(package.Site, new Scope(new ComponentSet(new ComponentLibrary()), NullLogger.Instance));
        Model.Inspect(state, findings);
        var splits = findings.Warnings.ToLookup(warning => warning.Code == WarningCode.LiquidSplit.Text());
        warnings.AddWarnings([.. splits[false]]);
        return splits.Contains(true);
    }

    private void Warn(WarningCode code, string message) => warnings.Warn(new Diagnostic(code.Text(), "", message));
}
