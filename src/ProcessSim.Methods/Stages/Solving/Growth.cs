namespace ProcessSim.Methods.Stages;

/// <summary>
/// Solves a short column with the same feeds and products, and lengthens it step by step. New stages go where the
/// profile is flattest, where they change next to nothing, so no steep front has to travel through the column.
/// </summary>
internal sealed class Growth
{
    private const int FirstStages = 6, PlacesTried = 3;

    private readonly ColumnDriver whole;
    private readonly ColumnLayout full;
    private readonly Effort effort;

    /// <summary>The runs of trays with no feed, product, transfer or duty.</summary>
    private readonly List<(int First, int Count)> sections = [];

    public Growth(ColumnDriver driver)
    {
        (whole, full, effort) = (driver, driver.Layout, driver.Effort);
        for (int j = 0, run = 0; j <= full.Last; j++)
        {
            var stage = full.Stages[j];
            var isJoined = full.Products.Any(p => p.Stage == j) || full.Transfers.Any(t => t.Draw.Stage == j || t.To == j);
            var isPlain = stage.Duty == 0 && stage.Feed.Sum() == 0 && !isJoined;
            if (!isPlain && run > 0)
                sections.Add((j - run, run));
            run = isPlain ? run + 1 : 0;
        }
    }

    /// <summary>The solution, or null. The specifications may read only the two ends.</summary>
    public ColumnProfile? Solve(OperatingPoint point, Specification[] specifications) =>
        Grow(point, specifications) ?? OneLiquidStart.Solve(whole, point, specifications);

    private ColumnProfile? Grow(OperatingPoint point, Specification[] specifications)
    {
        int Least(int count) => Math.Clamp(count * FirstStages / full.Stages.Length, Math.Min(count, 2), count);

        int[] counts = [.. sections.Select(section => Least(section.Count))];
        var driver = DriverOf(counts);
        var profile = driver.FromEstimate(point, specifications) ?? driver.FromFilling(point, specifications);

        // Sections that grow together keep the two ends in balance, so the fronts stay where they are.
        for (var factor = 2; profile?.Stages < full.Stages.Length;)
        {
            var times = (factor + 1) * profile.Stages >= full.Stages.Length ? full.Stages.Length : factor;
            int[] grown = [.. counts.Select((count, s) => Math.Min(times * count, sections[s].Count))];
            var (start, before) = (profile, effort.Iterations);
            for (var s = counts.Length - 1; s >= 0; s--)
                start = Lengthened(start, FlatPlaces(profile, counts, s).First(), grown[s] - counts[s]);
            if (DriverOf(grown).Correct(start, specifications) is not { } longer)
                return OneByOne(profile, counts, specifications);
            (profile, counts, factor) = (longer, grown, effort.Iterations - before > 1 ? 2 : 4 * factor);
        }

        return profile;
    }

    /// <summary>Lengthens the shortest section each time, by as much as Newton's method can take.</summary>
    private ColumnProfile? OneByOne(ColumnProfile? profile, int[] counts, Specification[] specifications)
    {
        var strides = (int[])counts.Clone();
        while (profile?.Stages < full.Stages.Length && !effort.IsSpent)
        {
            var s = Enumerable.Range(0, counts.Length).Where(s => counts[s] < sections[s].Count).MinBy(s => counts[s]);
            var added = Math.Min(strides[s], sections[s].Count - counts[s]);
            var starts = FlatPlaces(profile, counts, s).Select(place => Lengthened(profile, place, added)).ToArray();

            counts[s] += added;
            var driver = DriverOf(counts);
            var longer = starts.Select(start => driver.Correct(start, specifications))
                .FirstOrDefault(solved => solved is not null);
            if (longer is null && added > 1)
                (counts[s], strides[s]) = (counts[s] - added, Math.Max(1, added / 3));
            else
                (profile, strides[s]) = (longer ?? driver.Relax(starts[0], specifications), 2 * added);
        }

        return profile?.Stages == full.Stages.Length ? profile : null;
    }

    /// <summary>
    /// The stages of a section, and the one below it, whose top is flatter than their neighbours'; flattest first.
    /// </summary>
    private IEnumerable<int> FlatPlaces(ColumnProfile profile, int[] counts, int section)
    {
        var count = counts[section];
        var first = sections[section].First - Enumerable.Range(0, section).Sum(above => sections[above].Count - counts[above]);
        double Slope(int stage)
        {
            double sum = 0;
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var (above, below) = (profile.Total(stage - 1, phase), profile.Total(stage, phase));
                for (var i = 0; i < profile.Components; i++)
                    sum += Math.Abs((profile.Flows(stage - 1, phase)[i] / above) - (profile.Flows(stage, phase)[i] / below));
            }

            return sum;
        }

        var slopes = Enumerable.Range(first, count + 1).Select(Slope).ToArray();
        return Enumerable.Range(0, count + 1)
            .Where(k => (k == 0 || slopes[k] < slopes[k - 1]) && (k == count || slopes[k] <= slopes[k + 1]))
            .OrderBy(k => slopes[k]).Take(PlacesTried).Select(k => first + k);
    }

    /// <summary>The new stages pass on what they are given, so every material balance still holds.</summary>
    private static ColumnProfile Lengthened(ColumnProfile profile, int place, int added)
    {
        var longer = profile.Resized(profile.Stages + added);
        for (var j = 0; j < longer.Stages; j++)
        {
            var isNew = j >= place && j < place + added;
            longer.CopyStage(j, profile, j < place ? j : isNew ? place - 1 : j - added);
            if (isNew)
                profile.Vapor(place).CopyTo(longer.Vapor(j));
        }

        return longer;
    }

    private ColumnDriver DriverOf(int[] counts) => counts.Sum() == sections.Sum(section => section.Count)
        ? whole
        : new(Shortened(counts), effort, whole.Mixture);

    /// <summary>The column with this many trays in each section, picked evenly for their pressures and efficiencies.</summary>
    private ColumnLayout Shortened(int[] counts)
    {
        var kept = Enumerable.Range(0, full.Stages.Length).Where(j => !sections.Any(s => j >= s.First && j < s.First + s.Count))
            .Concat(sections.SelectMany(
                (s, n) => Enumerable.Range(0, counts[n]).Select(k => s.First + (int)((k + 0.5) * s.Count / counts[n]))))
            .Order().ToArray();
        Product Moved(Product product) => product with { Stage = Array.BinarySearch(kept, product.Stage) };
        return full with
        {
            Stages = Array.ConvertAll(kept, j => full.Stages[j]),
            Products = Array.ConvertAll(full.Products, Moved),
            Transfers = Array.ConvertAll(full.Transfers, one => one with { Draw = Moved(one.Draw), To = Array.BinarySearch(kept, one.To) }),
        };
    }
}
