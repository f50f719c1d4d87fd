namespace ProcessSim.Units;

/// <summary>One stream's way through an exchanger. Its pressure falls in step with the heat that it has exchanged.</summary>
internal sealed class ExchangerSide(Flash flash, MaterialStream inlet, double outletPressure)
{
    private List<(double AtInlet, double AtOutlet)>? boundaries;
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

    /// <summary>The shares of the way at which it passes its bubble or dew point, where its temperature has a kink.</summary>
    public IEnumerable<double> Kinks(double heat) => (boundaries ??= PhaseBoundaries())
        .Select(h => (h.AtInlet - inlet.Enthalpy!.Value) / ((heat / inlet.Flow) - (h.AtOutlet - h.AtInlet)))
        .Where(share => share is > 1e-9 and < 1 - 1e-9);

    private double HeatTo(EquilibriumState outlet) => inlet.Flow * (outlet.Enthalpy - inlet.Enthalpy)!.Value;

    private List<(double AtInlet, double AtOutlet)> PhaseBoundaries()
    {
        List<(double, double)> enthalpies = [];
        for (var fraction = 0; fraction <= 1; fraction++)
        {
            try
            {
                var first = flash.AtPV(inlet.Composition, inlet.Pressure, fraction);
                var second = outletPressure == inlet.Pressure
                    ? first
                    : flash.AtPV(inlet.Composition, outletPressure, fraction, first);
                enthalpies.Add((first.Enthalpy!.Value, second.Enthalpy!.Value));
            }
            catch (SimulationException)
            {
                // A dense gas, or one with a noncondensable, has no such point and so no kink.
            }
        }

        return enthalpies;
    }
}
