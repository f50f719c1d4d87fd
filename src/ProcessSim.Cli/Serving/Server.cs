using System.Buffers;
using System.Text.Json;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>
/// Answers requests to open, solve and sweep flowsheets. A request says all that decides its answer, and what is kept here only
/// saves time, so a client can repeat one to a new process.
/// </summary>
internal sealed class Server(Invocation invocation)
{
    private readonly Recent<Flowsheet> flowsheets = new(256);
    private readonly Recent<FlowsheetResult> results = new(64);
    private readonly ArrayBufferWriter<byte> answer = new();

    public void Answer(string line)
    {
        try
        {
            using var request = JsonDocument.Parse(line);
            Write(json => Serve(request.RootElement, json));
        }
        catch (Exception error) when (Errors(error) is { } errors)
        {
            Write(json => WriteOutcome(FlowsheetResult.Failure(errors), json));
        }

        invocation.Output.Write(answer.WrittenSpan);
        invocation.Output.Flush();
    }

    /// <summary>Null for a fault of the program's own, which ends it.</summary>
    private static IReadOnlyList<Diagnostic>? Errors(Exception error) => error switch
    {
        InvalidFlowsheetException invalid => invalid.Errors,
        SimulationException refusal => [Diagnostic.Of(refusal)],
        ArgumentException { InnerException: SimulationException address } => [Diagnostic.Of(address)],
        IOException or UnauthorizedAccessException =>
            [Diagnostic.Of(
                new SimulationException(ErrorCode.MissingData, error.Message.TrimEnd('.'), "Check the path and its permissions."))],
        JsonException => [Diagnostic.Of(new SimulationException(ErrorCode.Syntax, "the request is not JSON, or is nested too deeply"))],
        _ => null,
    };

    private static string? Text(JsonElement request, string key) => request.TryGetProperty(key, out var value) ? value.GetString() : null;

    private static void WriteOutcome(FlowsheetResult result, Utf8JsonWriter json)
    {
        json.WriteString("status", result.Status.ToString().ToLowerInvariant());
        JsonReport.WriteDiagnostics(json, "warnings", result.Warnings);
        JsonReport.WriteDiagnostics(json, "errors", result.Errors);
    }

    private void Write(Action<Utf8JsonWriter> members)
    {
        answer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(answer))
        {
            json.WriteStartObject();
            members(json);
            json.WriteEndObject();
        }

        answer.Write("\n"u8);
    }

    private void Serve(JsonElement request, Utf8JsonWriter json)
    {
        var (verb, id) = (Text(request, "do"), Text(request, "flowsheet") ?? "");
        if (verb == "open")
        {
            flowsheets.Keep(id, Open(request, json));
        }
        else if (flowsheets.Find(id) is not { } flowsheet)
        {
            json.WriteString("status", "unopened");
        }
        else if (verb == "sweep")
        {
            var changed = Changes.Apply(flowsheet, request.GetProperty("set"));
            new SweepRows(Changes.WithSweep(changed, request.GetProperty("vary"), request.GetProperty("report")))
                .Write(json, invocation.Cancellation);
        }
        else
        {
            Solve(id, flowsheet, request, json);
        }
    }

    private Flowsheet Open(JsonElement request, Utf8JsonWriter json)
    {
        var flowsheet = Text(request, "path") is { } path
            ? invocation.Simulator.Load(path)
            : invocation.Simulator.Parse(Text(request, "text") ?? "", Text(request, "folder"));
        var files = string.Join(' ', flowsheet.Provenance.Files.Values);
        if (Text(request, "files") is { } before && before != files)
        {
            throw new SimulationException(ErrorCode.Specification,
                "the engine has had to read the flowsheet again, and it or one of its files has changed", "Load it again.");
        }

        json.WriteString("name", flowsheet.Title);
        json.WriteString("files", files);
        JsonReport.WriteDiagnostics(json, "warnings", flowsheet.Warnings);
        return flowsheet;
    }

    private void Solve(string id, Flowsheet flowsheet, JsonElement request, Utf8JsonWriter json)
    {
        var (changes, want) = (request.GetProperty("set"), Text(request, "want"));
        var isDrawn = want is "html" or "charts" or "folder";
        var key = $"{id} {isDrawn} {changes.GetRawText()}";
        var result = results.Find(key)
            ?? results.Keep(key, Changes.Apply(flowsheet, changes).Solve(isDrawn ? ReportFolder.Options : null, invocation.Cancellation));
        if (result.Status == SolveStatus.Solved && request.TryGetProperty("read", out var addresses))
        {
            json.WritePropertyName("values");
            JsonReport.WriteValue(json, addresses.EnumerateArray().Select(address => result.Value(address.ToString())));
        }
        else if (result.Status == SolveStatus.Solved && want is not null)
        {
            Report(result, want, request, json);
        }
        else
        {
            WriteOutcome(result, json);
        }
    }

    private static void Report(FlowsheetResult result, string want, JsonElement request, Utf8JsonWriter json)
    {
        if (!Enum.TryParse<UnitSystem>(Text(request, "units") ?? "si", ignoreCase: true, out var units))
            throw new SimulationException(ErrorCode.BadValue, "there is no such system of units", "Write metric, si or us.");
        switch (want)
        {
            case "json":
                using (var bytes = new MemoryStream())
                {
                    JsonReport.Write(result, bytes);
                    using var document = JsonDocument.Parse(bytes.ToArray());
                    json.WritePropertyName("json");
                    document.WriteTo(json);
                }

                break;
            case "html":
                json.WriteString("html", ReportFolder.PageOf(result, units));
                break;
            case "charts":
                json.WriteStartObject("charts");
                foreach (var (name, svg) in ReportFolder.FiguresOf(result, units))
                    json.WriteString(name, svg);
                json.WriteEndObject();
                break;
            default:
                ReportFolder.Write(result, Text(request, "folder") ?? "", units);
                break;
        }
    }
}
