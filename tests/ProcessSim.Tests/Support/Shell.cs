using System.Diagnostics;
using System.Text;
using ProcessSim.Cli;

namespace ProcessSim.Tests;

/// <summary>What a command printed, and how it ended.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>Runs the <c>processsim</c> command.</summary>
internal static class Shell
{
    /// <summary>In this process, which is quick.</summary>
    public static Outcome Run(params string[] args) => Run(args, null);

    /// <summary>Quicker still, because the built-in plugins are not loaded again. <c>--plugins</c> has no effect.</summary>
    public static Outcome RunLoaded(params string[] args) => Run(args, Sim.Simulator);

    private static Outcome Run(string[] args, Simulator? simulator)
    {
        using MemoryStream output = new(), error = new();
        var code = CommandLine.Run(args, output, error, simulator, CancellationToken.None);
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>How to start it as a process of its own, for signals, standard input and the environment.</summary>
    public static ProcessStartInfo Command(params string[] args) =>
        new("dotnet", [Path.Join(AppContext.BaseDirectory, "processsim.dll"), .. args])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    public static Outcome Run(ProcessStartInfo command, string input = "")
    {
        using var process = Process.Start(command)!;
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        return Finish(process);
    }

    /// <summary>Waits for the end. The limit only keeps a hang from stopping the whole suite.</summary>
    public static Outcome Finish(Process process)
    {
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}
