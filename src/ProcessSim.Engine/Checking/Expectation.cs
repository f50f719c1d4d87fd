namespace ProcessSim.Engine;

/// <summary>One entry of <c>expect</c>, compared with a result.</summary>
public sealed record Expectation
{
    internal Expectation(MapEntry entry, string wanted, string actual, bool isMet) =>
        (Entry, Wanted, Actual, IsMet) = (entry, wanted, actual, isMet);

    /// <summary>The result's address, or <c>error</c> or <c>warnings</c>.</summary>
    public string Address => Entry.Key.Text;

    /// <summary>Its place in the file.</summary>
    public SourceLocation Location => Entry.Key.Location;

    /// <summary>Its value as written.</summary>
    public string Wanted { get; }

    /// <summary>Whether its value was left to be filled in.</summary>
    public bool IsBlank => Entry.Value is ScalarNode { Text: "" };

    /// <summary>What the solve gave, in the same unit.</summary>
    public string Actual { get; internal init; }

    /// <summary>Whether they agree.</summary>
    public bool IsMet { get; }

    internal MapEntry Entry { get; }

    /// <summary>Null for an entry about errors or warnings.</summary>
    internal Reading? Reading { get; init; }

    /// <summary>The address and both values on one line.</summary>
    public override string ToString() => $"{Address}: wanted {Wanted}, got {Actual}";
}
