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

    /// <summary>Names the stages past each limit, and the feed rates at which all would be inside.</summary>
    /// <param name="feed">The present one, in mol/s.</param>
    /// <param name="setsPressures">Whether the stages' pressures follow from their loads.</param>
    /// <param name="findings">Takes the warnings.</param>
    public void Warn(double feed, bool setsPressures, Findings findings)
    {
        if (!places.Exists(IsPast))
            return;
        var (least, most) = (Turndown, 1 / places.Where(place => place.Limit.Kind != LimitKind.Lower).Max(place => place.Fraction));
        if (setsPressures)
        {
            least = Multiple(least, multiple => Ratios(multiple, LimitKind.Lower).Min());
            most = Multiple(most, multiple => Ratios(multiple, LimitKind.Flood).Concat(Ratios(multiple, LimitKind.Upper)).Max());
        }

        var remedy = least <= most
            ? $"with the same ratios the column is inside its limits from about {Rate(least)} to {Rate(most)} of feed"
            : $"no feed rate puts every stage inside its limits, as some need at least {Rate(least)} and others at most {Rate(most)}; "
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

    /// <summary>The multiple of the throughput at which a ratio is 1, from an estimate that it may lie a few times away from.</summary>
    private static double Multiple(double estimate, Func<double, double> ratio)
    {
        var start = Math.Log(estimate);
        return Math.Exp(Roots.FindRising(ln => Math.Log(ratio(Math.Exp(ln))), start, start - 2, start + 2, 0.05, 1e-6));
    }

    /// <summary>The ratios to one kind of limit at another throughput, whose pressure drops make the vapor thinner or denser.</summary>
    private IEnumerable<double> Ratios(double multiple, LimitKind kind)
    {
        var pressure = sections[0].Stages[0].Flows.Liquid.Pressure;
        foreach (var section in sections)
        {
            foreach (var stage in section.Stages)
            {
                var density = Math.Min(stage.Load.VaporDensity * pressure / stage.Flows.Liquid.Pressure, 0.99 * stage.Load.LiquidDensity);
                var load = stage.Load.Times(multiple) with { VaporDensity = density };
                foreach (var limit in section.Contactor.Limits.Where(limit => limit.Kind == kind))
                    yield return limit.Ratio(load);
                pressure += section.PressureDrop(stage with { Load = load });
            }
        }
    }

    private static bool IsPast((Limit Limit, int Stage, double Fraction) place) =>
        place.Limit.Kind == LimitKind.Lower ? place.Fraction < 1 - Rounding : place.Fraction > 1 + Rounding;
}
