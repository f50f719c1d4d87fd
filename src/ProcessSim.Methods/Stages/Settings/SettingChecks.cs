namespace ProcessSim.Methods.Stages;

/// <summary>What can be checked of a staged column's settings without solving it.</summary>
internal sealed class SettingChecks(IColumnSettings column, PropertyModel properties, Findings findings)
{
    public const string DataHint = "Use databank components, or give the data that the property package lacks.";

    private const string Choices = "reflux_ratio, reflux_flow, boilup_ratio, a product's flow, composition or recovery, condenser_duty, "
        + "reboiler_duty and stage_temperature";

    /// <summary>The most stages that this many components may have. Memory grows with stages × components².</summary>
    public static int MostStages(int components) => (int)Math.Min(2000, 1_000_000 / ((long)components * components));

    public static void Exists(string setting, int stage, int stages, Findings findings)
    {
        if (stage < 1 || stage > stages)
            findings.Error(ErrorCode.BadValue, $"the column has no stage {stage}", $"Stages count from 1 at the top to {stages}.", setting);
    }

    public void Run()
    {
        Size();
        Duties();
        Condenser();
        if (column.Stages is null)
            new DesignChecks(column, findings).Design();
        else
            Rating(column.Stages.Value);
        if (column.Products is [var first, var second])
            Independent(first, second);
        if (column.MurphreeVapor is not null && column.OverallEfficiency is not null)
        {
            Refuse(
                "overall_efficiency", "murphree_vapor makes the stages real trays already", "Keep one of the two efficiencies.");
        }
    }

    private void Size()
    {
        var (components, most) = (properties.Components.Count, MostStages(properties.Components.Count));
        if ((column.Stages ?? 2) + (column.SideStrippers?.Values.Sum(stripper => stripper.Stages) ?? 0) > most)
        {
            findings.Error(
                ErrorCode.Limit,
                $"a rigorous column of {components} components can have at most {most} stages",
                "Give fewer stages, or lump the components into fewer.",
                "stages");
        }
    }

    private void Rating(int stages)
    {
        if (column.RefluxFactor is not null)
        {
            Refuse(
                "reflux_factor",
                "reflux_factor designs a column, so its stages cannot be given too",
                "Remove stages, or give reflux_ratio.");
        }
        else
            Count();
        if (column.FeedStage is null)
            new DesignChecks(column, findings).FeedStageSearch();
        new SideChecks(column, stages, properties, findings).Run();
        foreach (var stage in column.StageTemperature?.Keys ?? [])
            Exists($"stage_temperature.{stage}", stage, stages, findings);
        foreach (var stage in column.StageDuties?.Keys ?? [])
        {
            IsTray(
                "stage_duties",
                stage,
                stages,
                "Its duty follows from the specifications; condenser_duty and reboiler_duty are two.");
        }

        foreach (var stage in column.MurphreeVapor?.Second?.Keys ?? [])
            IsTray("murphree_vapor", stage, stages, "The condenser and the reboiler are always equilibrium stages.");
    }

    private void Count()
    {
        var isVented = column.Condenser == CondenserKind.Vented;
        (string Setting, double? Value)[] operation =
        [
            ("reflux_ratio", column.RefluxRatio), ("reflux_flow", column.RefluxFlow?.Value), ("boilup_ratio", column.BoilupRatio),
            ("condenser_duty", column.CondenserDuty), ("reboiler_duty", column.ReboilerDuty),
            ("vent_flow", isVented ? column.VentFlow?.Value : null),
        ];
        List<string> given =
        [
            .. operation.Where(one => one.Value is not null).Select(one => one.Setting),
            .. column.Products.Select(one => one.Setting),
            .. column.StageTemperature?.Keys.Select(stage => $"stage_temperature.{stage}") ?? [],
        ];
        var (needed, equipment) = (column.Condenser != CondenserKind.None, column.Reboiler != ReboilerKind.None) switch
        {
            (true, true) when isVented => (3, "a vented condenser and a reboiler takes three specifications"),
            (true, false) when isVented => (2, "a vented condenser and no reboiler takes two specifications"),
            (true, true) => (2, "a condenser and a reboiler takes two specifications"),
            (true, false) => (1, "no reboiler takes one specification"),
            (false, true) => (1, "no condenser takes one specification"),
            _ => (0, "neither condenser nor reboiler takes no specification"),
        };
        if (given.Count == needed)
            return;
        var choices = isVented ? $"vent_flow, {Choices}" : Choices;
        var listed = given.Count == 0 ? "none" : $"{given.Count}: {string.Join(", ", given)}";
        Refuse(
            given.Count > needed ? given[^1] : null,
            $"a column with {equipment}, and this one has {listed}",
            given.Count > needed ? $"Remove {given.Count - needed}." : $"Add {needed - given.Count} of {choices}.");
    }

