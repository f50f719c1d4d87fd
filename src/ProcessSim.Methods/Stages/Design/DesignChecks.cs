namespace ProcessSim.Methods.Stages;

/// <summary>Whether the settings pose a design, or a search for the feed stages.</summary>
internal sealed class DesignChecks(IColumnSettings column, Findings findings)
{
    public void Design()
    {
        const string Hint = "To rate a column, give stages and feed_stage. To design one, give two specifications "
            + "of the products and reflux_factor or reflux_ratio.";
        if (column.Products.Count != 2 || (column.RefluxFactor ?? column.RefluxRatio ?? column.BoilupRatio) is null)
        {
            Refuse(null, "the column has no stages, and too little is given to design it", Hint);
            return;
        }

        if (column.BoilupRatio is not null && (column.RefluxFactor ?? column.RefluxRatio) is not null)
            Refuse("boilup_ratio", "a design takes the reflux or the boil-up, not both", Hint);
        if (column.Condenser == CondenserKind.None || column.Reboiler is ReboilerKind.None or ReboilerKind.OpenSteam)
        {
            Refuse(
                column.Condenser == CondenserKind.None ? "condenser" : "reboiler",
                "a design needs a condenser and a reboiler",
                Hint);
        }

        (string Setting, object? Value)[] ratingOnly =
        [
            ("feed_stage", column.FeedStage), ("side_draws", column.SideDraws), ("stage_duties", column.StageDuties),
            ("stage_temperature", column.StageTemperature), ("murphree_vapor", column.MurphreeVapor?.Second),
            ("condenser_duty", column.CondenserDuty), ("reboiler_duty", column.ReboilerDuty),
        ];
        foreach (var (setting, _) in ratingOnly.Where(one => one.Value is not null))
            Refuse(setting, $"{setting} belongs to a column whose stages are given", Hint);
    }

    public void FeedStageSearch()
    {
        var isSimple = column.SideDraws is null && column.Condenser != CondenserKind.None
            && column.Reboiler is ReboilerKind.Partial or ReboilerKind.Total;
        if (column.Products.Count != 2 || !isSimple)
        {
            Refuse(
                "stages",
                "the column has stages but no feed_stage",
                "Give the stage that each feed enters, counted from the top. "
                + "Only a simple column with two specifications of its products finds its own.");
        }
    }

    private void Refuse(string? setting, string message, string hint) => findings.Error(ErrorCode.Specification, message, hint, setting);
}
