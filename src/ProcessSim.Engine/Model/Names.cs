namespace ProcessSim.Engine;

/// <summary>The indexes of a flowsheet's units and streams, by names in any letter case. A feed's index is its stream's.</summary>
internal sealed class Names
{
    public Dictionary<string, int> Units { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, int> Streams { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="SimulationException">There is no such stream.</exception>
    public int Stream(string name)
    {
        if (Streams.TryGetValue(name, out var index))
            return index;
        var unit = name.Split('.')[0];
        List<string> outlets = Units.ContainsKey(unit)
            ? [.. Streams.Keys.Where(key => key.StartsWith($"{unit}.", StringComparison.OrdinalIgnoreCase))]
            : [];
        throw new SimulationException(ErrorCode.UnknownName, $"there is no stream named {Wording.Quote(name)}",
            outlets.Count > 0
                ? $"The outlets of {Wording.Quote(unit)} are {Wording.List(outlets)}."
                : Wording.Choices(name, Streams.Keys, "streams"));
    }

    /// <summary>The error for the first part of an address.</summary>
    public SimulationException Unknown(string name) => new(ErrorCode.UnknownName, $"there is no feed or unit named {Wording.Quote(name)}",
        Wording.Choices(name, [.. Streams.Keys.Where(key => !key.Contains('.')), .. Units.Keys], "names"));
}
