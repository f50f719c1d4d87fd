using System.Runtime.InteropServices;

namespace ProcessSim.Cli;

internal static class Program
{
    /// <summary>How long an interrupted command has to end by itself, which a plugin that hangs would never do.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private static int Main(string[] args)
    {
        using var stop = new CancellationTokenSource();
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
            Task.Delay(Grace).ContinueWith(_ => Environment.Exit(ExitCode.Interrupted), TaskScheduler.Default);
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        var restore = StandardOutput.SwitchConsoleToUtf8();
        try
        {
            var output = args.Contains("sweep") && (args.Contains("-") || args.Contains("--out=-")) ? StandardOutput.OpenPipe() : null;
            return CommandLine.Run(args, output ?? Console.OpenStandardOutput(), Console.OpenStandardError(), stop.Token);
        }
        finally
        {
            restore?.Invoke();
        }
    }
}
