namespace ProcessSim.Methods.Stages;

/// <summary>Whether the settings pose a design, or a search for the feed stages.</summary>
internal sealed class DesignChecks(IColumnSettings column, Findings findings)
{
    private bool HasCondenser => column.Condenser != CondenserKind.None;

    private bool HasReboiler => column.Reboiler != ReboilerKind.None;

    /// <summary>The specifications that a column of given stages takes, apart from a vent's.</summary>
    private int Ends => (HasCondenser ? 1 : 0) + (HasReboiler ? 1 : 0);

    private bool NamesComponent => column.Products.Any(product => product.Component is not null);

    private bool HoldsDrumTemperature =>
        column is { Condenser: CondenserKind.Vented, VentFlow: null, StageTemperature.Count: 1 } && column.StageTemperature.ContainsKey(1);

    private bool IsVentKnown => column.Condenser != CondenserKind.Vented || column.VentFlow is not null || HoldsDrumTemperature;

    private string Hint => "To rate a column, give stages and feed_stage. To design one, give " + (HasCondenser, HasReboiler) switch
    {
        (true, true) => "two specifications of the products and reflux_factor or reflux_ratio.",
        (true, false) => "two specifications of the products, or one and reflux_factor or reflux_ratio.",
        (false, true) => "two specifications of the products, or one and boilup_ratio.",
        _ => "one composition or recovery of a product.",
    };

    /// <summary>The stages are one more unknown, so a design takes one more specification than a rating.</summary>
    public void Design()
    {
        string[] operation = Given(
            ("reflux_factor", column.RefluxFactor), ("reflux_ratio", column.RefluxRatio), ("reflux_flow", column.RefluxFlow),
            ("boilup_ratio", column.BoilupRatio));
        var (operations, products) = (Math.Min(operation.Length, 1), column.Products.Count);
        if (products + operations <= Ends || !NamesComponent || (Ends == 2 && operations == 0))
        {
            Refuse(null, "the column has no stages, and too little is given to design it", Hint);
            return;
        }

        // Every column refuses reflux_factor beside another setting of the reflux.
        if (operation is not ([] or [_] or ["reflux_factor", "reflux_ratio" or "reflux_flow"]))
            Refuse(operation[^1], $"a design takes {operation[0]} or {operation[^1]}, not both", Hint);
        else if (products + operations > Ends + 1)
        {
            Refuse(
                column.Products[^1].Setting,
                $"a design of this column takes {Ends + 1} specifications, and it has {products + operations}",
                Hint);
        }

        string[] ratingOnly = Given(
            ("feed_stage", column.FeedStage), ("side_draws", column.SideDraws), ("stage_duties", column.StageDuties),
            ("stage_temperature", HoldsDrumTemperature ? null : column.StageTemperature), ("murphree_vapor", column.MurphreeVapor?.Second),
            ("condenser_duty", column.CondenserDuty), ("reboiler_duty", column.ReboilerDuty),
            ("pumparounds", column.Pumparounds), ("side_strippers", column.SideStrippers));
        if (!IsVentKnown)
            Refuse("condenser", "a design with a vented condenser needs vent_flow, or stage_temperature for stage 1", Hint);
        foreach (var setting in ratingOnly)
            Refuse(setting, $"{setting} belongs to a column whose stages are given", Hint);
    }

    public void FeedStageSearch()
    {
        var hasSides = column is not { SideDraws: null, Pumparounds: null, SideStrippers: null };
        if (column.Products.Count == Ends && NamesComponent && !hasSides && IsVentKnown)
            return;
        Refuse(
            "stages",
            "the column has stages but no feed_stage",
            "Give the stage that each feed enters, counted from the top. "
            + "Only a column with no side draws, specified by its products alone, finds its own.");
    }

    private static string[] Given(params (string Setting, object? Value)[] settings) =>
        [.. settings.Where(one => one.Value is not null).Select(one => one.Setting)];

    private void Refuse(string? setting, string message, string hint) => findings.Error(ErrorCode.Specification, message, hint, setting);
}
