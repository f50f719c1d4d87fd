namespace ProcessSim.Engine;

/// <summary>
/// A part of a result that belongs to no one unit. Its <see cref="Values"/> are for programs, and go into the JSON. Its notes,
/// tables and charts say the same to people, in every other report.
/// </summary>
public sealed class ResultSection
{
    internal ResultSection(string name, string title) => (Name, Title) = (name, title);

    /// <summary>Its key in the JSON, and the start of its files' names.</summary>
    public string Name { get; }

    /// <summary>Its heading.</summary>
    public string Title { get; }

    /// <summary>Nested by their paths. A value may also be a list of strings, or of records, each a list of values.</summary>
    public IReadOnlyList<ResultValue> Values { get; internal init; } = [];

    /// <summary>Whole sentences.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>Its tables.</summary>
    public IReadOnlyList<SectionTable> Tables { get; internal init; } = [];

    /// <summary>Its charts, if they were asked for.</summary>
    public IReadOnlyList<Chart> Charts { get; internal init; } = [];
}

/// <summary>A table whose cells may be words, or numbers of any dimension.</summary>
public sealed class SectionTable
{
    private readonly List<IReadOnlyList<ResultValue>> rows = [];

    internal SectionTable(string name, params IReadOnlyList<string> headings) => (Name, Headings) = (name, headings);

    /// <summary>Its key, in snake case.</summary>
    public string Name { get; }

    /// <summary>The name of each column.</summary>
    public IReadOnlyList<string> Headings { get; }

    /// <summary>Each has a cell for each heading.</summary>
    public IReadOnlyList<IReadOnlyList<ResultValue>> Rows => rows;

    /// <summary>Adds a row. A cell is a string, a plain number, a <see cref="ResultValue"/>, a (number, dimension) pair, or null.</summary>
    internal void Add(params object?[] cells) => rows.Add([.. Headings.Select((heading, i) => cells.ElementAtOrDefault(i) switch
    {
        ResultValue value => value,
        ValueTuple<double, Dimension>(var number, var dimension) => new ResultValue([heading], number, dimension, ""),
        ValueTuple<double?, Dimension>(var number, var dimension) => new ResultValue([heading], number, dimension, ""),
        var other => new ResultValue([heading], other, Dimension.None, ""),
    })]);
}
