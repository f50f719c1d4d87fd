namespace ProcessSim.Methods;

/// <summary>Where the shortcut method takes its relative volatilities from, and which components are its keys.</summary>
internal static class Volatilities
{
    /// <summary>Hydrogen, helium and neon have critical temperatures below this, in K.</summary>
    public const double Cryogenic = 50;

    /// <summary>Shares of a key's critical temperature. Below the first it is near freezing.</summary>
    private const double ColdestLiquid = 0.4, WarmestGas = 0.6;

    /// <summary>
    /// The feed at its bubble point. A noncondensable would leave it without one, so it is left out. A gas such as hydrogen leaves it
    /// with none, or with one far colder than any stage, and the state is then the one in which the gas has just boiled off.
    /// </summary>
    public static EquilibriumState BoilingFeed(Flash flash, EquilibriumState feed, Component key)
    {
        if (feed.IsSaturated && feed.VaporFraction == 0)
            return feed;
        Span<double> x = stackalloc double[feed.Composition.Length];
        double total = 0, gas = 0;
        var hasCryogenicGas = false;
        for (var i = 0; i < x.Length; i++)
        {
            var component = flash.Model.Components[i];
            total += x[i] = component.OnlyPhase == Phase.Vapor ? 0 : feed.Composition[i];
            gas += component.CriticalTemperature < WarmestGas * key.CriticalTemperature ? x[i] : 0;
            hasCryogenicGas |= x[i] > 0 && component.CriticalTemperature < Cryogenic;
        }

        for (var i = 0; i < x.Length; i++)
            x[i] /= total;
        if (gas == 0)
            return flash.BubblePoint(x, feed.Pressure, feed);
        var bubble = KeyAzeotrope.TryBoil(flash, x, feed.Pressure, feed);
        if (bubble is not null && !(hasCryogenicGas && bubble.Temperature < ColdestLiquid * key.CriticalTemperature))
            return bubble;
        gas /= total;
        return flash.AtPV(x, feed.Pressure, gas + ((1 - gas) * Math.Min(0.5, 0.01 + (2 * gas))), feed);
    }

    /// <summary>Ki/Kj in a saturated state that holds both.</summary>
    public static double Relative(EquilibriumState state, int i, int j) => state.Y[i] / state.X[i] * (state.X[j] / state.Y[j]);

    /// <summary>
    /// Fills in ln α, with α = ∛(αtop αfeed αbottom) against the heavy key. α is infinite for a noncondensable, and zero for a
    /// nonvolatile and for what the feed lacks.
    /// </summary>
    /// <returns>The largest change in ln α.</returns>
    public static double Average(
        EquilibriumState top, EquilibriumState feed, EquilibriumState bottom, int heavyKey, Span<double> lnAlpha)
    {
        double change = 0;
        for (var i = 0; i < lnAlpha.Length; i++)
        {
            var ln = i == heavyKey ? 0
                : feed.X[i] > 0 && feed.Y[i] > 0 ? Math.Log(AtEnd(top, i) * Relative(feed, i, heavyKey) * AtEnd(bottom, i)) / 3
                : feed.Model.Components[i].OnlyPhase == Phase.Vapor ? double.PositiveInfinity
                : double.NegativeInfinity;
            change = ln == lnAlpha[i] ? change : Math.Max(change, Math.Abs(ln - lnAlpha[i]));
            lnAlpha[i] = ln;
        }

        return change;

        // A trace that has underflowed in a product has no K there, and no say in the result.
        double AtEnd(EquilibriumState end, int i) =>
            Relative(end, i, heavyKey) is > 0 and < double.PositiveInfinity and var alpha ? alpha : Relative(feed, i, heavyKey);
    }

    /// <summary>The two components that may be the keys, in the user's order if there is one.</summary>
    public static (Component Light, Component Heavy) Candidates(in ShortcutProblem problem)
    {
        if (problem is { LightKey: { } light, HeavyKey: { } heavy })
            return (Divisible(light, problem.Feed, "light_key"), Divisible(heavy, problem.Feed, "heavy_key"));

        var feed = problem.Feed;
        var present = feed.State.Model.Components.Where(c => feed.FlowOf(c) > 0 && c.OnlyPhase is null).ToArray();
        Component?[] named = [problem.LightKey, problem.HeavyKey, problem.First.Component, problem.Second.Component];
        var keys = named.Concat(present.Length == 2 ? present : []).OfType<Component>().Distinct().Take(2).ToArray();
        if (keys.Length < 2)
        {
            throw new SimulationException(
                ErrorCode.Specification,
                "the specifications do not show which two components the column separates",
                "Name them with light_key and heavy_key.");
        }

        var (one, other) = (Divisible(keys[0], feed, null), Divisible(keys[1], feed, null));
        return problem.HeavyKey is null ? (one, other) : (other, one);
    }

    private static Component Divisible(Component key, MaterialStream feed, string? setting) =>
        key.OnlyPhase is null && feed.Composition[key.Index] > 0 ? key
        : throw new SimulationException(
            ErrorCode.Infeasible,
            $"{key} cannot be a key, because {(key.OnlyPhase is null ? "the feed holds none" : "it stays in one phase")}",
            "A key is a component of the feed that divides between the distillate and the bottoms.",
            setting);
}
