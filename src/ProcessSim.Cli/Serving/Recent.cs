namespace ProcessSim.Cli;

/// <summary>Keeps the values that were used last, and lets the others go.</summary>
internal sealed class Recent<T>(int capacity)
    where T : class
{
    private readonly OrderedDictionary<string, T> values = [];

    public T? Find(string key) => values.Remove(key, out var value) ? values[key] = value : null;

    public T Keep(string key, T value)
    {
        if (values.Count >= capacity)
            values.RemoveAt(0);
        return values[key] = value;
    }
}
