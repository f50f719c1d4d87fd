namespace ProcessSim.Methods;

/// <summary>The table of what leaves each stage of a binary column.</summary>
internal static class StageProfile
{
    public static Table Of(ColumnBalance balance, Staircase staircase)
    {
        var (curve, stages) = (balance.Setup.Curve, staircase.Stages);
        var model = curve.Flash.Model;
        List<TableColumn> columns =
        [
            Column("stage", Dimension.None, i => i + 1),
            Column("temperature", Dimension.Temperature, i => model.HasTemperature ? stages[i].Liquid.State.Temperature : null),
            Column("pressure", Dimension.Pressure, _ => curve.Pressure),
            Column("liquid_flow", Dimension.MolarFlow, i => Flows(balance, staircase, i).Liquid),
            Column("vapor_flow", Dimension.MolarFlow, i => Flows(balance, staircase, i).Vapor),
            .. model.Components.Select(c => Column($"x.{c.Name}", Dimension.Fraction, i => stages[i].Liquid.State.X[c.Index])),
            .. model.Components.Select(c => Column($"y.{c.Name}", Dimension.Fraction, i => stages[i].Vapor.State.Y[c.Index])),
        ];
        if (!curve.Basis.IsConstantOverflow)
        {
            columns.Add(Column("liquid_enthalpy", Dimension.MolarEnergy, i => stages[i].Liquid.LiquidEnthalpy));
            columns.Add(Column("vapor_enthalpy", Dimension.MolarEnergy, i => stages[i].Vapor.VaporEnthalpy));
        }

        return new("profile", columns);

        TableColumn Column(string name, Dimension dimension, Func<int, double?> value) =>
            new(name, dimension, [.. Enumerable.Range(0, stages.Count).Select(value).Select(BinaryReport.Finite)]);
    }

    /// <summary>What leaves a stage, counted from 0. A section with no flow may show a rounding error below zero.</summary>
    public static (double Liquid, double Vapor) Flows(ColumnBalance balance, Staircase staircase, int index) => (
        index == staircase.Stages.Count - 1 ? LastLiquid(balance) : Math.Max(0, staircase.FlowsUnder(index).Liquid),
        index == 0 ? FirstVapor(balance) : Math.Max(0, staircase.FlowsUnder(index - 1).Vapor));

    private static double FirstVapor(ColumnBalance balance) =>
        balance.Products.Distillate.Total * (balance.Setup.Condenser == CondenserKind.Total ? balance.Reflux + 1 : 1);

    private static double LastLiquid(ColumnBalance balance) =>
        balance.Products.Bottoms.Total * (balance.Setup.Reboiler == ReboilerKind.Total ? balance.Boilup + 1 : 1);
}
