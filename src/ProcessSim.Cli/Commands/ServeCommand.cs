using System.CommandLine;
using System.Diagnostics;

namespace ProcessSim.Cli;

/// <summary><c>processsim serve</c>, the warm process behind the Python package. Its protocol is theirs alone, so it is hidden.</summary>
internal static class ServeCommand
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    public static Command Create(Invocation invocation)
    {
        Option<int?> parent =
            new("--parent") { Description = "Ends when the process of this number does, even inside a plugin that hangs." };
        Command command = new("serve", "Answer each line of JSON on standard input with one on standard output.") { parent };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            // What a plugin prints must not pass for an answer.
            Console.SetOut(invocation.Error);
            using var watch = parsed.GetValue(parent) is { } id ? new Timer(_ => EndWithout(id), null, Interval, Interval) : null;
            using var requests = new StreamReader(Console.OpenStandardInput());
            var server = new Server(invocation);
            while (requests.ReadLine() is { } line)
                server.Answer(line);
        });
        return command;
    }

    private static void EndWithout(int parent)
    {
        try
        {
            Process.GetProcessById(parent).Dispose();
        }
        catch (ArgumentException)
        {
            Environment.Exit(ExitCode.Interrupted);
        }
    }
}
