namespace ProcessSim.Methods.Stages;

/// <summary>
/// Solves a column as if its liquids did not split, and then lets them. Where only a few stages have a second liquid, such as a cold
/// condenser, that answer is close to the true one.
/// </summary>
internal static class OneLiquidStart
{
    public static ColumnProfile? Solve(ColumnDriver driver, OperatingPoint point, Specification[] specifications)
    {
        var layout = driver.Layout;
        if (!layout.Splitting.IsOn || Array.Exists(layout.Products, product => product.IsDecanted))
            return null;
        var unsplit = new ColumnDriver(layout with { Flash = layout.Flash.OneLiquid, Splitting = new(isAllowed: false) }, driver.Effort);
        var start = unsplit.StartUp(point, specifications);
        return start is null ? null : driver.Correct(start, specifications) ?? driver.Relax(start, specifications);
    }
}
