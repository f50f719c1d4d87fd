namespace ProcessSim.Methods;

/// <summary>What can be said about a binary column's settings without solving it.</summary>
internal sealed class BinaryChecks<TResults>(BinaryColumn<TResults> column, PropertyModel properties, Findings findings)
    where TResults : class
{
    public void Run(ProductSpecification[] products, int feedCount)
    {
        if (properties.Components.Count < 2)
            Refuse("a column needs two components to separate", "Add the second to components.", null);
        if (feedCount + (column.SideDraws?.Count ?? 0) > ColumnSection.MaxJunctions)
        {
            findings.Error(
                ErrorCode.Limit,
                $"a column takes at most {ColumnSection.MaxJunctions} feeds and side draws",
                "Mix some of the feeds.");
        }

        if (CheckReflux() && CheckCount(products))
            CheckIndependence(products);
        CheckFeedStages();
        CheckEfficiency();
        CheckSubcooling();
        foreach (var (name, draw) in column.SideDraws ?? Enumerable.Empty<KeyValuePair<string, BinarySideDraw>>())
            CheckDraw(name, draw);
    }

    private bool CheckReflux()
    {
        if (column.HasClashingRefluxes)
            return Refuse("reflux_flow and reflux_ratio both set the reflux", "Keep one, and add distillate_flow.", "reflux_flow");
        if (!column.TotalReflux)
            return true;
        if (column.Internals is not null)
            return Refuse("at total reflux the flows that would load the internals are unknown", "Give a large reflux_flow.", "internals");
        if ((column.RefluxRatio ?? column.RefluxFactor ?? column.BoilupRatio ?? column.RefluxFlow?.Value) is not null)
            return Refuse("at total reflux both ratios are infinite", "Remove the ratio, or total_reflux.", "total_reflux");
        return (column.Condenser != CondenserKind.None && column.Reboiler is ReboilerKind.Partial or ReboilerKind.Total)
            || Refuse("total reflux needs a condenser and a reboiler", "Give the column both.", "total_reflux");
    }

    /// <summary>Three things fix a binary column. The number of stages is one, and so is each end that is missing.</summary>
    private bool CheckCount(ProductSpecification[] products)
    {
        var (hasCondenser, hasReboiler) = (column.Condenser != CondenserKind.None, column.Reboiler != ReboilerKind.None);
        var (reflux, boilup) = (hasCondenser ? RefluxSetting() : null, hasReboiler && column.BoilupRatio is not null);
        var given = products.Length + (reflux is null ? 0 : 1) + (boilup ? 1 : 0);
        var needed = (column.Stages is null ? 1 : 0) + (hasCondenser ? 1 : 0) + (hasReboiler ? 1 : 0);
        if (given != needed)
        {
            string?[] names = [.. products.Select(product => product.Setting), reflux, boilup ? "boilup_ratio" : null];
            return Miscounted([.. names.OfType<string>()], needed, lacksProduct: products.Length < 2);
        }

        if (products.Length > 2)
        {
            return Refuse(
                "two specifications already fix both products of a binary column",
                "Replace this one by a reflux, such as reflux_factor: 1.3.",
                products[2].Setting);
        }

        return column.RefluxFactor is null || (column.Stages is null && !boilup) || Refuse(
            "reflux_factor cannot go with stages or boilup_ratio, because the minimum reflux depends on the products",
            "Specify both products and nothing else, or give reflux_ratio.",
            "reflux_factor");
    }

    private string? RefluxSetting() =>
        column.TotalReflux ? "total_reflux"
        : column.RefluxRatio is not null ? "reflux_ratio"
        : column.RefluxFactor is not null ? "reflux_factor"
        : column.RefluxFlow is not null ? "reflux_flow"
        : null;

    private bool Miscounted(string[] given, int needed, bool lacksProduct)
    {
        var subject = column.Stages is null ? "designing this column" : "with stages given, this column";
        var list = given.Length == 0 ? "none" : $"{given.Length}: {string.Join(", ", given)}";
        var message = $"{subject} takes {needed} specification{(needed == 1 ? "" : "s")} but has {list}";
        var surplus = given.Length - needed;
        if (surplus > 0)
        {
            var alternative = column.Stages is not null && surplus == 1 ? ", or remove stages" : "";
            return Refuse(message, $"Remove {(surplus == 1 ? "one" : surplus)}{alternative}.", given[^1]);
        }

        var canTakeReflux = column.Condenser != CondenserKind.None && RefluxSetting() is null;
        var hint = lacksProduct
            ? $"Add a composition, recovery or flow of the distillate or bottoms{(canTakeReflux ? ", or reflux_ratio" : "")}."
            : "Add reflux_ratio, reflux_factor, reflux_flow, boilup_ratio, total_reflux or stages.";
        return Refuse(message, hint, null);
    }

    private void CheckIndependence(ProductSpecification[] products)
    {
        if (products is [{ Measure: ProductMeasure.MolarFlow } flow] && column is { Stages: null, RefluxFactor: null })
        {
            Refuse(
                $"{flow.Setting} follows from the reflux and the boil-up, and nothing says how pure the products are",
                "Give a composition or a recovery in its place.",
                flow.Setting);
        }

        if (products is not [var a, var b])
            return;
        var areFractions = a.IsFraction && b.IsFraction && a.Product == b.Product;
        var areComplements = !a.IsFraction && a.Measure == b.Measure && Equals(a.Component, b.Component);
        if (areFractions || areComplements)
            Refuse($"{a.Setting} and {b.Setting} fix the same thing", "Replace one by another kind of specification.", b.Setting);
    }

    private void CheckFeedStages()
    {
        if (column.FeedStage is not { Count: > 0 } stages)
            return;
        if (column.Condenser == CondenserKind.None && stages.Min() != 1)
            Refuse("with no condenser, the stages above the feed would have no liquid", "Put a feed on stage 1.", "feed_stage");
        if (column.Reboiler == ReboilerKind.None && stages.Max() < column.Stages)
            Refuse("with no reboiler, the stages below the feed would have no vapor", "Feed the last stage.", "feed_stage");
    }

    private void CheckEfficiency()
    {
        if ((column.MurphreeVapor ?? column.MurphreeLiquid) is not null)
            InternalsChecks.RefusePacking(column.Internals, column.MurphreeVapor is null ? "murphree_liquid" : "murphree_vapor", findings);
        if (column.MurphreeVapor is not null && column.MurphreeLiquid is not null)
            Refuse("murphree_vapor and murphree_liquid are two measures of one efficiency", "Keep one.", "murphree_liquid");
        if ((column.MurphreeVapor ?? column.MurphreeLiquid) is not null && column.OverallEfficiency is not null)
            Refuse("with a Murphree efficiency the trays are real ones already", "Keep one efficiency.", "overall_efficiency");
    }

    private void CheckSubcooling()
    {
        if ((column.RefluxSubcooling ?? column.RefluxTemperature) is null)
            return;
        var setting = column.RefluxTemperature is null ? "reflux_subcooling" : "reflux_temperature";
        if (column.RefluxSubcooling is not null && column.RefluxTemperature is not null)
            Refuse("reflux_subcooling and reflux_temperature both set the reflux's temperature", "Keep one.", setting);
        if (column.Condenser != CondenserKind.Total)
            Refuse("only a total condenser can subcool the reflux", "Write condenser: total, or remove this.", setting);
        if (!properties.HasEnthalpy || !properties.HasTemperature)
        {
            findings.Error(
                ErrorCode.MissingData,
                "subcooled reflux needs temperatures and enthalpies, which this property package does not have",
                "Use databank components, or give each one boiling_point, latent_heat, liquid_cp and vapor_cp.",
                setting);
        }
    }

    private void CheckDraw(string name, BinarySideDraw draw)
    {
        var (setting, fractions) = ($"side_draws.{name}", draw.Composition ?? draw.MassComposition);
        var given = (draw.Composition is null ? 0 : 1) + (draw.MassComposition is null ? 0 : 1) + (draw.Stage is null ? 0 : 1);
        var isBinary = fractions is null or { Count: 1 } || (fractions.Count == 2 && Math.Abs(fractions.Values.Sum() - 1) < 1e-9);
        if (name is "distillate" or "bottoms")
            Refuse($"the column already has an outlet named {name}", "Give the side draw another name.", setting);
        if (given != 1)
            Refuse($"side draw '{name}' takes one of composition, mass_composition and stage", "Give exactly one.", setting);
        else if (!isBinary)
            Refuse($"the composition of side draw '{name}' is not that of a binary", "Give one component's fraction.", setting);
        else if (draw.Stage is not null && (column.Stages is null || column.FeedStage is null))
            Refuse("a draw from a given stage needs stages and feed_stage", "Give them, or the draw's composition.", setting);
        else if (draw.Stage > column.Stages)
            findings.Error(ErrorCode.BadValue, $"the column has only {column.Stages} stages", setting: $"{setting}.stage");
        if (draw.MassComposition is not null)
            ColumnChecks.MolarMasses(properties, findings);
    }

    /// <returns>False, for the check that has failed.</returns>
    private bool Refuse(string message, string hint, string? setting)
    {
        findings.Error(ErrorCode.Specification, message, hint, setting);
        return false;
    }
}
