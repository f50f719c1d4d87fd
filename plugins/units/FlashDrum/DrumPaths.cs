namespace ProcessSim.Units;

/// <summary>The families of states that a feed runs through when one thing is held fixed.</summary>
internal sealed class DrumPaths(UnitContext unit, DrumFeed feed)
{
    private const double LowestPressure = 1, HighestPressure = 1e8, LowestTemperature = 20, HighestTemperature = 1000;

    /// <summary>
    /// Hydrogen and helium have critical temperatures below this, in K, and leave a liquid with no ordinary bubble point.
    /// </summary>
    private const double QuantumGas = 50;

    /// <summary>Closer at the ends, where traces change fastest.</summary>
    private static readonly double[] Shares =
        [0, 0.001, 0.02, 0.06, 0.12, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.88, 0.94, 0.98, 0.999, 1];

    private readonly Flash flash = unit.Flash;
    private EquilibriumState? last;
    private double lowestIncomplete = double.PositiveInfinity, lastMiddle = 300;

    /// <summary>Three to a decade, as logarithms.</summary>
    public static IEnumerable<double> LnPressures => Evenly(Math.Log(LowestPressure), Math.Log(HighestPressure), 24);

    /// <summary>Why the last flash that failed did so.</summary>
    public SimulationException? Failure { get; private set; }

    /// <summary>
    /// Gives up at and above a pressure that has no state although a lower one had. A flash is slow to prove that it has no
    /// answer, and nothing boils beyond the critical region.
    /// </summary>
    public static Func<double, T?> UpToCritical<T>(Func<double, T?> atLnPressure)
        where T : class
    {
        double highestFound = double.NaN, ceiling = double.PositiveInfinity;
        return lnP =>
        {
            var found = lnP < ceiling ? atLnPressure(lnP) : null;
            if (found is not null)
                highestFound = double.MaxNumber(highestFound, lnP);
            else if (lnP > highestFound)
                ceiling = Math.Min(ceiling, lnP);
            return found;
        };
    }

    /// <summary>From bubble point to dew point at one pressure.</summary>
    public StatePath Isobar(double pressure) =>
        new(VaporFractions(), v => Try(() => flash.AtPV(feed.Composition, pressure, v, last)));

    /// <summary>
    /// An isobar for a search that needs a great many. An equation of state is slow to find a vapor fraction where hydrogen is dissolved
    /// or a critical point is near, and slower to prove that there is none. There the isobar is followed by temperature.
    /// </summary>
    public StatePath QuickIsobar(double pressure)
    {
        var isobar = Isobar(pressure);
        if (unit.Properties.Kind != ModelKind.EquationOfState)
            return isobar;
        var critical = unit.Components.Where(c => feed.Composition[c.Index] > 0).Select(c => c.CriticalTemperature!.Value).ToArray();
        var (lightest, heaviest) = (critical.Min(), critical.Max());
        if (lightest > QuantumGas && pressure < lowestIncomplete && isobar.StateAt(isobar.Positions.First()) is { } bubble
            && isobar.StateAt(isobar.Positions.Last()) is { } dew)
        {
            lastMiddle = (bubble.Temperature + dew.Temperature) / 2;
            return isobar;
        }

        lowestIncomplete = Math.Min(lowestIncomplete, pressure);
        var grid = Evenly(Math.Log(0.2 * Math.Max(lightest, heaviest / 3)), Math.Log(1.05 * heaviest), 36).Append(Math.Log(lastMiddle));
        return new(grid.Order(), lnT => Try(() => flash.AtTP(feed.Composition, Math.Exp(lnT), pressure)), HasCheapEdges: true);
    }

    /// <summary>From bubble point to dew point at one temperature.</summary>
    public StatePath Isotherm(double temperature) =>
        new(VaporFractions(), v => Try(() => flash.AtTV(feed.Composition, temperature, v, last)));

    /// <summary>From vacuum to the critical region at one vapor fraction.</summary>
    public StatePath AtVaporFraction(double vaporFraction) => new(
        LnPressures,
        UpToCritical(lnP => Subcritical(Try(() => flash.AtPV(feed.Composition, Math.Exp(lnP), vaporFraction, last)))));

    /// <summary>From vacuum to the critical region with one duty.</summary>
    public StatePath AtDuty(double duty)
    {
        var enthalpy = feed.Enthalpy!.Value + (duty / feed.Flow);
        return new(
            LnPressures,
            lnP => Subcritical(Try(() => flash.AtPH(feed.Composition, Math.Exp(lnP), enthalpy, last))),
            HasCheapEdges: true);
    }

    /// <summary>An isobar by temperature, which also covers one phase and both sides of a retrograde region.</summary>
    public StatePath WholeIsobar(double pressure) =>
        new(Evenly(LowestTemperature, HighestTemperature, 196), t => Try(() => flash.AtTP(feed.Composition, t, pressure)));

    /// <summary>An isotherm by pressure, which also covers one phase and both sides of a retrograde region.</summary>
    public StatePath WholeIsotherm(double temperature) => new(
        Evenly(Math.Log(LowestPressure), Math.Log(HighestPressure), 96),
        lnP => Try(() => flash.AtTP(feed.Composition, temperature, Math.Exp(lnP))));

    /// <summary>
    /// Vapor pressures can be extended for ever, but no liquid exists above the critical point of all its components.
    /// </summary>
    public EquilibriumState? Subcritical(EquilibriumState? state) =>
        state is { Model.HasTemperature: true }
        && unit.Components.All(c => state.X[c.Index] == 0 || state.Temperature > c.CriticalTemperature)
            ? null
            : state;

    private static IEnumerable<double> Evenly(double from, double to, int steps) =>
        Enumerable.Range(0, steps + 1).Select(i => from + ((to - from) * i / steps));

    /// <summary>Components that keep to one phase leave an open range, whose ends are never quite reached.</summary>
    private IEnumerable<double> VaporFractions()
    {
        double Confined(Phase phase) =>
            (1 + 1e-6) * unit.Components.Where(c => c.OnlyPhase == phase).Sum(c => feed.Composition[c.Index]);

        var (lowest, highest) = (Confined(Phase.Vapor), 1 - Confined(Phase.Liquid));
        return Shares.Select(share => lowest + (share * (highest - lowest)));
    }

    /// <summary>
    /// A search runs past where the mixture has two phases, so a flash with no answer only marks the path's end.
    /// </summary>
    private EquilibriumState? Try(Func<EquilibriumState> equilibrate)
    {
        unit.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return last = equilibrate();
        }
        catch (SimulationException failure) when (failure.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            Failure = failure;
            return null;
        }
    }
}
