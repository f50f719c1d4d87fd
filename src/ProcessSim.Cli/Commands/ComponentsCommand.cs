using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim components</c>.</summary>
internal static class ComponentsCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string?> word =
            new("WORD") { Description = "Part of a name, alias, CAS number or formula.", Arity = ArgumentArity.ZeroOrOne };
        var units = CommonOptions.Units();
        Command command = new("components", "List or search the databank.") { word, units };
        command.SetAction(parsed => List(invocation.Out, parsed.GetValue(word)?.Trim() ?? "", parsed.GetValue(units)));
        return command;
    }

    private static void List(TextWriter output, string word, UnitSystem units)
    {
        var found = BuiltInDatabank.Entries
            .Where(entry => entry.Aliases.Concat([entry.Name, entry.Cas, entry.Formula])
                .Any(name => name.Contains(word, StringComparison.OrdinalIgnoreCase)))
            .OrderBy(entry => entry != BuiltInDatabank.Find(word)).ToList();
        if (found.Count == 0)
        {
            throw new SimulationException(ErrorCode.UnknownName, $"no component of the databank matches {Wording.Quote(word)}",
                Wording.DidYouMean(word, BuiltInDatabank.Names) ?? "Try a shorter word, or give the component's data in the flowsheet.");
        }

        var table = new TextTable { IsRightAligned = column => column is 3 or 4, WrapsLastColumn = true, Indent = 0 };
        table.AddHeading("name", "CAS", "formula", Dimension.MolarMass.UnitIn(units).Symbol,
            $"boils, {Dimension.Temperature.UnitIn(units).Symbol}", "aliases");
        foreach (var entry in found)
        {
            var component = entry.ToComponent();
            string Shown(double? value, Dimension dimension) =>
                value is { } known ? $"{dimension.UnitIn(units).FromSI(known):F2}" : Digits.Unknown;
            table.Add(entry.Name, entry.Cas, entry.Formula, Shown(component.MolarMass, Dimension.MolarMass),
                Shown(component.BoilingPoint, Dimension.Temperature), string.Join("; ", entry.Aliases));
        }

        table.Write(output);
    }
}
