namespace ProcessSim.Reporting;

/// <summary>What is installed, as text: <c>describe</c>, <c>plugins</c> and <c>components</c>.</summary>
public static class CatalogReport
{
    /// <summary>A type's ports, settings and results.</summary>
    public static void WriteType(TypeDescription type, TextWriter output)
    {
        TextReport.WriteTitle(output, $"{type.Name} ({type.Kind})");
        output.WriteLine(Terminal.Safe(type.Description));
        if (type.Kind == "unit")
        {
            var outlets = type.Outlets is [_, ..] names ? Wording.List(names) : "named by its settings";
            output.WriteLine();
            output.WriteLine(Terminal.Safe($"Inlets: {Wording.List(type.Inlets)}. Each takes a feed, UNIT.OUTLET, or a list of them."));
            output.WriteLine(Terminal.Safe($"Outlets: {outlets}."));
        }

        WriteKeys(output, "Settings", type.Settings);
        WriteKeys(output, "Results", type.Results);
    }

    /// <summary>A line for each type, the units first.</summary>
    public static void WriteTypes(IReadOnlyList<TypeDescription> types, TextWriter output)
    {
        foreach (var kind in types.GroupBy(type => type.Kind).OrderByDescending(kind => kind.Key, StringComparer.Ordinal))
        {
            var table = new TextTable { WrapsLastColumn = true };
            foreach (var type in kind)
            {
                var hides = type.HidesBuiltIn ? $" It hides the built-in ProcessSim.{type.Name}." : "";
                table.Add(type.Name, type.Folder is null ? type.Description : $"{type.Description}{hides} From {type.Folder}");
            }

            output.WriteLine($"{char.ToUpperInvariant(kind.Key[0])}{kind.Key[1..]}s");
            table.Write(output);
            output.WriteLine();
        }

        output.WriteLine("'processsim describe TYPE' shows a type's settings and results.");
    }

    /// <summary>A line for each compound.</summary>
    public static void WriteComponents(IReadOnlyList<DatabankEntry> entries, TextWriter output, UnitSystem units)
    {
        var (mass, temperature) = (Dimension.MolarMass.UnitIn(units), Dimension.Temperature.UnitIn(units));
        static string Shown(double? value, UnitOfMeasure unit) => value is { } known ? $"{unit.FromSI(known):F2}" : Digits.Unknown;

        var table = new TextTable { IsRightAligned = column => column is 3 or 4, WrapsLastColumn = true, Indent = 0 };
        table.AddHeading("name", "CAS", "formula", mass.Symbol, $"boils, {temperature.Symbol}", "aliases");
        foreach (var entry in entries)
        {
            var component = entry.Component;
            table.Add(component.Name, component.Cas ?? "", entry.Formula, Shown(component.MolarMass, mass),
                Shown(component.BoilingPoint, temperature), string.Join("; ", entry.Aliases));
        }

        table.Write(output);
    }

    private static void WriteKeys(TextWriter output, string title, IReadOnlyList<KeyDescription> keys)
    {
        if (keys.Count == 0)
            return;

        var table = new TextTable { WrapsLastColumn = true };
        foreach (var key in keys)
            table.Add(key.Key, key.ToString());
        output.WriteLine();
        output.WriteLine(title);
        table.Write(output);
    }
}
