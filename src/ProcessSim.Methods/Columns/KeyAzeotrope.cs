namespace ProcessSim.Methods;

/// <summary>Words for the azeotrope that lies between a binary feed and a product: where it is, and what pressure does to it.</summary>
internal static class KeyAzeotrope
{
    /// <summary>The pressures at which columns are built, in Pa, and the ratio of one that is tried to the next.</summary>
    private const double LowestPressure = 2e3, HighestPressure = 3e6, PressureStep = 1.25;

    /// <summary>
    /// The azeotrope, as in "at 0.894 ethanol and 78.2 °C", and a sentence on other pressures, which is empty if the model knows none.
    /// </summary>
    /// <param name="flash">The column's flash.</param>
    /// <param name="feed">The feed at its bubble point, in which the light component is the more volatile.</param>
    /// <param name="product">A saturated state of the product's composition, in which it is not.</param>
    /// <param name="light">The light component.</param>
    /// <param name="heavy">The heavy component.</param>
    public static (string Place, string Pressure) Describe(
        Flash flash, EquilibriumState feed, EquilibriumState product, Component light, Component heavy)
    {
        var (from, to) = (feed.X.ToArray(), product.Composition.ToArray());
        EquilibriumState At(double share) => flash.BubblePoint([.. from.Zip(to, (a, b) => double.Lerp(a, b, share))], feed.Pressure);

        var found = At(Roots.FindRising(share => -LnVolatility(At(share), light, heavy), 0, 0, 1, step: 1, tolerance: 1e-9));
        return (Place(found, light), OtherPressure(flash, feed, to, light, heavy));
    }

    public static string Place(EquilibriumState azeotrope, Component light)
    {
        var fraction = new Pair(azeotrope.Y[light.Index], 1 - azeotrope.Y[light.Index]);
        var temperature = azeotrope.Model.HasTemperature ? $" and {Dimension.Temperature.Format(azeotrope.Temperature)}" : "";
        return $"at {fraction} {light}{temperature}";
    }

    /// <summary>Says which is the nearest pressure that puts the feed and the product on one side of the azeotrope, if any does.</summary>
    public static string OtherPressure(Flash flash, EquilibriumState feed, double[] product, Component light, Component heavy)
    {
        // A table holds for its own pressure alone.
        var nearby = TryBoil(flash, feed.X, feed.Pressure / PressureStep);
        if (!flash.Model.HasTemperature || nearby is null || Math.Abs(nearby.Temperature - feed.Temperature) < 1e-6)
            return "";

        for (var ratio = PressureStep; ratio < HighestPressure / LowestPressure; ratio *= PressureStep)
        {
            foreach (var pressure in (double[])[feed.Pressure / ratio, feed.Pressure * ratio])
            {
                if (pressure is >= LowestPressure and <= HighestPressure && IsClear(product, pressure) && IsClear(feed.X, pressure))
                    return $"At {Dimension.Pressure.Format(pressure)} the property package moves it just past this product.";
            }
        }

        return $"No pressure from {Dimension.Pressure.Format(LowestPressure)} to {Dimension.Pressure.Format(HighestPressure)} "
            + "moves it enough for one column.";

        bool IsClear(ReadOnlySpan<double> x, double pressure) =>
            TryBoil(flash, x, pressure) is { } boiling && LnVolatility(boiling, light, heavy) > 0;
    }

    /// <summary>The bubble point, or null where there is none, as above the critical pressure.</summary>
    public static EquilibriumState? TryBoil(Flash flash, ReadOnlySpan<double> x, double pressure, EquilibriumState? near = null)
    {
        try
        {
            return flash.BubblePoint(x, pressure, near);
        }
        catch (SimulationException)
        {
            return null;
        }
    }

    private static double LnVolatility(EquilibriumState state, Component light, Component heavy) =>
        Math.Log(state.Y[light.Index] / state.X[light.Index] * (state.X[heavy.Index] / state.Y[heavy.Index]));
}
