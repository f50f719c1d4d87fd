using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>A place on Gilliland's curve: L/D, V/B and the fractional stages.</summary>
internal readonly record struct OperatingPoint(double Reflux, double Boilup, double Stages);

/// <summary>Turns the column's reflux, boil-up or stages into all three, or says why they cannot make the split.</summary>
/// <param name="column">The settings.</param>
/// <param name="design">The split and its limits.</param>
/// <param name="feedVapor">(1 - q) F, by which the vapor above the feed exceeds the boil-up.</param>
internal readonly struct RefluxChoice(ShortcutFUGColumn column, ShortcutDesign design, double feedVapor)
{
    /// <summary>More stages than any column has, which only a reflux within a hair of the minimum asks for.</summary>
    private const double TooManyStages = 1e6;

    /// <summary>The reflux ratio that the settings state or imply; null if they give the stages instead.</summary>
    private double? GivenReflux =>
        column.RefluxRatio ?? (column.RefluxFactor * design.MinReflux)
        ?? (column.RefluxFlow is { } flow ? Moles(flow) / design.Overhead.Flow : (double?)null)
        ?? (column.BoilupRatio is { } boilup ? RefluxAt(boilup) : (double?)null);

    private string Setting =>
        column.RefluxRatio is not null ? "reflux_ratio"
        : column.RefluxFactor is not null ? "reflux_factor"
        : column.RefluxFlow is not null ? "reflux_flow"
        : column.BoilupRatio is not null ? "boilup_ratio"
        : "stages";

    /// <summary>Null if the settings cannot make the split; <see cref="Explain"/> then says why.</summary>
    public OperatingPoint? Find()
    {
        if ((GivenReflux ?? RefluxFor(column.Stages!.Value)) is not { } reflux)
            return null;
        var stages = column.Stages ?? (reflux > design.MinReflux ? design.StagesAt(reflux, column.Gilliland) : TooManyStages);
        return stages < TooManyStages ? new(reflux, Math.Max(0, BoilupAt(reflux)), stages) : null;
    }

    public SimulationException Explain()
    {
        if (GivenReflux is { } reflux)
            return design.MinReflux == 0 && column.RefluxFactor is not null ? NoRefluxNeeded() : TooLittle(reflux);
        if (column.Stages <= design.MinStages)
        {
            return BelowLimit(
                $"the split needs {Show(design.MinStages)} stages even at total reflux, and the column has {column.Stages}",
                $"Give at least {(int)design.MinStages + 1}; about {Show(Math.Ceiling(2 * design.MinStages))} is usual.");
        }

        var most = design.StagesAt(design.MinReflux, column.Gilliland);
        return new(
            ErrorCode.NotConverged,
            $"Eduljee's equation reaches the minimum reflux at {Show(most)} stages and has no answer for {column.Stages}",
            "Give fewer stages, or write gilliland: molokanov.",
            Setting);
    }

    private static string Show(double value) => Dimension.None.Format(value);

    /// <summary>A partial condenser returns the liquid that is in equilibrium with the distillate.</summary>
    private double Moles(FlowRate reflux)
    {
        var top = design.Overhead.State;
        return reflux.Moles(top.Model, column.Condenser == CondenserKind.Partial ? top.X : top.Composition);
    }

    private double BoilupAt(double reflux) => (((reflux + 1) * design.Overhead.Flow) - feedVapor) / design.Bottoms.Flow;

    private double RefluxAt(double boilup) => (((boilup * design.Bottoms.Flow) + feedVapor) / design.Overhead.Flow) - 1;

    private double? RefluxFor(int stages) =>
        stages > design.MinStages && stages < design.StagesAt(design.MinReflux, column.Gilliland)
            ? design.RefluxFor(stages, column.Gilliland)
            : null;

    private SimulationException NoRefluxNeeded() => new(
        ErrorCode.Infeasible,
        "this split is so loose that it needs no reflux: the minimum is zero, so a multiple of it means nothing",
        "Give a reflux_ratio or stages instead, ask for purer products, or use a FlashDrum.",
        Setting);

    private SimulationException TooLittle(double reflux)
    {
        var (name, value, least) = column.BoilupRatio is { } boilup
            ? ("boil-up", boilup, BoilupAt(design.MinReflux))
            : ("reflux", reflux, design.MinReflux);
        var message = $"{name} ratio {Show(value)} is {(value < least ? "below" : "too close to")} the minimum of {Show(least)}";
        if (column.RefluxFactor is not null)
            return new(ErrorCode.Infeasible, message, "The factor must be above 1; 1.1 to 1.5 is usual.", Setting);
        var hint = BoilupAt(reflux) < 0 ? "The feed brings more vapor than the condenser takes. Raise it, or cool the feed."
            : design.MinReflux > 0 ? "Raise it, or write reflux_factor: 1.2."
            : "Raise it.";
        return BelowLimit(column.RefluxFlow is { } flow ? $"with a reflux of {flow}, {message}" : message, hint);
    }

    /// <summary>Fenske's and Underwood's limits are proofs only as far as the relative volatility is constant.</summary>
    private SimulationException BelowLimit(string message, string hint) => ShortcutRanges.HasSteadyVolatility(design)
        ? new(ErrorCode.Infeasible, message, hint, Setting)
        : new(
            ErrorCode.NotConverged,
            $"by the shortcut, {message}",
            $"{hint} The relative volatility is far from constant, so the true limit differs: RigorousColumn finds it.",
            Setting);
}
