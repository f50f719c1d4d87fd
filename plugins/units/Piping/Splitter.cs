namespace ProcessSim.Units;

public enum Remainder
{
    Rest,
}

[Plugin("Divides a stream into parts of the same composition and state.", Symbol = UnitSymbol.Splitter)]
public sealed class Splitter : UnitOperation
{
    private const double Rounding = 1e-6;

    [Setting("Each outlet's name and its share of the feed. One may be rest.", Dimension.Fraction)]
    public IReadOnlyDictionary<string, Either<double, Remainder>>? Fractions { get; init; }

    [Setting("Outlets with a fixed molar or mass flow. One outlet, here or under fractions, must be rest.", Min = 0)]
    public IReadOnlyDictionary<string, Either<FlowRate, Remainder>>? Flows { get; init; }

    public override IReadOnlyList<string> Outlets => [.. Shares.Select(share => share.Key).Union(Rates.Select(rate => rate.Key))];

    private IEnumerable<KeyValuePair<string, Either<double, Remainder>>> Shares => Fractions?.AsEnumerable() ?? [];

    private IEnumerable<KeyValuePair<string, Either<FlowRate, Remainder>>> Rates => Flows?.AsEnumerable() ?? [];

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        const string Example = "Write, for example, fractions: {recycle: 0.3, purge: rest}.";
        var rests = Shares.Count(share => !share.Value.IsFirst) + Rates.Count(rate => !rate.Value.IsFirst);
        var sum = Shares.Sum(share => share.Value.First);
        var setting = Fractions is null ? "flows" : "fractions";
        if (!Shares.Any() && !Rates.Any())
            findings.Error(ErrorCode.Specification, "the splitter has no outlets", Example);
        else if (Rates.FirstOrDefault(rate => Fractions?.ContainsKey(rate.Key) == true).Key is { } twice)
            findings.Error(ErrorCode.Specification, $"'{twice}' has a fraction and a flow", "Keep one.", $"flows.{twice}");
        else if (rests > 1)
            findings.Error(ErrorCode.Specification, "only one outlet can take the rest", Example, setting);
        else if (rests == 0 && Rates.Any())
            findings.Error(ErrorCode.Specification, "no outlet takes what the fixed flows leave", "Add other: rest.", "flows");
        else if (sum > 1 + Rounding || (rests == 0 && sum < 1 - Rounding))
            findings.Error(ErrorCode.BadValue, $"the fractions add up to {Dimension.None.Format(sum)}", SumHint(sum), setting);
    }

    public override void Solve(UnitContext unit)
    {
        if (unit.WantsEquipment)
            unit.AddEquipment(new PipingItem("tee"));
        var demand = Divide(unit);
        if (demand > unit.Feed.Flow * (1 + (Flows is null ? 2 * Rounding : 1e-9)))
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"the outlets ask for {Dimension.MolarFlow.Format(demand)}, and the feed is "
                + $"{Dimension.MolarFlow.Format(unit.Feed.Flow)}",
                "Lower the fixed flows.",
                "flows");
        }
    }

    /// <summary>While a loop is filling, fixed flows share what there is.</summary>
    public override bool TryEstimate(UnitContext unit) => Divide(unit) > 0;

    private static string SumHint(double sum) =>
        sum > 1 ? "They cannot exceed 1." : "Make them add up to 1, or write rest for one of them.";

    /// <summary>Sets the outlets, scaled to the feed if they miss it, and returns the flow that they asked for.</summary>
    private double Divide(UnitContext unit)
    {
        var feed = unit.Feed;
        Span<double> flows = unit.Outlets.Length <= 64 ? stackalloc double[unit.Outlets.Length] : new double[unit.Outlets.Length];
        int count = 0, rest = -1;
        double demand = 0;
        foreach (var (_, share) in Shares)
        {
            rest = share.IsFirst ? rest : count;
            demand += flows[count++] = share.First * feed.Flow;
        }

        foreach (var (_, rate) in Rates)
        {
            rest = rate.IsFirst ? rest : count;
            demand += flows[count++] = rate.First.Moles(unit.Properties, feed.Composition);
        }

        var scale = rest < 0 || demand > feed.Flow ? feed.Flow / demand : 1;
        for (var i = 0; i < count; i++)
            unit.Outlets[i] = feed with { Flow = i == rest ? Math.Max(0, feed.Flow - demand) : scale * flows[i] };
        return demand;
    }
}
