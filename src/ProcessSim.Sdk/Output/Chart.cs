namespace ProcessSim.Sdk;

/// <summary>A picture as data, in SI. Reports choose the units, the colours and the drawing.</summary>
/// <param name="Name">Its key, in snake case, unique in the unit.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Panels">One plot, or several that are stacked from the top with their x axes aligned.</param>
public sealed record Chart(string Name, string Title, IReadOnlyList<ChartPanel> Panels);

/// <summary>One pair of axes and what is drawn on it.</summary>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Series">Drawn in order.</param>
public sealed record ChartPanel(ChartAxis X, ChartAxis Y, IReadOnlyList<ChartSeries> Series)
{
    /// <summary>The panel's proportions.</summary>
    public PanelShape Shape { get; init; }

    /// <summary>Text beside points, the most important first: one that would cover an earlier one is left out.</summary>
    public IReadOnlyList<ChartLabel> Labels { get; init; } = [];
}

/// <summary>The proportions of a <see cref="ChartPanel"/>.</summary>
public enum PanelShape
{
    /// <summary>Wider than tall.</summary>
    Wide,
    /// <summary>As wide as tall.</summary>
    Square,
    /// <summary>A drawing: no axes, and one scale for both directions.</summary>
    Sketch,
}

/// <summary>A piece of text beside a point.</summary>
/// <param name="X">The point's x.</param>
/// <param name="Y">The point's y.</param>
/// <param name="Text">Plain text.</param>
public sealed record ChartLabel(double X, double Y, string Text)
{
    /// <summary>A value to show after the text, in the report's units.</summary>
    public double? Value { get; init; }

    /// <summary>What <see cref="Value"/> measures.</summary>
    public Dimension Dimension { get; init; }
}
