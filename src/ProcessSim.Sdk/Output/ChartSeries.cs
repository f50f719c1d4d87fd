namespace ProcessSim.Sdk;

/// <summary>A line or a set of marks. Series with one name share a colour and an entry in the legend.</summary>
/// <param name="Name">Its entry in the legend; empty for none.</param>
/// <param name="Points">Finite values, in drawing order.</param>
/// <param name="Style">How it is drawn.</param>
public sealed record ChartSeries(string Name, IReadOnlyList<(double X, double Y)> Points, SeriesStyle Style = SeriesStyle.Line);

/// <summary>How a <see cref="ChartSeries"/> is drawn.</summary>
public enum SeriesStyle
{
    /// <summary>A solid line.</summary>
    Line,
    /// <summary>A dashed line.</summary>
    Dashed,
    /// <summary>A fine line, for constructions such as steps, tie lines and rays.</summary>
    Thin,
    /// <summary>A fine grey line, for references such as the diagonal or a dimension.</summary>
    Guide,
    /// <summary>A mark at each point.</summary>
    Points,
    /// <summary>A bar up to each point, beside those of other series.</summary>
    Bars,
    /// <summary>A filled outline.</summary>
    Area,
}
