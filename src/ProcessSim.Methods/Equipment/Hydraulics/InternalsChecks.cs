namespace ProcessSim.Methods;

/// <summary>What can be said about <c>internals</c> without solving the column.</summary>
internal static class InternalsChecks
{
    public static void Run(IReadOnlyList<ColumnInternals> sections, PropertyModel properties, Findings findings)
    {
        Needs.Temperatures(properties, "internals", findings);
        Needs.MolarMasses(properties, findings);
        if (sections.Count == 0)
            findings.Error(ErrorCode.BadValue, "internals has no section", "Write, for example, {kind: sieve}.", "internals");
        for (var i = 0; i < sections.Count; i++)
        {
            var setting = sections.Count == 1 ? "internals" : $"internals.{i + 1}";
            CheckStages(sections, i, setting, findings);
            CheckKeys(sections[i], setting, findings);
            if (sections[i].Kind == InternalsKind.Packing)
                CheckPacking(sections[i], $"{setting}.packing", findings);
        }
    }

    /// <summary>For a column whose stages all have one Murphree efficiency, and so are no longer one HETP each.</summary>
    public static void RefusePacking(IReadOnlyList<ColumnInternals>? sections, string setting, Findings findings)
    {
        if (sections?.Any(section => section is { Kind: InternalsKind.Packing, Height: null }) is true)
        {
            findings.Error(
                ErrorCode.Specification,
                $"a stage of packing is as tall as an ideal stage, so {setting} would count its losses twice",
                "Remove it, or give the bed's height.",
                setting);
        }
    }

    private static void CheckStages(IReadOnlyList<ColumnInternals> sections, int i, string setting, Findings findings)
    {
        const string Hint = "Write stages: [first, last], with the sections in order from the top.";
        var stages = sections[i].Stages;
        if (stages is null && sections.Count > 1)
            findings.Error(ErrorCode.Specification, "each of several sections needs its stages", Hint, setting);
        else if (stages is not null && (stages.Count != 2 || stages[0] > stages[1]))
            findings.Error(ErrorCode.BadValue, "a section's stages are its first and its last", Hint, $"{setting}.stages");
        else if (i > 0 && sections[i - 1].Stages is [_, var above] && stages![0] != above + 1)
            findings.Error(ErrorCode.BadValue, $"after the section above, this one starts on {above + 1}", Hint, $"{setting}.stages");
    }

    private static void CheckKeys(ColumnInternals section, string setting, Findings findings)
    {
        var (isPacking, kind) = (section.Kind == InternalsKind.Packing, section.Kind.ToString().ToLowerInvariant());
        (string Key, object? Value, bool Applies)[] keys =
        [
            ("tray_spacing", section.TraySpacing, !isPacking),
            ("passes", section.Passes, !isPacking),
            ("weir_height", section.WeirHeight, !isPacking),
            ("weir_length", section.WeirLength, !isPacking),
            ("downcomer_area", section.DowncomerArea, !isPacking),
            ("downcomer_clearance", section.DowncomerClearance, !isPacking),
            ("hole_area", section.HoleArea, !isPacking),
            ("hole_diameter", section.HoleDiameter, section.Kind == InternalsKind.Sieve),
            ("packing", section.Packing, isPacking),
            ("height", section.Height, isPacking),
        ];
        foreach (var (key, _, _) in keys.Where(each => each is { Value: not null, Applies: false }))
            findings.Error(ErrorCode.Specification, $"kind: {kind} has no {key}", "Remove it, or change the kind.", $"{setting}.{key}");
        if (section is { Diameter: not null, FloodingFraction: not null })
        {
            findings.Error(
                ErrorCode.Specification,
                "diameter and flooding_fraction both set the size",
                "Keep the diameter to rate the section, or the fraction to size it.",
                $"{setting}.flooding_fraction");
        }
    }

    private static void CheckPacking(ColumnInternals section, string setting, Findings findings)
    {
        if (PackingCatalog.Of(section) is not { } packing)
        {
            findings.Error(
                ErrorCode.UnknownName,
                $"there is no built-in packing named '{section.Packing!.First}'",
                $"Give its area, voidage and packing_factor, or name one of {string.Join(", ", PackingCatalog.Names)}.",
                setting);
        }
        else if (packing is { HasBilletConstants: false, PackingFactor: null })
        {
            findings.Error(
                ErrorCode.Specification,
                "nothing says when this packing floods",
                "Give its packing_factor, or all of c_loading, c_flooding and c_pressure.",
                setting);
        }
    }
}
