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
        command.SetAction(parsed =>
            CatalogReport.WriteComponents(DatabankEntry.Search(parsed.GetValue(word)?.Trim() ?? ""), invocation.Out, parsed.GetValue(units)));
        return command;
    }
}
