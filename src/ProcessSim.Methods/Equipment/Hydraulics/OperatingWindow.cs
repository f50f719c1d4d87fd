namespace ProcessSim.Methods;

/// <summary>Where every stage of a column stands against each limit of its trays or packing.</summary>
internal sealed class OperatingWindow(RatedSection[] sections)
{
    /// <summary>A column that was sized or adjusted to a limit is not past it.</summary>
    private const double Rounding = 1e-6;

    private readonly List<(Limit Limit, int Stage, double Fraction)> places =
    [
        .. from section in sections
           from limit in section.Contactor.Limits
           where limit.Kind != LimitKind.Guide
           from stage in section.Stages
           select (limit, stage.Number, limit.Fraction(stage.Load)),
    ];

    public double Flooding => places.Where(place => place.Limit.Kind == LimitKind.Flood).Max(place => place.Fraction);

    public double Turndown => 1 / places.Where(place => place.Limit.Kind == LimitKind.Lower).Min(place => place.Fraction);

    /// <summary>Names the stages past each limit, and the feed rate, of a present one in mol/s, at which all would be inside.</summary>
    public void Warn(double feed, Findings findings)
    {
        var most = 1 / places.Where(place => place.Limit.Kind != LimitKind.Lower).Max(place => place.Fraction);
        var remedy = Turndown <= most
            ? $"with the same ratios the column is inside its limits from about {Rate(Turndown)} to {Rate(most)} of feed"
            : $"no feed rate puts every stage inside its limits, as some need at least {Rate(Turndown)} and others at most {Rate(most)}; "
                + "give the sections different diameters or trays";
        foreach (var past in places.Where(IsPast).GroupBy(place => place.Limit.Name))
        {
            var worst = past.MaxBy(place => Math.Abs(Math.Log(place.Fraction)));
            var percent = Math.Round(100 * worst.Fraction, worst.Fraction is > 0.99 and < 1.01 ? 2 : 0);
            findings.Warn(
                WarningCode.OutOfRange,
                $"{past.Key} on {Describe([.. past.Select(place => place.Stage)])}: stage {worst.Stage} carries "
                + $"{Dimension.None.Format(percent)} % of the load at which it starts; {remedy}");
        }

        string Rate(double multiple) => Dimension.MolarFlow.Format(multiple * feed);
    }

    /// <summary>Rising stage numbers, as in "stages 2 to 5 and 9".</summary>
    public static string Describe(int[] stages)
    {
        var runs = stages.Index().GroupBy(each => each.Item - each.Index, each => each.Item)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()} to {run.Last()}").ToArray();
        var list = runs.Length == 1 ? runs[0] : $"{string.Join(", ", runs[..^1])} and {runs[^1]}";
        return $"{(stages.Length == 1 ? "stage" : "stages")} {list}";
    }

    private static bool IsPast((Limit Limit, int Stage, double Fraction) place) =>
        place.Limit.Kind == LimitKind.Lower ? place.Fraction < 1 - Rounding : place.Fraction > 1 + Rounding;
}
