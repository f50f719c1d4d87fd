namespace ProcessSim.Methods;

/// <summary>Turns a column's settings and feeds into a problem in a light and a heavy component.</summary>
internal static class BinaryPosing
{
    public static BinaryProblem Pose<TResults>(
        BinaryColumn<TResults> column,
        UnitContext unit,
        ColumnFeed[] feeds,
        double pressure,
        HeatBasis basis,
        ProductSpecification[] products)
        where TResults : class
    {
        var (curve, feedTie) = Mixture(unit, feeds, pressure, basis);
        RequireKey(curve.Light, column.LightKey, "light_key", "more");
        RequireKey(curve.Heavy, column.HeavyKey, "heavy_key", "less");
        RequireBothPhases(column.Condenser, column.Reboiler, feeds);
        foreach (var product in products)
        {
            if (IsAbsent(curve, product.Component))
                throw Absent(curve, product.Component!, product.Setting);
        }

        var junctions = new List<Junction>(feeds.Length);
        for (var i = 0; i < feeds.Length; i++)
            junctions.Add(Feed(curve, feeds[i], feedTie) with { Stage = column.FeedStage?[i] });
        if (column.SideDraws is { } draws)
            junctions.AddRange(draws.Select(draw => Draw(curve, draw.Key, draw.Value, feedTie)));

        var setup = new BinarySetup(curve, feedTie, [.. junctions], column.Condenser, column.Reboiler)
        {
            Murphree = column.MurphreeVapor is { } vapor ? new(Phase.Vapor, vapor)
                : column.MurphreeLiquid is { } liquid ? new(Phase.Liquid, liquid) : null,
            RefluxTemperature = column.RefluxSubcooling is { } cooling ? boiling => boiling - cooling
                : column.RefluxTemperature is { } temperature ? _ => temperature : null,
            Steam = column.Reboiler == ReboilerKind.OpenSteam ? OpenSteam(curve, unit.Findings) : null,
            HasGivenProducts = products.Length == 2 && column.Reboiler != ReboilerKind.OpenSteam
                && column.SideDraws?.Values.Any(draw => draw.Stage is not null) is not true,
            Cancellation = unit.Cancellation,
        };
        var ratio = column.Condenser == CondenserKind.None ? 0 : column.TotalReflux ? double.PositiveInfinity : column.RefluxRatio;
        RefluxSetting? reflux = ratio is not null ? new(ratio.Value) : column.RefluxFlow is { } flow ? new(double.NaN, flow) : null;
        return new(setup, products, reflux, column.Reboiler == ReboilerKind.None ? 0 : column.BoilupRatio, column.RefluxFactor);
    }

    /// <summary>
    /// The light component is the one that is more volatile in the feeds, so either side of an azeotrope works.
    /// </summary>
    private static (BinaryCurve Curve, TieLine Feed) Mixture(
        UnitContext unit, ColumnFeed[] feeds, double pressure, HeatBasis basis)
    {
        var (z, total) = (new double[unit.Components.Count], feeds.Sum(feed => feed.Stream.Flow));
        foreach (var feed in feeds)
        {
            for (var i = 0; i < z.Length; i++)
                z[i] += feed.Stream.Flow / total * feed.Stream.Composition[i];
        }

        var (a, b) = TheTwo([.. unit.Components.Where(component => z[component.Index] > 0)]);
        var near = feeds is [{ Stream.State.IsSaturated: true } only] ? only.Stream.State : null;

        // A feed can hold more of a gas such as hydrogen than any liquid does.
        var boiling = KeyAzeotrope.TryBoil(unit.Flash, z, pressure, near) ?? unit.Flash.DewPoint(z, pressure, near);
        var (light, heavy) = boiling.Y[a.Index] * boiling.X[b.Index] >= boiling.Y[b.Index] * boiling.X[a.Index] ? (a, b) : (b, a);
        var curve = new BinaryCurve(unit.Flash, light, heavy, basis, boiling);
        return (curve, curve.Through(boiling));
    }

