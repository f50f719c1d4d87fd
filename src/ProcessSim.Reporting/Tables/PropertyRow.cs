namespace ProcessSim.Reporting;

/// <summary>Rows under one heading, without those that are unknown for every stream.</summary>
internal sealed record PropertyGroup(string Title, IReadOnlyList<PropertyRow> Rows);

/// <summary>One property of every stream. The series is named by the end of the property's address.</summary>
internal sealed record PropertyRow(string Label, TableColumn Series)
{
    /// <summary>For a component: the streams in which it is too little to show.</summary>
    public bool[]? IsTrace { get; init; }

    public bool IsKnown
    {
        get
        {
            for (var i = 0; i < Series.Values.Count; i++)
            {
                if (Series.Values[i] is not null)
                    return true;
            }

            return false;
        }
    }

    /// <summary>Rounded for reading.</summary>
    public string[] Texts(ShownUnits units)
    {
        var texts = Digits.Of(Series, units);
        for (var i = 0; i < IsTrace?.Length; i++)
            texts[i] = IsTrace[i] && Series.Values[i] > 0 ? "trace" : texts[i];
        return texts;
    }
}
