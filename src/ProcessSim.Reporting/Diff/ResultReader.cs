using System.Text;
using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>Gets a result from a file that holds either a result's JSON or a flowsheet.</summary>
internal sealed class ResultReader(Simulator simulator)
{
    private const int MostBytes = 256 << 20, FirstBytes = 4096;

    private readonly Dictionary<string, IReadOnlyList<KeyDescription>> types = [];

    /// <exception cref="InvalidFlowsheetException">It is a flowsheet, and wrong.</exception>
    /// <exception cref="SimulationException">It is a result that cannot be read.</exception>
    public StoredResult Read(string path, CancellationToken cancellation)
    {
        var file = Directory.Exists(path) ? Path.Join(path, "result.json") : path;
        var text = ReadText(file);
        if (!text.AsSpan().TrimStart().StartsWith('{')
            || !text.AsSpan(0, Math.Min(text.Length, FirstBytes)).Contains("\"status\"", StringComparison.Ordinal))
            return Store(Load(file, text).Solve(null, cancellation));
        try
        {
            using var json = JsonDocument.Parse(text);
            if (json.RootElement.GetProperty("format").GetInt32() is > JsonReport.Format and var format)
                throw Refusal.Of($"'{file}' has the format {format}, which is newer than this program's", "Upgrade ProcessSim.");
            return new StoredResult(json.RootElement, ResultsOf);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            var place = error is JsonException { LineNumber: { } line } ? $"line {line + 1} of '{file}' is not JSON"
                : $"'{file}' is not a result";
            throw new SimulationException(ErrorCode.Syntax, place, "Write it again with 'processsim run --format json', or with --out.");
        }
    }

    public StoredResult Store(FlowsheetResult result)
    {
        using var bytes = new MemoryStream();
        JsonReport.Write(result, bytes);
        using var json = JsonDocument.Parse(bytes.ToArray());
        return new StoredResult(json.RootElement, ResultsOf);
    }

    /// <summary>A pipe, as from <c>git show</c>, can be read only once. Its data files are sought from the current folder.</summary>
    private Flowsheet Load(string file, string text) =>
        file != "-" && (text.Length == 0 || new FileInfo(OutputPath.Target(file)) is { Exists: true, Length: > 0 })
            ? simulator.Load(file)
            : simulator.Parse(text);

    /// <summary>Empty if there is no such file. Windows PowerShell redirects as UTF-16, which its byte-order mark tells.</summary>
    private static string ReadText(string file)
    {
        if (file != "-" && !File.Exists(file))
            return "";
        using var reader = new StreamReader(file == "-" ? Console.OpenStandardInput() : File.OpenRead(file), Encoding.UTF8);
        var (text, buffer) = (new StringBuilder(), new char[1 << 16]);
        for (int count; (count = reader.Read(buffer)) > 0;)
        {
            if (text.Append(buffer, 0, count).Length > MostBytes)
                throw new SimulationException(ErrorCode.Limit, $"the size of '{file}' passes the limit of 256 MiB",
                    "Check that this is the right file.");
        }

        return text.ToString();
    }

    private IReadOnlyList<KeyDescription> ResultsOf(string type)
    {
        try
        {
            return types.GetValueOrDefault(type) ?? (types[type] = simulator.Describe(type).Results);
        }
        catch (SimulationException)
        {
            // The result was made where that plugin is installed. Its numbers are compared all the same, without their units.
            return types[type] = [];
        }
    }
}
