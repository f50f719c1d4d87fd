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

    public OperatingPoint Find()
    {
        var reflux = column.RefluxRatio ?? (column.RefluxFactor * design.MinReflux)
            ?? (column.BoilupRatio is { } given ? RefluxAt(given) : RefluxFor(column.Stages!.Value));
        var stages = column.Stages ?? (reflux > design.MinReflux ? design.StagesAt(reflux, column.Gilliland) : TooManyStages);
        if (stages >= TooManyStages)
            throw design.MinReflux == 0 && column.RefluxFactor is not null ? NoRefluxNeeded() : TooLittle(reflux);
        return BoilupAt(reflux) is > 0 and var boilup ? new(reflux, boilup, stages) : throw NoBoilup(reflux);
    }

    private static string Show(double value) => Dimension.None.Format(value);

    private double BoilupAt(double reflux) => (((reflux + 1) * design.Overhead.Flow) - feedVapor) / design.Bottoms.Flow;

    private double RefluxAt(double boilup) => (((boilup * design.Bottoms.Flow) + feedVapor) / design.Overhead.Flow) - 1;

    private double RefluxFor(int stages)
    {
        if (stages <= design.MinStages)
        {
            throw Infeasible(
                $"the split needs {Show(design.MinStages)} stages even at total reflux, and the column has {stages}",
                $"Give at least {(int)design.MinStages + 1}; about {Show(Math.Ceiling(2 * design.MinStages))} is usual.");
        }

        var most = design.StagesAt(design.MinReflux, column.Gilliland);
        return stages < most ? design.RefluxFor(stages, column.Gilliland) : throw Infeasible(
            $"Eduljee's equation reaches the minimum reflux at {Show(most)} stages and has no answer for {stages}",
            "Give fewer stages, or write gilliland: molokanov.");
    }

    private SimulationException NoRefluxNeeded() => Infeasible(
        "this split is so loose that it needs no reflux: the minimum is zero, so a multiple of it means nothing",
        "Give a reflux_ratio or stages instead, ask for purer products, or use a FlashDrum.");

    private SimulationException TooLittle(double reflux)
    {
        var (name, value, least) = column.BoilupRatio is { } boilup
            ? ("boil-up", boilup, BoilupAt(design.MinReflux))
            : ("reflux", reflux, design.MinReflux);
        var hint = column.RefluxFactor is not null ? "The factor must be above 1; 1.1 to 1.5 is usual."
            : design.MinReflux > 0 ? "Raise it, or write reflux_factor: 1.2."
            : "Raise it.";
        return Infeasible(
            $"{name} ratio {Show(value)} is {(value < least ? "below" : "too close to")} the minimum of {Show(least)}", hint);
    }

    private SimulationException NoBoilup(double reflux) => Infeasible(
        $"at a reflux ratio of {Show(reflux)} the feed brings more vapor than the condenser takes, which leaves no boil-up",
        $"The reflux ratio must be above {Show(RefluxAt(0))}. Raise it, or cool the feed.");

    private SimulationException Infeasible(string message, string hint)
    {
        var setting = column.RefluxRatio is not null ? "reflux_ratio"
            : column.RefluxFactor is not null ? "reflux_factor"
            : column.BoilupRatio is not null ? "boilup_ratio"
            : "stages";
        return new(ErrorCode.Infeasible, message, hint, setting);
    }
}
