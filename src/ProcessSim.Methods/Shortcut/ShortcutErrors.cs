namespace ProcessSim.Methods;

/// <summary>
/// Why the shortcut method has no design. It says <c>infeasible</c> only for what holds for any column, and not for what follows
/// from its own estimate of how the other components divide.
/// </summary>
internal static class ShortcutErrors
{
    /// <summary>The share of a key that is left in a test mixture from the far end of the column.</summary>
    private const double Impurity = 0.01;

    public static SimulationException Undecided(string message, string? setting = null) => new(
        ErrorCode.NotConverged, message, "A shortcut cannot decide this for such a mixture. Use RigorousColumn.", setting);

    public static SimulationException SwappedKeys(ProductIteration column)
    {
        var volatility = column.KeyVolatility(column.BoilingFeed);
        var message = $"the light key {column.LightKey} is not more volatile than the heavy key {column.HeavyKey}: "
            + $"their relative volatility in the feed is {Dimension.None.Format(volatility)}";
        if (!column.IsBinary && TurnsElsewhere(column))
            return Undecided($"{message}, though it is above 1 in other mixtures of these components", "light_key");
        var hint = volatility < 1 - 1e-9 ? "Swap the keys, and the products that they go to." : "Distillation cannot separate them.";
        return new(ErrorCode.Infeasible, message, hint, "light_key");
    }

    public static SimulationException Azeotrope(ProductIteration column, EquilibriumState product)
    {
        var (light, heavy) = (column.LightKey, column.HeavyKey);
        var message = $"the {(product.VaporFraction > 0 ? "distillate" : "bottoms")}, at a mole fraction of "
            + $"{Dimension.None.Format(product.Composition[light.Index])} {light}, would lie past an azeotrope: there {light} is only "
            + $"{Dimension.None.Format(column.KeyVolatility(product))} times as volatile as {heavy}";

        if (!column.IsBinary)
        {
            const string Hint = "Another component may carry them past it: try RigorousColumn. 'processsim azeotropes' lists what is in "
                + "the way, at any pressure.";
            return new(ErrorCode.NotConverged, message, Hint);
        }

        var (found, pressure) = KeyAzeotrope.Describe(column.Flash, column.BoilingFeed, product, light, heavy);
        var hint = $"The azeotrope is {found}. Ask for a product on the feed's side of it. {pressure}";
        return new(ErrorCode.Infeasible, message, hint.TrimEnd());
    }

    /// <summary>For specifications that no Fenske distribution meets. The hint says what such distributions give.</summary>
    public static SimulationException NoSplit(ProductIteration column, double[] lnAlpha, string wanted, string hint, string setting)
    {
        var (feed, _, first, second) = column.Problem;
        return column.IsBinary || !SharpSplit.Allows(feed, lnAlpha, first, second)
            ? new(ErrorCode.Infeasible, $"no split of this feed gives {wanted}", hint, setting)
            : new(
                ErrorCode.NotConverged,
                $"no split by Fenske's equation gives {wanted}, though the material balance allows it",
                $"{hint} A column at less than total reflux divides the components otherwise: try RigorousColumn.",
                setting);
    }

    /// <summary>Whether the light key is the more volatile in some part of the feed, such as a column's sections hold.</summary>
    private static bool TurnsElsewhere(ProductIteration column)
    {
        var feed = column.BoilingFeed;
        if (feed.Model.Kind == ModelKind.Ideal)
            return false;
        foreach (var scarce in feed.Model.Components.Where(component => feed.X[component.Index] > 0))
        {
            var x = feed.X.ToArray();
            x[scarce.Index] *= Impurity;
            var total = x.Sum();
            if (KeyAzeotrope.TryBoil(column.Flash, [.. x.Select(part => part / total)], feed.Pressure) is { } boiling
                && column.KeyVolatility(boiling) > 1)
            {
                return true;
            }
        }

        return false;
    }
}
