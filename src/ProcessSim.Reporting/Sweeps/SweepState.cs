using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>What is stored beside a sweep's CSV, so that the CSV can stay plain.</summary>
/// <param name="Fingerprint">What the rows were made from.</param>
/// <param name="Cases">How many the whole sweep has.</param>
/// <param name="Shard">Which of them the file is for.</param>
/// <param name="Length">How many of the file's bytes were on the disk when this was written. More rows may follow.</param>
/// <param name="Checksum">Of those bytes.</param>
/// <param name="IsFinished">Whether they hold every row.</param>
internal sealed record SweepState(
    Fingerprint Fingerprint, long Cases, Shard Shard, long Length = 0, string Checksum = "", bool IsFinished = false)
{
    public const string Suffix = ".sweep.json";

    /// <summary>Changes when this record or the form of the rows does.</summary>
    private const int Format = 1;

    /// <summary>Past these, a state is not one that a sweep wrote.</summary>
    private const int MostBytes = 1 << 20;
    private const long MostCases = 1_000_000_000_000;

    public static SweepState Of(Sweep sweep, Shard shard) => new(sweep.Fingerprint, sweep.Count, shard);

    /// <summary>The state of a CSV, or null if it has none.</summary>
    /// <exception cref="SimulationException">It is damaged, or in a newer format.</exception>
    public static SweepState? Read(string csv)
    {
        var path = csv + Suffix;
        if (!File.Exists(path))
            return null;
        try
        {
            using var file = new BinaryReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            using var document = JsonDocument.Parse(file.ReadBytes(MostBytes));
            var root = document.RootElement;
            if (root.GetProperty("format").GetInt32() is not Format and var format)
            {
                throw Refusal.Of($"'{path}' is in format {format}, and this ProcessSim reads format {Format}",
                    "Update ProcessSim.");
            }

            string Part(string key) => root.GetProperty("fingerprint").GetProperty(key).ToString();
            var state = new SweepState(
                new Fingerprint(Part("flowsheet"), Part("overrides"), Part("data"), Part("units"), Part("program")),
                root.GetProperty("cases").GetInt64(),
                new Shard(root.GetProperty("shard").GetInt32(), root.GetProperty("shards").GetInt32()),
                root.GetProperty("bytes").GetInt64(), root.GetProperty("checksum").ToString(),
                root.GetProperty("finished").GetBoolean());
            return state is { Shard.IsValid: true, Cases: > 0 and <= MostCases, Length: >= 0 }
                ? state
                : throw new JsonException();
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new SimulationException(ErrorCode.Syntax, $"'{path}' is damaged",
                "Copy it again, or run that sweep anew with --overwrite.");
        }
    }

    public SweepTally NewTally(SweepChart? chart = null) => new(Shard.Of(Cases).First, Shard.Of(Cases).End) { Chart = chart };

    public SweepState After(SweepTally tally) =>
        this with { Length = tally.Length, Checksum = tally.Checksum, IsFinished = tally.IsComplete };

    /// <summary>What another file was made with that this one is not; null if both are to hold the same rows.</summary>
    public string? Difference(SweepState other) => Fingerprint.Difference(other.Fingerprint)
        ?? (Cases != other.Cases ? "a different number of cases" : null)
        ?? (Shard != other.Shard ? $"--shard {other.Shard}, not {Shard}" : null);

    public void Write(string csv) => AtomicFile.Write(csv + Suffix, file => JsonOutput.WriteObject(file, json =>
    {
        json.WriteNumber("format", Format);
        json.WriteStartObject("fingerprint");
        json.WriteString("flowsheet", Fingerprint.Flowsheet);
        json.WriteString("overrides", Fingerprint.Overrides);
        json.WriteString("data", Fingerprint.Data);
        json.WriteString("units", Fingerprint.Units);
        json.WriteString("program", Fingerprint.Program);
        json.WriteEndObject();
        json.WriteNumber("cases", Cases);
        json.WriteNumber("shard", Shard.Number);
        json.WriteNumber("shards", Shard.Count);
        json.WriteNumber("bytes", Length);
        json.WriteString("checksum", Checksum);
        json.WriteBoolean("finished", IsFinished);
    }));
}
