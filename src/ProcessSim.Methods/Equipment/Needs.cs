namespace ProcessSim.Methods;

/// <summary>Checks, before anything is solved, that a unit has the data and the settings that it needs.</summary>
public static class Needs
{
    /// <summary>Reports <c>missing-data</c> if the model has no temperatures.</summary>
    /// <param name="properties">The unit's model.</param>
    /// <param name="setting">The setting that needs them, or null if the unit itself does.</param>
    /// <param name="findings">Takes the error.</param>
    public static void Temperatures(PropertyModel properties, string? setting, Findings findings)
    {
        if (properties.HasTemperature)
            return;
        findings.Error(
            ErrorCode.MissingData,
            $"{Subject(setting)} needs temperatures, and the property package has none",
            "Give ConstantAlpha a reference component or a table its T column, or use a package such as AntoineRaoult.",
            setting);
    }

    /// <summary>
    /// Reports <c>missing-data</c> if the model has no enthalpies. The arguments are those of <see cref="Temperatures"/>.
    /// </summary>
    public static void Enthalpies(PropertyModel properties, string? setting, Findings findings)
    {
        if (properties.HasEnthalpy)
            return;
        findings.Error(
            ErrorCode.MissingData,
            $"{Subject(setting)} needs enthalpies, and the property package has none",
            "Give each component that is not in the databank a boiling_point, latent_heat, liquid_cp and vapor_cp, "
            + "ConstantAlpha a latent_heat, or a table its hL and hV columns.",
            setting);
    }

    /// <summary>Reports <c>specification</c> unless exactly one of these settings has a value.</summary>
    public static void OneOf(Findings findings, params ReadOnlySpan<(string Key, double? Value)> settings)
    {
        var count = 0;
        foreach (var setting in settings)
            count += setting.Value is null ? 0 : 1;
        if (count == 1)
            return;
        var keys = settings.ToArray().Select(setting => setting.Key).ToArray();
        var given = settings.ToArray().Where(setting => setting.Value is not null).Select(setting => setting.Key).ToArray();
        findings.Error(
            ErrorCode.Specification,
            $"the unit takes one specification and has {(count == 0 ? "none" : $"{count}: {string.Join(", ", given)}")}",
            $"Give one of {string.Join(", ", keys[..^1])} and {keys[^1]}.",
            given.LastOrDefault());
    }

    /// <summary>Reports each component that has no molar mass.</summary>
    public static void MolarMasses(PropertyModel properties, Findings findings) => ColumnChecks.MolarMasses(properties, findings);

    private static string Subject(string? setting) => setting is null ? "this unit" : $"the setting {setting}";
}
