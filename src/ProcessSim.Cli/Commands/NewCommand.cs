using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim new</c>.</summary>
internal static class NewCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string?> name =
            new("EXAMPLE") { Description = "The example to copy. With none, all are listed.", Arity = ArgumentArity.ZeroOrOne };
        Option<string> file = new("--out") { Description = "The file to make. By default EXAMPLE.yaml, here.", HelpName = "FILE" };
        Command command = new("new", "List the example flowsheets, or copy one to start from.") { name, file };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(name) is { } wanted)
                Copy(Example.Named(wanted), parsed.GetValue(file), invocation.Out);
            else
                List(invocation.Out);
        });
        return command;
    }

    private static void List(TextWriter output)
    {
        var width = Example.All.Max(example => example.Name.Length);
        foreach (var subject in Example.All.GroupBy(example => example.Folder))
        {
            output.WriteLine(subject.Key.Length == 0 ? "To start with"
                : $"{char.ToUpperInvariant(subject.Key[0])}{subject.Key[1..].Replace('-', ' ')}");
            foreach (var example in subject)
                output.WriteLine($"  {example.Name.PadRight(width)}  {example.Title}".TrimEnd());
            output.WriteLine();
        }

        output.WriteLine("'processsim new EXAMPLE' copies one to this folder.");
    }

    private static void Copy(Example example, string? path, TextWriter output)
    {
        path = path is null || Directory.Exists(path) ? Path.Join(path, example.FileName) : path;
        List<(string Path, byte[] Bytes)> files =
            [.. example.DataFiles.Select(data => (Path.Join(Path.GetDirectoryName(path), data.FileName), data.Bytes)),
                (path, example.Bytes)];
        if (files.Find(file => File.Exists(file.Path) && !File.ReadAllBytes(file.Path).SequenceEqual(file.Bytes)).Path is { } taken)
            throw new SimulationException(ErrorCode.Specification, $"'{taken}' exists already", "Name another file or folder with --out.");

        foreach (var (name, bytes) in files)
            OutputPath.Write(name, stream => stream.Write(bytes));
        output.WriteLine(Terminal.Safe($"Made {Wording.List(files.Select(file => file.Path))}. Solve it with: processsim run {path}"));
    }
}
