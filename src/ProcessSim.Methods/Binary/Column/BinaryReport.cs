namespace ProcessSim.Methods;

/// <summary>Reads the results off a solved binary column whose outlets are set.</summary>
internal static class BinaryReport
{
    public static BinaryColumnResults Of<TResults>(
        BinaryColumn<TResults> column, UnitContext unit, ColumnFeed[] feeds, BinarySolution solution, ColumnHydraulics? hydraulics)
        where TResults : class
    {
        var (setup, balance, staircase, minimum) = (solution.Setup, solution.Balance!, solution.Staircase!, solution.Minimum);
        var (ends, fractional) = (column.StagesThatAreNotTrays, staircase.Fractional!.Value);
        var stages = Math.Max(ends, staircase.Stages.Count);
        var efficiency = hydraulics is not null && column.OverallEfficiency is not null ? hydraulics.OverallEfficiency
            : Efficiency(column.OverallEfficiency, unit, balance.Products, staircase);
        var feedDuty = unit.Properties.HasEnthalpy ? feeds.Sum(feed => feed.Duty) : null;
        var duties = Duties(unit, balance, feedDuty);
        ColumnDuties.CheckReboiler(duties.Reboiler, unit.Findings);
        return new()
        {
            MinReflux = setup.Condenser == CondenserKind.None ? null : Finite(minimum?.Balance.Reflux),
            Pinch = minimum?.Kind,
            RefluxRatio = Finite(balance.Reflux),
            RefluxFlow = Finite(balance.Reflux * balance.Products.Distillate.Total),
            InternalRefluxRatio = setup.RefluxTemperature is null ? null : Finite(InternalReflux(balance, staircase)),
            MinBoilup = setup.Reboiler == ReboilerKind.None ? null : Finite(minimum?.Balance.Boilup),
            BoilupRatio = Finite(balance.Boilup),
            MinStages = Staircase.MinimumStages(balance.Products),
            Stages = stages,
            StagesFractional = fractional,
            Trays = stages - ends,
            FeedStage = [.. Enumerable.Range(0, feeds.Length).Select(staircase.StageOf)],
            DrawStage = column.SideDraws?.Keys.Index().ToDictionary(
                draw => draw.Item, draw => staircase.StageOf(feeds.Length + draw.Index)),
            Q = Array.ConvertAll(feeds, feed => feed.Q),
            OverallEfficiency = efficiency,
            RealTrays = efficiency is { } share ? hydraulics?.TrayCount ?? TrayEfficiency.RealTrays(fractional - ends, share) : null,
            CondenserDuty = duties.Condenser,
            ReboilerDuty = duties.Reboiler,
            FeedDuty = column.Q is null ? null : feedDuty,
            UnbalancedDuty = duties.Unbalanced,
            SteamFlow = setup.Steam is null ? null : balance.Products.Steam,
            Diameter = hydraulics?.Diameter,
            Height = hydraulics?.Height,
            PressureDrop = hydraulics?.PressureDrop,
            Hydraulics = hydraulics?.Publish(unit),
        };
    }

    /// <summary>Flows and ratios at total reflux are infinite, which results show as null.</summary>
    public static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private static double InternalReflux(ColumnBalance balance, Staircase staircase)
    {
        var (net, top) = (balance.Top.Net, staircase.Stages[0].Liquid);
        var vapor = net.Passing(balance.Setup.Curve, Phase.Vapor, top);
        return net.LiquidFlow(top.LiquidEnthalpy, vapor.VaporEnthalpy) / net.Material.Total;
    }

    public static double? Efficiency(
        Either<double, EfficiencyCorrelation>? given, UnitContext unit, BinaryProducts products, Staircase staircase)
    {
        var curve = products.Setup.Curve;
        return given is null ? null
            : given.IsFirst ? given.First
            : TrayEfficiency.OConnell(unit, staircase.Stages[0].Liquid.State, products.Bottom.State, curve.Light, curve.Heavy);
    }

    private static (double? Condenser, double? Reboiler, double? Unbalanced) Duties(
        UnitContext unit, ColumnBalance balance, double? feedDuty)
    {
        if (!unit.Properties.HasEnthalpy || balance.IsTotalReflux)
            return default;
        var (setup, products) = (balance.Setup, balance.Products);
        var condenser = setup.Condenser == CondenserKind.None ? 0 : CondenserDuty(unit.Outlets[0], balance);
        var rest = BinaryOutlets.NetHeat(unit, products) - feedDuty - condenser;
        var hasReboiler = setup.Reboiler is ReboilerKind.Partial or ReboilerKind.Total;
        if (setup.Curve.Basis.IsConstantOverflow)
            return hasReboiler ? (condenser, rest, null) : (condenser, 0, rest);
        var reboiler = hasReboiler ? balance.Bottom.Net.Heat + (products.Bottoms.Total * products.Bottom.LiquidEnthalpy) : 0;
        return (condenser, reboiler, setup.Curve.Basis.HeatOfMixing is null ? null : rest - reboiler);
    }

    private static double? CondenserDuty(MaterialStream distillate, ColumnBalance balance)
    {
        var (curve, products) = (balance.Setup.Curve, balance.Products);
        if (!curve.Basis.IsConstantOverflow)
            return (distillate.Flow * products.DistillateEnthalpy) - balance.Top.Net.Heat;
        return balance.Setup.Condenser == CondenserKind.Partial
            ? ColumnDuties.Condenser(curve.Flash, distillate, balance.Reflux)
            : (balance.Reflux + 1) * distillate.Flow * (distillate.Enthalpy - products.Top.State.Enthalpy);
    }
}
