namespace ProcessSim.Methods;

/// <summary>What the flashes tell the user when they have no answer.</summary>
internal static class FlashErrors
{
    public static SimulationException Confined(Saturation request, double noncondensable, double nonvolatile)
    {
        if (request.VaporFraction is not (>= 0 and <= 1))
            return Missing(request, "A vapor fraction lies between 0 and 1.");
        var (share, kind, phase, limit) = request.VaporFraction <= noncondensable && noncondensable > 0
            ? (noncondensable, "noncondensable", "vapor", $"above {Dimension.None.Format(noncondensable)}")
            : (nonvolatile, "nonvolatile", "liquid", $"below {Dimension.None.Format(1 - nonvolatile)}");
        var cause = $"{Dimension.None.Format(100 * share)} % of it is {kind} and always stays in the {phase}";
        return Missing(request, $"{cause}, so its vapor fraction is {limit}.");
    }

    public static SimulationException OutOfRange(Saturation request) => Missing(
        request,
        request.FindsTemperature
            ? "It does not reach that state at any temperature. Check the pressure and the components' vapor pressures."
            : "It does not reach that state at any pressure. Check the temperature and the components' vapor pressures.");

    public static SimulationException PastTheEnvelope(Saturation request, EquilibriumState? last)
    {
        var (given, other) = request.FindsTemperature ? ("pressure", "temperature") : ("temperature", "pressure");
        var limit = last is null ? $"No {other} gives it one."
            : $"It has one only up to about {request.Show(request.FindsTemperature ? last.Pressure : last.Temperature)}, "
                + "the limit that its critical region sets.";
        return Missing(request, $"{limit} Choose another {given}, or give the {other} instead of the vapor fraction.");
    }

    public static SimulationException NoneWithTwoLiquids(Saturation request) => Missing(
        request,
        $"It forms two liquids, and then no {(request.FindsTemperature ? "temperature" : "pressure")} gives it that vapor fraction. "
            + "Give the temperature and the pressure instead.");

    private static SimulationException Missing(Saturation request, string why) =>
        new(ErrorCode.Infeasible, $"the mixture has no {request}", why);

    public static SimulationException NoTemperatures() => new(
        ErrorCode.MissingData,
        "the property package has no temperatures, so a temperature cannot fix a state",
        "Give the pressure and the vapor fraction instead.");

    public static SimulationException NotANumber(double t, double p) => new(
        ErrorCode.NotConverged,
        $"the property package gives no finite K values at {Conditions(t, p)}",
        "Check these conditions and the package's parameters.");

    public static SimulationException NotConverged(TrialSplit trial) =>
        NotConverged($"mixture at {Conditions(trial.T, trial.P)}");

    public static SimulationException NotConverged(string state) => new(
        ErrorCode.NotConverged,
        $"the phase equilibrium was not found for the {state}",
        "Check these conditions and the package's parameters. With liquids: 1, the cause may be a second liquid.");

    public static string Conditions(double t, double p) =>
        $"{Dimension.Temperature.Format(t)} and {Dimension.Pressure.Format(p)}";
}
