namespace ProcessSim.Engine;

/// <summary>Reads the <c>adjust</c> section: first its form, then, once the flowsheet stands, its addresses.</summary>
internal static class AdjustReader
{
    public static List<(Site Site, AdjustSettings Settings)> ReadEntries(Node? section, Binder binder)
    {
        var nodes = section is ListNode list ? list.Items : section is null or { IsEmpty: true } ? [] : [section];
        List<(Site, AdjustSettings)> entries = [];
        if (nodes.Count > Limits.Adjustments)
        {
            binder.Diagnostics.Add(Limits.Passed("the number of adjustments", $"{Limits.Adjustments}"), binder.Where, section?.Location);
            return entries;
        }

        foreach (var node in nodes)
        {
            if (binder.Read<AdjustSettings>(node) is { } settings)
                entries.Add((new Site(binder.Where, node, node), settings));
        }

        return entries;
    }

    public static List<Adjustment> Resolve(List<(Site Site, AdjustSettings Settings)> entries, Plant plant, Binder binder)
    {
        List<Adjustment> adjustments = [];
        foreach (var (site, settings) in entries)
        {
            var map = (MapNode)site.Body;
            var vary = binder.Try(map["vary"]!, () => Vary(settings, plant, adjustments));
            var bounds = vary is null ? null : Bounds(map["between"]!, plant, vary, binder);
            var until = binder.Try(map["until"]!, () => Until(settings, plant, adjustments));
            var target = until is null
                ? null
                : binder.Try(map["equals"]!, () => plant.Amount(settings.Target, until.Dimension, until.IsByMass));
            if (vary is null || bounds is null || until is null || target is null)
                continue;

            if (binder.Try(map["between"]!, () => new Adjustment(site, vary, bounds, until, target).In(plant)) is { } adjustment)
                adjustments.Add(adjustment);
        }

        // A setting that the unit cannot take beside its others is an error of the input, not of the search.
        if (adjustments.Count > 0 && binder.Diagnostics.ErrorCount == 0)
            CheckStart(adjustments, plant, binder);
        return adjustments;
    }

    private static InputAddress Vary(AdjustSettings settings, Plant plant, List<Adjustment> earlier)
    {
        var input =
            plant.Input(settings.Vary, settings.Between is [.., var high] ? plant.FlowDimension(high) : null);
        if (earlier.Exists(other => other.Vary.Address.Equals(input.Address, StringComparison.OrdinalIgnoreCase)))
            throw new SimulationException(ErrorCode.Specification, $"{Wording.Quote(input.Address)} is varied twice",
                "Vary one setting for each target.");
        return input.Number.IsInteger
            ? throw Quantity.Bad($"{Wording.Quote(input.Address)} is a whole number, which cannot meet a target exactly",
                "Vary it in a sweep instead.")
            : input;
    }

    private static OutputAddress[]? Bounds(Node between, Plant plant, InputAddress vary, Binder binder)
    {
        var ends = ((between as ListNode)?.Items ?? [between]).Cast<ScalarNode>().ToList();
        OutputAddress[] bounds = [.. ends.Select(end => binder.Try(end, () => plant.Bound(end.Text, vary.Number))).OfType<OutputAddress>()];
        return bounds.Length == ends.Count ? bounds : null;
    }

    private static OutputAddress Until(AdjustSettings settings, Plant plant, List<Adjustment> earlier)
    {
        var output = plant.Output(settings.Until);
        if (earlier.Exists(other => other.Until.Address.Equals(output.Address, StringComparison.OrdinalIgnoreCase)))
            throw new SimulationException(ErrorCode.Specification, $"{Wording.Quote(output.Address)} has two targets", "Keep one.");
        return output.IsNumeric
            ? output
            : throw Quantity.Bad($"{Wording.Quote(output.Address)} is not a number", "Name a result that is one.");
    }

    private static void CheckStart(List<Adjustment> adjustments, Plant plant, Binder binder)
    {
        try
        {
            plant.With([.. adjustments.Select(a => a.Vary)], [.. adjustments.Select(a => a.Start)]);
        }
        catch (InvalidFlowsheetException invalid)
        {
            binder.Diagnostics.AddErrors([.. invalid.Errors.Where(error => error.Code == ErrorCode.Specification.Text())]);
        }
    }
}
