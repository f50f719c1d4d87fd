namespace ProcessSim.Methods;

/// <summary>The table of what leaves each stage of a binary column.</summary>
internal static class StageProfile
{
    public static Table Of(ColumnBalance balance, Staircase staircase)
    {
        var (curve, stages) = (balance.Setup.Curve, staircase.Stages);
        var (model, last) = (curve.Flash.Model, stages.Count - 1);
        List<TableColumn> columns =
        [
            Column("stage", Dimension.None, i => i + 1),
            Column("temperature", Dimension.Temperature, i => model.HasTemperature ? stages[i].Liquid.State.Temperature : null),
            Column("pressure", Dimension.Pressure, _ => curve.Pressure),
            Column("liquid_flow", Dimension.MolarFlow, Liquid),
            Column("vapor_flow", Dimension.MolarFlow, Vapor),
            .. model.Components.Select(c => Column($"x.{c.Name}", Dimension.Fraction, i => stages[i].Liquid.State.X[c.Index])),
            .. model.Components.Select(c => Column($"y.{c.Name}", Dimension.Fraction, i => stages[i].Vapor.State.Y[c.Index])),
        ];
        if (!curve.Basis.IsConstantOverflow)
        {
            columns.Add(Column("liquid_enthalpy", Dimension.MolarEnergy, i => stages[i].Liquid.LiquidEnthalpy));
            columns.Add(Column("vapor_enthalpy", Dimension.MolarEnergy, i => stages[i].Vapor.VaporEnthalpy));
        }

        return new("profile", columns);

        // A section with no flow may show a rounding error below zero.
        double? Liquid(int i) => i == last ? LastLiquid(balance) : Math.Max(0, staircase.FlowsUnder(i).Liquid);
        double? Vapor(int i) => i == 0 ? FirstVapor(balance) : Math.Max(0, staircase.FlowsUnder(i - 1).Vapor);

        TableColumn Column(string name, Dimension dimension, Func<int, double?> value) =>
            new(name, dimension, [.. Enumerable.Range(0, stages.Count).Select(value).Select(BinaryReport.Finite)]);
    }

    private static double FirstVapor(ColumnBalance balance) =>
        balance.Products.Distillate.Total * (balance.Setup.Condenser == CondenserKind.Total ? balance.Reflux + 1 : 1);

    private static double LastLiquid(ColumnBalance balance) =>
        balance.Products.Bottoms.Total * (balance.Setup.Reboiler == ReboilerKind.Total ? balance.Boilup + 1 : 1);
}
