namespace ProcessSim.Methods;

/// <summary>The pair of settings <c>pressure</c> and <c>pressure_drop</c>, which many units take.</summary>
public static class OutletPressure
{
    /// <summary>Refuses both at once.</summary>
    public static void Check(double? pressure, double? drop, Findings findings)
    {
        if (pressure is not null && drop is not null)
            findings.Error(ErrorCode.Specification, "pressure is given as well as pressure_drop", "Keep one.", "pressure_drop");
    }

    /// <summary>The inlet's pressure less the drop, if there is one.</summary>
    /// <exception cref="SimulationException">The drop leaves no pressure.</exception>
    public static double After(double inlet, double? drop, string setting = "pressure_drop") =>
        drop is not { } loss ? inlet
        : loss < inlet ? inlet - loss
        : throw new SimulationException(
            ErrorCode.Infeasible,
            $"a pressure drop of {Dimension.PressureDifference.Format(loss)} leaves nothing of the inlet's "
            + $"{Dimension.Pressure.Format(inlet)}",
            "Lower it, or raise the pressure upstream.",
            setting);

    /// <summary>For a unit that can only lower the pressure: the one given, else <see cref="After"/>.</summary>
    /// <exception cref="SimulationException">It is above the inlet's.</exception>
    public static double LetDown(double inlet, double? pressure, double? drop) =>
        pressure is not { } given ? After(inlet, drop)
        : given <= inlet * (1 + 1e-9) ? Math.Min(given, inlet)
        : throw new SimulationException(
            ErrorCode.Infeasible,
            $"this unit cannot raise the pressure from {Dimension.Pressure.Format(inlet)} to {Dimension.Pressure.Format(given)}",
            "Give a lower pressure, or use a Pump or a Compressor.",
            "pressure");

    /// <summary>
    /// For a unit that does no work: the pressure given, with a warning if it is above the inlet's, else <see cref="After"/>.
    /// </summary>
    public static double Of(double inlet, double? pressure, double? drop, Findings findings)
    {
        if (pressure > inlet * (1 + 1e-6))
        {
            findings.Warn(
                WarningCode.OutOfRange,
                $"the outlet's pressure is above the inlet's {Dimension.Pressure.Format(inlet)}, "
                + "which takes a pump or compressor");
        }

        return pressure ?? After(inlet, drop);
    }
}
