namespace ProcessSim.Methods;

/// <summary>Input checks that hold for every kind of column.</summary>
internal static class ColumnChecks
{
    public static void OnePerFeed(string setting, int? given, int feedCount, Findings findings)
    {
        if (given is null || given == feedCount)
            return;
        findings.Error(
            ErrorCode.Specification,
            $"{setting} has {Count(given.Value, "value")} for {Count(feedCount, "feed")}",
            "Give one for each feed, in the order of feed.",
            setting);
    }

    public static void Stages(int? stages, IReadOnlyList<int>? feedStages, int endStages, Findings findings)
    {
        if (stages < endStages)
        {
            findings.Error(
                ErrorCode.BadValue,
                "a partial condenser and a partial reboiler are two stages already",
                "Give 2 or more.",
                "stages");
        }

        for (var i = 0; i < feedStages?.Count; i++)
        {
            if (feedStages[i] > stages)
            {
                findings.Error(
                    ErrorCode.BadValue,
                    $"feed stage {feedStages[i]} is below the last of the column's {Count(stages.Value, "stage")}",
                    "Stages count from 1 at the top.",
                    "feed_stage");
            }
        }
    }

    public static void Keys(Component? light, Component? heavy, Findings findings)
    {
        if (light is not null && light.Equals(heavy))
        {
            findings.Error(
                ErrorCode.Specification, $"{light} cannot be both keys", "Name two different components.", "heavy_key");
        }
    }

    public static void RefluxFlow(bool isTaken, CondenserKind condenser, bool hasFactor, Findings findings)
    {
        if (!isTaken)
            findings.Error(ErrorCode.Specification, "this type of column takes no reflux_flow", "Give reflux_ratio.", "reflux_flow");
        else if (condenser == CondenserKind.None)
            Absent("condenser", "reflux_flow", findings);
        else if (hasFactor)
            findings.Error(ErrorCode.Specification, "reflux_flow and reflux_factor both set the reflux", "Keep one.", "reflux_factor");
    }

    public static void NoInternals(string setting, Findings findings) => findings.Error(
        ErrorCode.Specification,
        "an efficiency is predicted from the column's internals, and it has none",
        "Add internals: {kind: sieve}, or give a number.",
        setting);

    public static void MolarMasses(PropertyModel properties, Findings findings)
    {
        foreach (var component in properties.Components)
        {
            if (component.MolarMass is null)
                findings.Missing(component, "molar mass", "molar_mass");
        }
    }

    public static void Absent(string equipment, string setting, Findings findings) => findings.Error(
        ErrorCode.Specification,
        $"a column with no {equipment} has no {setting}",
        $"Remove it, or give the column a {equipment}.",
        setting);

    private static string Count(int number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";
}
