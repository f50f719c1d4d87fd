namespace ProcessSim.Units.Control;

/// <summary>Something that can be read from the column at a time and a state.</summary>
internal sealed record Signal(string Name, Dimension Dimension, Func<double, double[], double> Read);

/// <summary>The values of some signals at a series of times.</summary>
internal sealed class Recording(IEnumerable<Signal> signals)
{
    private readonly (Signal Signal, List<double> Values)[] tracks = [.. signals.Select(signal => (signal, new List<double>()))];

    public List<double> Times { get; } = [];

    /// <summary>Null if no such signal is recorded.</summary>
    public List<double>? this[string name] => Array.Find(tracks, track => track.Signal.Name == name).Values;

    public void Add(double time, double[] u)
    {
        Times.Add(time);
        foreach (var (signal, values) in tracks)
            values.Add(signal.Read(time, u));
    }

    public Table ToTable(string name) => new(
        name,
        [
            new("time", Dimension.Time, [.. Times.Cast<double?>()]),
            .. tracks.Select(
                track => new TableColumn(track.Signal.Name, track.Signal.Dimension, [.. track.Values.Cast<double?>()])),
        ]);
}
