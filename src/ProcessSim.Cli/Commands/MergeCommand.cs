using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim merge</c>.</summary>
internal static class MergeCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string[]> files = new("FILE")
        {
            Description = "The CSV file of each shard, in any order.",
            Arity = ArgumentArity.OneOrMore,
        };
        var (output, overwrite) = (SweepOptions.Out(), SweepOptions.Overwrite());
        Command command = new("merge", "Join the shards of a sweep into the file that one run would write.")
        {
            files, output, overwrite,
        };
        command.SetAction(parsed => Merge(invocation, Wildcards.Expand(parsed.GetRequiredValue(files)), parsed.GetRequiredValue(output),
            parsed.GetValue(overwrite) ? StartMode.Overwrite : StartMode.Careful));
        return command;
    }

    private static int Merge(Invocation invocation, string[] files, string path, StartMode mode)
    {
        FileSizeLimit.MakeAnError();
        var writer = new SweepWriter { Mode = mode, Messages = invocation.Error, Output = invocation.Output };
        writer.Merge(files, path, invocation.Cancellation);
        return ExitCode.Success;
    }
}
