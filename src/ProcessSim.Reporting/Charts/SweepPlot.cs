using System.Globalization;

namespace ProcessSim.Reporting;

/// <summary>An axis of a sweep, as its plot shows it.</summary>
/// <param name="Title">The setting, with the unit of its values.</param>
/// <param name="Count">How many values it takes.</param>
/// <param name="ValueAt">Each value, in that unit.</param>
internal sealed record SweepPlotAxis(string Title, long Count, Func<long, double> ValueAt)
{
    /// <summary>The values' names, if they are not numbers.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    public string NameAt(long index) => Names?[(int)index] ?? ValueAt(index).ToString("g6", CultureInfo.InvariantCulture);

    public double PositionAt(long index) => Names is null ? ValueAt(index) : index;
}

/// <summary>
/// The picture of a sweep, with a panel for each reported value: a line for one axis; for two, a family of lines if either
/// axis is short, else a map. Memory is bounded, because neighbouring cases share a bin that shows the first of them. A bin
/// with a failed case in it is a gap.
/// </summary>
internal sealed class SweepPlot
{
    public const int MostAxes = 2;
    private const int MostLines = 10, LineBins = 1000, MapBins = 80, MostMarks = 40;
    private static readonly SweepPlotAxis Single = new("", 1, _ => 0);

    private readonly string title;
    private readonly IReadOnlyList<string> reported;
    private readonly SweepPlotAxis across, other;
    private readonly bool isAcrossFastest, isMap;
    private readonly Bin[,] bins;
    private readonly Lock gate = new();

    /// <summary>Starts an empty plot.</summary>
    /// <param name="title">Its heading.</param>
    /// <param name="axes">One or two, of which the last moves fastest.</param>
    /// <param name="reported">The title of each reported value, with its unit.</param>
    public SweepPlot(string title, IReadOnlyList<SweepPlotAxis> axes, IReadOnlyList<string> reported)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(axes.Count, MostAxes);
        (this.title, this.reported) = (title, reported);
        var second = axes.Count > 1 ? axes[1] : Single;
        isMap = Math.Min(axes[0].Count, second.Count) > MostLines;
        isAcrossFastest = !isMap && second.Count > axes[0].Count;
        (across, other) = isAcrossFastest ? (second, axes[0]) : (axes[0], second);
        bins = new Bin[Math.Min(across.Count, isMap ? MapBins : LineBins), Math.Min(other.Count, MapBins)];
    }

    /// <summary>
    /// Records a solved case, by its index from 0, with NaN for a value that is unknown or not a number. Thread-safe.
    /// </summary>
    public void Add(long index, ReadOnlySpan<double> values)
    {
        lock (gate)
        {
            ref var bin = ref BinOf(index, out var place);
            if (bin.Values is null || index < bin.Index)
                (bin.Index, bin.Place, bin.Values) = (index, place, values.ToArray());
        }
    }

    /// <summary>Records a case that was not solved. Thread-safe.</summary>
    public void AddFailure(long index)
    {
        lock (gate)
            BinOf(index, out _).HasFailure = true;
    }

    public void Write(string path) => AtomicFile.Write(path, file => file.Write(Draw().ToSvg().ToUtf8()));

    public Figure Draw()
    {
        var heading = bins.Cast<Bin>().Any(bin => bin.HasFailure) ? $"{title} (gaps are failed cases)" : title;
        var chart = new Chart("sweep", heading, [.. reported.Select((_, value) => isMap ? MapPanel() : LinePanel(value))]);
        return ChartFigure.Draw(chart, UnitSystem.SI, isMap ? [.. reported.Select((_, value) => Map(value))] : null);
    }

    private ref Bin BinOf(long index, out long place)
    {
        (place, var line) = isAcrossFastest
            ? (index % across.Count, index / across.Count)
            : (index / other.Count, index % other.Count);
        return ref bins[place * bins.GetLength(0) / across.Count, line * bins.GetLength(1) / other.Count];
    }

    private ChartPanel LinePanel(int value)
    {
        var series = new List<ChartSeries>();
        for (var line = 0; line < other.Count; line++)
        {
            var name = other == Single ? reported[value] : $"{other.Title} = {other.NameAt(line)}";
            var points = Enumerable.Range(0, bins.GetLength(0)).Select(i => bins[i, line])
                .Where(bin => bin.Values is not null || bin.HasFailure)
                .Select(bin => (X: across.PositionAt(bin.Place), Y: bin.ValueOf(value))).ToList();

            // A lone case between two gaps makes no line, so it always gets a mark.
            bool IsGap(int i) => i < 0 || i == points.Count || double.IsNaN(points[i].Y);
            var marks = points.Where((_, i) => across.Count <= MostMarks || (IsGap(i - 1) && IsGap(i + 1)));
            series.Add(new(name, [.. marks], SeriesStyle.Points));
            if (across.Names is null)
                series.Add(new(name, points));
        }

        var ends = Enumerable.Range(0, bins.GetLength(0)).Select(i => across.PositionAt(First(across, i, 0)))
            .Append(across.PositionAt(across.Count - 1));
        return new ChartPanel(Axis(across, [.. ends]), new ChartAxis(reported[value]), series);
    }

    private ChartPanel MapPanel() => new(Axis(across, Edges(across, 0)), Axis(other, Edges(other, 1)), []);

    private ColorMap Map(int value)
    {
        double[] xs = Edges(across, 0), ys = Edges(other, 1);
        return new ColorMap(reported[value], [
            .. from i in Enumerable.Range(0, bins.GetLength(0))
               from j in Enumerable.Range(0, bins.GetLength(1))
               where double.IsFinite(bins[i, j].ValueOf(value))
               select (new Box(xs[i], ys[j], xs[i + 1], ys[j + 1]), bins[i, j].ValueOf(value))]);
    }

    /// <summary>The bounds of the bins: half way between the last case of one and the first of the next.</summary>
    private double[] Edges(SweepPlotAxis axis, int dimension) =>
    [
        .. Enumerable.Range(0, bins.GetLength(dimension) + 1).Select(bin => First(axis, bin, dimension)).Select(first =>
            first == 0 ? (1.5 * axis.PositionAt(0)) - (0.5 * axis.PositionAt(1))
            : first == axis.Count ? (1.5 * axis.PositionAt(first - 1)) - (0.5 * axis.PositionAt(first - 2))
            : (axis.PositionAt(first - 1) + axis.PositionAt(first)) / 2),
    ];

    private long First(SweepPlotAxis axis, int bin, int dimension) =>
        ((bin * axis.Count) + bins.GetLength(dimension) - 1) / bins.GetLength(dimension);

    private static ChartAxis Axis(SweepPlotAxis axis, double[] positions) =>
        new(axis.Title) { Categories = axis.Names, Min = positions.Min(), Max = positions.Max() };

    private struct Bin
    {
        public long Index, Place;
        public double[]? Values;
        public bool HasFailure;

        public readonly double ValueOf(int value) => HasFailure || Values is null ? double.NaN : Values[value];
    }
}
