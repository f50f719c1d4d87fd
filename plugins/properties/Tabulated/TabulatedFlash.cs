using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>Reads states off the table with the lever rule, working in the fractions of the scarcer component.</summary>
internal sealed class TabulatedFlash(TabulatedModel model, EquilibriumCurve curve) : TwoPhaseFlash(model)
{
    public override EquilibriumState AtPV(
        ReadOnlySpan<double> z, double pressure, double vaporFraction, EquilibriumState? near = null)
    {
        var scarce = Scarcer(z);
        var x = curve.Liquid(scarce, z[scarce], vaporFraction);
        var y = vaporFraction == 1 ? z[scarce] : curve.Vapor(scarce, x);
        return State(z, curve.BubbleTemperature(scarce, x), pressure, vaporFraction, (x, y), isSaturated: true);
    }

    public override EquilibriumState AtTP(
        ReadOnlySpan<double> z, double temperature, double pressure, EquilibriumState? near = null)
    {
        var scarce = Scarcer(z);
        double feed = z[scarce], pastBubble = temperature - curve.BubbleTemperature(scarce, feed), roundOff = 1e-13 * temperature;
        if (pastBubble <= roundOff)
            return State(z, temperature, pressure, 0, (feed, curve.Vapor(scarce, feed)), pastBubble >= -roundOff);
        double drop = curve.Liquid(scarce, feed, 1), pastDew = temperature - curve.BubbleTemperature(scarce, drop);
        if (pastDew >= -roundOff)
            return State(z, temperature, pressure, 1, (drop, feed), pastDew <= roundOff);

        var x = Roots.Find(liquid => temperature - curve.BubbleTemperature(scarce, liquid), feed, pastBubble, drop, pastDew);
        var y = curve.Vapor(scarce, x);
        return State(z, temperature, pressure, Math.Clamp((feed - x) / (y - x), 0, 1), (x, y), isSaturated: true);
    }

    public override EquilibriumState AtTV(
        ReadOnlySpan<double> z, double temperature, double vaporFraction, EquilibriumState? near = null) =>
        throw new SimulationException(
            ErrorCode.Specification,
            "a table holds at one pressure, so it cannot find the pressure from a temperature and a vapor fraction",
            "Give the pressure and one of those two.");

    private static int Scarcer(ReadOnlySpan<double> z) => z[0] <= z[1] ? 0 : 1;

    private EquilibriumState State(
        ReadOnlySpan<double> z, double t, double p, double vaporFraction, (double X, double Y) scarce, bool isSaturated)
    {
        var (x, y) = scarce;
        ReadOnlySpan<double> liquid = Scarcer(z) == 0 ? [x, 1 - x] : [1 - x, x];
        ReadOnlySpan<double> vapor = Scarcer(z) == 0 ? [y, 1 - y] : [1 - y, y];
        return new EquilibriumState(Model, t, p, vaporFraction, z, liquid, vapor, isSaturated);
    }
}