    private void Independent(ProductSpecification first, ProductSpecification second)
    {
        var hasFreeProduct = column.SideDraws?.Values.Any(draw => draw.Flow is null) == true
            || (column.Condenser == CondenserKind.Vented && column.VentFlow is null);
        var isClosed = column.Reboiler != ReboilerKind.OpenSteam && !hasFreeProduct;
        var hasTwoProducts = column is { SideDraws: null, SideStrippers: null, Condenser: not CondenserKind.Vented };
        var sameTotal = first.Measure == second.Measure && Equals(first.Component, second.Component)
            && (first.Component is null ? isClosed : first.Measure == ProductMeasure.Recovery && hasTwoProducts);
        var sameMixture = properties.Components.Count == 2 && first.Product == second.Product
            && new[] { first, second }.All(one => one.Measure is ProductMeasure.MoleFraction or ProductMeasure.MassFraction);
        if (sameTotal || sameMixture)
            Refuse(second.Setting, $"{second.Setting} follows from {first.Setting}", $"Replace it by another of {Choices}.");
    }

    private void Duties()
    {
        if (column.CondenserDuty is not null && column.Condenser == CondenserKind.None)
        {
            Refuse(
                "condenser_duty",
                "a column with no condenser has no condenser_duty",
                "Remove it, or cool a tray with stage_duties.");
        }

        if (column.ReboilerDuty is not null && column.Reboiler is ReboilerKind.None or ReboilerKind.OpenSteam)
        {
            Refuse(
                "reboiler_duty",
                "a column with no reboiler has no reboiler_duty",
                "Remove it, or heat a tray with stage_duties.");
        }

        if (column.CondenserDuty >= 0)
        {
            findings.Error(
                ErrorCode.BadValue, "a condenser takes heat out, so its duty is negative", "Add a minus sign.", "condenser_duty");
        }

        var duty = column.CondenserDuty is not null ? "condenser_duty" : column.ReboilerDuty is not null ? "reboiler_duty"
            : column.StageDuties is not null ? "stage_duties" : null;
        if (duty is not null && !properties.HasEnthalpy)
            findings.Error(ErrorCode.MissingData, $"{duty} needs enthalpies, and the property package has none", DataHint, duty);
        if (column.StageTemperature is not null && !properties.HasTemperature)
            findings.Error(ErrorCode.MissingData, "the property package has no temperatures", DataHint, "stage_temperature");
    }

    private void Condenser()
    {
        if (column.VentFlow is not null && column.Condenser != CondenserKind.Vented)
            Refuse("vent_flow", "only a vented condenser has a vent", "Write condenser: vented, or remove vent_flow.");
        var cooling = column.RefluxSubcooling is not null ? "reflux_subcooling"
            : column.RefluxTemperature is not null ? "reflux_temperature" : null;
        if (cooling is null)
            return;
        if (column is { RefluxSubcooling: not null, RefluxTemperature: not null })
            Refuse(cooling, "reflux_temperature and reflux_subcooling both set how cold the reflux is", "Keep one.");
        else if (column.Condenser != CondenserKind.Total)
        {
            Refuse(
                cooling,
                $"{cooling} needs a total condenser",
                "Liquid that meets vapor is not subcooled. Give stage 1 a stage_temperature.");
        }
        else if (!properties.HasEnthalpy || !properties.HasTemperature)
            findings.Error(ErrorCode.MissingData, $"{cooling} needs enthalpies, and the property package has none", DataHint, cooling);
    }

    private void IsTray(string setting, int stage, int stages, string hint)
    {
        Exists($"{setting}.{stage}", stage, stages, findings);
        if (stage == 1 && column.Condenser is CondenserKind.Partial or CondenserKind.Vented)
            Refuse($"{setting}.{stage}", "stage 1 is the condenser, not a tray", hint);
        else if (stage == stages && column.Reboiler == ReboilerKind.Partial)
            Refuse($"{setting}.{stage}", $"stage {stage} is the reboiler, not a tray", hint);
    }

    private void Refuse(string? setting, string message, string hint) =>
        findings.Error(ErrorCode.Specification, message, hint, setting);
}
