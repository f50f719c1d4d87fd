using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>One stream's way through an exchanger. Its pressure falls in step with the heat that it has exchanged.</summary>
internal sealed class ExchangerSide(Flash flash, MaterialStream inlet, double outletPressure)
{
    private readonly Dictionary<int, (double AtInlet, double AtOutlet)?> boundaries = [];
    private EquilibriumState last = inlet.State;

    public MaterialStream Inlet => inlet;

    public double InletTemperature => inlet.State.Temperature;

    /// <summary>The heat, in W, that it must take up to leave at a temperature.</summary>
    public double HeatToTemperature(double temperature) => HeatTo(flash.AtTP(inlet.Composition, temperature, outletPressure));

    public double HeatToVaporFraction(double fraction) => HeatTo(flash.AtPV(inlet.Composition, outletPressure, fraction));

    /// <summary>Its state after a share of the way, if it takes up this heat in all.</summary>
    public EquilibriumState At(double share, double heat)
    {
        var pressure = share == 1 ? outletPressure : inlet.Pressure + (share * (outletPressure - inlet.Pressure));
        return share * heat == 0 && pressure == inlet.Pressure
            ? inlet.State
            : last = flash.AtPH(inlet.Composition, pressure, inlet.Enthalpy!.Value + (share * heat / inlet.Flow), last);
    }

    public MaterialStream Outlet(double heat) => inlet.Flow == 0 ? inlet : inlet with { State = At(1, heat) };

    /// <summary>The shares of the way at which a phase comes or goes, where its temperature has a kink.</summary>
    public IEnumerable<double> Kinks(double heat) => BoundariesPassed(heat)
        .Select(h => (h.AtInlet - inlet.Enthalpy!.Value) / ((heat / inlet.Flow) - (h.AtOutlet - h.AtInlet)))
        .Where(share => share is > 1e-9 and < 1 - 1e-9)
        .Concat(SecondLiquidsOnset(heat));

    private double HeatTo(EquilibriumState outlet) => inlet.Flow * (outlet.Enthalpy - inlet.Enthalpy)!.Value;

    /// <summary>Where a second liquid starts to condense, or has all boiled off: water's dew point in a wet vapor, say.</summary>
    private IEnumerable<double> SecondLiquidsOnset(double heat)
    {
        if (!flash.AllowsTwoLiquids || inlet.Flow == 0)
            return [];
        var (coldEnd, hotEnd) = heat < 0 ? (1.0, 0.0) : (0.0, 1.0);
        if (At(coldEnd, heat).LiquidCount < 2 || At(hotEnd, heat) is { LiquidCount: 2 } or { VaporFraction: 0 })
            return [];
        return [Roots.Find(share => At(share, heat).LiquidCount == 2 ? 1 : -1, coldEnd, 1, hotEnd, -1, 1e-9)];
    }

    /// <summary>The enthalpies of the bubble point (0) or the dew point (1) at both pressures; null if there is none.</summary>
    private (double AtInlet, double AtOutlet)? Boundary(int fraction)
    {
        if (boundaries.TryGetValue(fraction, out var known))
            return known;
        try
        {
            var first = flash.AtPV(inlet.Composition, inlet.Pressure, fraction);
            var second = outletPressure == inlet.Pressure ? first : flash.AtPV(inlet.Composition, outletPressure, fraction, first);
            return boundaries[fraction] = (first.Enthalpy!.Value, second.Enthalpy!.Value);
        }
        catch (SimulationException error) when (error.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            // A dense fluid passes from liquid to gas with no such point, and so no kink.
            return boundaries[fraction] = null;
        }
    }

    /// <summary>Only a boundary that lies between the ends is looked for, because proving that there is none takes long.</summary>
    private IEnumerable<(double AtInlet, double AtOutlet)> BoundariesPassed(double heat)
    {
        var outlet = Outlet(heat);
        for (var fraction = 0; fraction <= 1; fraction++)
        {
            if (inlet.VaporFraction == fraction != (outlet.VaporFraction == fraction) && Boundary(fraction) is { } enthalpies)
                yield return enthalpies;
        }
    }
}
