using System.Text;

namespace ProcessSim.Cli;

/// <summary>A file of flowsheets/, which the program carries because an installed tool has no checkout.</summary>
internal sealed record Example(string Resource)
{
    public static IReadOnlyList<Example> All => [.. Files.Where(file => file.FileName.EndsWith(".yaml", StringComparison.Ordinal))];

    public string FileName => Resource[(Resource.LastIndexOfAny(['/', '\\']) + 1)..];

    public string Name => Path.GetFileNameWithoutExtension(FileName);

    /// <summary>Its subject; empty for the README's flowsheet.</summary>
    public string Folder => Resource[..^FileName.Length].TrimEnd('/', '\\');

    public string Title =>
        Text.Split('\n').FirstOrDefault(line => line.StartsWith("name:", StringComparison.Ordinal))?[5..].Trim(' ', '"', '\'', '\r') ?? "";

    /// <summary>The files beside it that it names.</summary>
    public IEnumerable<Example> DataFiles =>
        Files.Except(All).Where(file => file.Folder == Folder && Text.Contains(file.FileName, StringComparison.Ordinal));

    public byte[] Bytes
    {
        get
        {
            using var stream = typeof(Example).Assembly.GetManifestResourceStream(Resource)!;
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
    }

    private static IEnumerable<Example> Files => typeof(Example).Assembly.GetManifestResourceNames().Select(name => new Example(name))
        .OrderBy(file => file.Folder, StringComparer.Ordinal).ThenBy(file => file.Name, StringComparer.Ordinal);

    private string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>By its name, with or without its folder and ending.</summary>
    /// <exception cref="SimulationException">There is none.</exception>
    public static Example Named(string name) =>
        All.FirstOrDefault(example => example.Name.Equals(new Example(name).Name, StringComparison.OrdinalIgnoreCase))
        ?? throw new SimulationException(ErrorCode.UnknownName, $"there is no example named {Wording.Quote(name)}",
            $"{Wording.DidYouMean(name, All.Select(example => example.Name))} 'processsim new' lists them.".TrimStart());
}
