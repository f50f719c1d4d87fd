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
        var format = CommonOptions.Format();
        Command command = new("components", "List or search the databank.") { word, units, format };
        command.SetAction(parsed =>
        {
            IReadOnlyList<DatabankEntry> Search() => DatabankEntry.Search(parsed.GetValue(word)?.Trim() ?? "");
            if (parsed.GetValue(format) == OutputFormat.Json)
                invocation.WriteJson(output => CatalogJson.WriteComponents(Search(), output));
            else
                CatalogReport.WriteComponents(Search(), invocation.Out, parsed.GetValue(units));
        });
        return command;
    }
}