    private static (Component, Component) TheTwo(Component[] present)
    {
        if (present is [var one])
        {
            throw new SimulationException(
                ErrorCode.Infeasible, $"the feed holds only {one}, so there is nothing to separate", setting: "feed");
        }

        if (present.Length > 2)
        {
            throw new SimulationException(
                ErrorCode.Specification,
                $"this method separates two components, but the feed holds {string.Join<Component>(", ", present)}",
                "Change the type to ShortcutFUGColumn or RigorousColumn, or remove the others upstream.",
                "feed");
        }

        return Array.Find(present, component => component.OnlyPhase is not null) is not { } stuck ? (present[0], present[1])
            : throw new SimulationException(
                ErrorCode.Specification,
                $"{stuck} is {(stuck.OnlyPhase == Phase.Vapor ? "noncondensable" : "nonvolatile")}, so the mixture has no x-y "
                + "curve to step along",
                "A FlashDrum separates it in one stage.",
                "feed");
    }

    private static Junction Feed(BinaryCurve curve, ColumnFeed feed, TieLine allFeeds)
    {
        if (feed.Stream.Flow == 0)
            return new(0, allFeeds.X, allFeeds.LiquidEnthalpy) { Tie = allFeeds };
        var state = feed.Stream.State;
        return new(feed.Stream.Flow, curve.Pick(state.Composition), curve.Enthalpy(feed))
        {
            Tie = state.IsSaturated && feed.Q is >= 0 and <= 1 ? curve.Through(state) : null,
        };
    }

    /// <summary>A draw from a given stage starts with the feeds' composition.</summary>
    private static Junction Draw(BinaryCurve curve, string name, BinarySideDraw draw, TieLine allFeeds)
    {
        if ((draw.Composition ?? draw.MassComposition) is not { } fractions)
            return Junction.Drawn(draw, curve.At(draw.Phase, allFeeds.X));
        var (component, value) = fractions.MinBy(fraction => fraction.Value);
        if (IsAbsent(curve, component))
            throw Absent(curve, component, $"side_draws.{name}");
        var given = component.Equals(curve.Light) ? new Pair(value, 1 - value) : new Pair(1 - value, value);
        var moles = draw.Composition is null
            ? new(given.Light / curve.Light.MolarMass!.Value, given.Heavy / curve.Heavy.MolarMass!.Value)
            : given;
        return Junction.Drawn(draw, curve.At(draw.Phase, moles.Fractions));
    }

    private static TieLine OpenSteam(BinaryCurve curve, Findings findings)
    {
        if (curve.Heavy.DatabankName is not (null or "water"))
        {
            findings.Warn(
                WarningCode.OutOfRange, $"the open steam is taken to be the vapor of {curve.Heavy}, the less volatile component");
        }

        return curve.At(Phase.Vapor, new(0, 1));
    }

    private static void RequireBothPhases(CondenserKind condenser, ReboilerKind reboiler, ColumnFeed[] feeds)
    {
        if (condenser == CondenserKind.None && !Array.Exists(feeds, feed => feed is { Stream.Flow: > 0, Q: > 0 }))
        {
            throw BinaryErrors.Infeasible(
                "with no condenser and only vapor fed, no liquid runs down the column",
                "Feed a liquid, or add a condenser.",
                "condenser");
        }

        if (reboiler == ReboilerKind.None && !Array.Exists(feeds, feed => feed is { Stream.Flow: > 0, Q: < 1 }))
        {
            throw BinaryErrors.Infeasible(
                "with no reboiler and only liquid fed, no vapor rises in the column",
                "Feed a vapor, or add a reboiler.",
                "reboiler");
        }
    }

    private static void RequireKey(Component actual, Component? named, string setting, string comparison)
    {
        if (named is not null && !named.Equals(actual))
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"{actual}, not {named}, is the {comparison} volatile component of this feed",
                "A binary column finds its own keys: correct them or leave them out.",
                setting);
        }
    }

    private static bool IsAbsent(BinaryCurve curve, Component? component) =>
        component is not null && !component.Equals(curve.Light) && !component.Equals(curve.Heavy);

    private static SimulationException Absent(BinaryCurve curve, Component component, string setting) =>
        new(ErrorCode.Infeasible, $"the feed holds no {component}", $"Name {curve.Light} or {curve.Heavy}.", setting);
}
