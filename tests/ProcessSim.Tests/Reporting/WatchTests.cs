using System.Diagnostics;
using System.IO.Pipelines;
using System.Text;
using ProcessSim.Cli;

namespace ProcessSim.Tests.Reporting;

public sealed class WatchTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly Pipe pipe = new();
    private readonly StreamReader screen;

    // The limit only keeps a hang from stopping the whole suite.
    private readonly CancellationTokenSource stop = new(TimeSpan.FromMinutes(5));

    public WatchTests() => screen = new StreamReader(pipe.Reader.AsStream());

    [Fact]
    public async Task Each_save_is_solved_whether_it_writes_renames_or_is_invalid()
    {
        var run = Watch(folder.Write("a.yaml", Reports.Drum), "--out", folder["out"]);
        Assert.Matches("vapor_fraction +0.25000", await NextRun());

        Save("a.yaml", "units: [");
        Assert.Contains("error syntax", await NextRun());

        File.Move(folder.Write("a.yaml.new", Reports.Drum.Replace("0.25", "0.75")), folder["a.yaml"], overwrite: true);
        Assert.Matches("vapor_fraction +0.75000", await NextRun());
        Assert.Contains("drum,FlashDrum,vapor_fraction,0.75,", await File.ReadAllTextAsync(folder["out/units.csv"]));

        await stop.CancelAsync();
        Assert.Equal(ExitCode.Interrupted, await run);
    }

    [Fact]
    public async Task A_data_file_is_watched_even_before_it_exists()
    {
        var yaml = Reports.Drum.Replace("AntoineRaoult", "{type: Tabulated, pressure: 1 atm, file: data/vle.csv}")
            .Replace("temperature: 300 K", "vapor_fraction: 0").Replace("0.25", "0");
        var run = Watch(folder.Write("a.yaml", yaml));
        Assert.Contains("does not exist", await NextRun());

        Save("data/vle.csv", "x,y\n0.25,0.45\n0.5,0.7\n0.75,0.88\n");
        Assert.Contains("0.70000", await NextRun());

        Save("data/vle.csv", "x,y\n0.25,0.45\n0.5,0.72\n0.75,0.88\n");
        Assert.Contains("0.72000", await NextRun());

        await stop.CancelAsync();
        await run;
    }

    [SkippableFact]
    public async Task A_link_in_the_current_folder_is_followed_and_a_signal_ends_the_watch()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege, and there is no kill command.");
        folder.Write("a.yaml", Reports.Drum);
        File.CreateSymbolicLink(folder["link.yaml"], "a.yaml");
        var command = Shell.Command("run", "link.yaml", "--watch");
        command.WorkingDirectory = folder.Path;
        using var process = Process.Start(command)!;
        using var cleanUp = stop.Token.Register(process.Kill);
        await NextRun(process.StandardError);

        Save("a.yaml", "units: [");
        var second = await NextRun(process.StandardError);

        // A shell's background jobs ignore SIGINT, and the program treats both signals alike.
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        await process.WaitForExitAsync(stop.Token);
        Assert.Contains("error syntax", second);
        Assert.Equal(ExitCode.Interrupted, process.ExitCode);
    }

    [Fact]
    public void Standard_input_cannot_be_watched() => Assert.Contains("needs a file", Shell.Run("run", "-", "--watch").Error);

    public void Dispose()
    {
        stop.Cancel();
        stop.Dispose();
        screen.Dispose();
        folder.Dispose();
    }

    /// <summary>In place and without truncating first, so that however busy the machine is, no empty file is seen.</summary>
    private void Save(string name, string text)
    {
        if (!File.Exists(folder[name]))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(folder[name])!);
            File.Move(folder.Write("draft", text), folder[name]);
            return;
        }

        using var file = File.OpenHandle(folder[name], FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        RandomAccess.Write(file, Encoding.UTF8.GetBytes(text.PadRight((int)RandomAccess.GetLength(file))), 0);
    }

    private Task<int> Watch(params string[] arguments)
    {
        var (output, token) = (pipe.Writer.AsStream(), stop.Token);
        return Task.Factory.StartNew(
            () => CommandLine.Run(["run", "--watch", .. arguments], output, output, token),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>All that is printed until the command waits again.</summary>
    private async Task<string> NextRun(StreamReader? source = null)
    {
        var text = new StringBuilder();
        while (await (source ?? screen).ReadLineAsync(stop.Token) is { } line && !line.Contains("Watching"))
            text.AppendLine(line);
        return text.ToString();
    }
}
