using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>What the shortcut method asks of the settings that all columns share.</summary>
internal static class ShortcutChecks
{
    private const string OtherMethods = "Use McCabeThieleColumn for two components, or RigorousColumn.";

    public static void Equipment(ShortcutFUGColumn column, Findings findings)
    {
        if (column.Condenser == CondenserKind.None)
            findings.Error(ErrorCode.Specification, "the shortcut method needs a condenser", OtherMethods, "condenser");
        if (column.Reboiler is ReboilerKind.None or ReboilerKind.OpenSteam)
            findings.Error(ErrorCode.Specification, "the shortcut method needs a reboiler", OtherMethods, "reboiler");
        if (column.FeedStage is not null)
        {
            findings.Error(
                ErrorCode.Specification,
                "the shortcut method finds the feed stage and cannot be given one",
                "Remove feed_stage, or rate the column with RigorousColumn.",
                "feed_stage");
        }
    }

    /// <summary>A reflux flow beside a ratio counts as the distillate's flow, where it fixes that.</summary>
    public static void Reflux(ShortcutFUGColumn column, bool fixesDistillate, Findings findings)
    {
        const string Hint = "Give one of reflux_factor (such as 1.3), reflux_ratio, reflux_flow, boilup_ratio and stages.";
        var hasFlow = column.RefluxFlow is not null && column.RefluxFactor is null && !fixesDistillate;
        var given = ((column.RefluxRatio ?? column.RefluxFactor) is null ? 0 : 1) + (hasFlow ? 1 : 0)
            + (column.BoilupRatio is null ? 0 : 1) + (column.Stages is null ? 0 : 1);
        var last = column.Stages is not null ? "stages" : column.BoilupRatio is not null ? "boilup_ratio" : "reflux_flow";
        if (given == 0)
            findings.Error(ErrorCode.Specification, "nothing sets the reflux", Hint);
        else if (given > 1)
            findings.Error(ErrorCode.Specification, $"{last} would set the reflux a second time", Hint, last);
    }

    public static void Products(ProductSpecification[] given, int componentCount, Findings findings)
    {
        const string Hint = "Give a recovery, composition or flow for each end, such as distillate_recovery of the light key "
            + "and bottoms_recovery of the heavy key.";
        if (given is not [var first, var second])
        {
            var list = given.Length == 0 ? "none" : $"{given.Length}: {string.Join(", ", given.Select(one => one.Setting))}";
            var extra = given.Length > 2 ? given[^1].Setting : null;
            findings.Error(ErrorCode.Specification, $"the products take two specifications and have {list}", Hint, extra);
        }
        else if (SayTheSame(first, second, componentCount))
        {
            findings.Error(ErrorCode.Specification, $"{second.Setting} follows from {first.Setting}", Hint, second.Setting);
        }
    }

    private static bool SayTheSame(ProductSpecification first, ProductSpecification second, int componentCount) =>
        IsFraction(first) && IsFraction(second)
            ? componentCount == 2 && first.Product == second.Product
            : first.Measure == second.Measure && Equals(first.Component, second.Component);

    private static bool IsFraction(ProductSpecification given) =>
        given.Measure is ProductMeasure.MoleFraction or ProductMeasure.MassFraction;
}
