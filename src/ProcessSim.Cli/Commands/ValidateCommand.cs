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
        command.SetAction(parsed => parsed.GetRequiredValue(files).Max(file => Validate(invocation, file, parsed.GetValue(set) ?? [])));
        return command;
    }

    private static int Validate(Invocation invocation, string file, string[] assignments)
    {
        invocation.Cancellation.ThrowIfCancellationRequested();
        try
        {
            var document = FlowsheetDocument.Read(file).With(assignments);
            var flowsheet = invocation.Simulator.Compile(document);
            invocation.Show(flowsheet.Warnings, areErrors: false);
            Diagnostic[] errors = [.. new Expectations(document, flowsheet).Errors, .. SweepErrors(invocation, flowsheet)];
            if (errors.Length > 0)
                return invocation.Refuse(errors);
            invocation.Out.WriteLine(Terminal.Safe($"{document.Source.Name}: valid"));
            return ExitCode.Success;
        }
        catch (InvalidFlowsheetException invalid)
        {
            return invocation.Refuse(invalid.Errors);
        }
    }

    private static IReadOnlyList<Diagnostic> SweepErrors(Invocation invocation, Flowsheet flowsheet)
    {
        try
        {
            if (flowsheet.Plan.Document.Root["sweep"] is { IsEmpty: false })
                invocation.Show(SweepCase.RefuseClash(SweepReader.Read(flowsheet)).Warnings, areErrors: false);
            return [];
        }
        catch (InvalidFlowsheetException invalid)
        {
            return invalid.Errors;
        }
    }
}
