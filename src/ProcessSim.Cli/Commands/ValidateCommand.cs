using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim validate</c>.</summary>
internal static class ValidateCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string[]> files =
            new("FILE") { Description = "The flowsheets, or - for standard input.", Arity = ArgumentArity.OneOrMore };
        var set = CommonOptions.Set();
        Command command = new("validate", "Report every input error of flowsheets, without solving them.") { files, set };
        command.SetAction(parsed =>
            Wildcards.Expand(parsed.GetRequiredValue(files)).Max(file => Validate(invocation, file, parsed.GetValue(set) ?? [])));
        return command;
    }

    private static int Validate(Invocation invocation, string file, string[] assignments)
    {
        invocation.Cancellation.ThrowIfCancellationRequested();
        try
        {
            var (errors, warnings) = invocation.Simulator.Load(file, assignments).Validate();
            invocation.Show(warnings, areErrors: false);
            if (errors.Count > 0)
                return invocation.Refuse(errors);
            invocation.Out.WriteLine(Terminal.Safe($"{(file == "-" ? "<stdin>" : file)}: valid"));
            return ExitCode.Success;
        }
        catch (InvalidFlowsheetException invalid)
        {
            return invocation.Refuse(invalid.Errors);
        }
    }
}
