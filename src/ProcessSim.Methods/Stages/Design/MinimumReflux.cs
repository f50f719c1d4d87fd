namespace ProcessSim.Methods.Stages;

/// <summary>
/// The least reflux at which any number of stages makes the products: the limit of the reflux that just makes them, as the column
/// is doubled again and again. It holds for a pinch anywhere, at the feed, a saddle or a tangent.
/// </summary>
/// <param name="Ratio">The limit of the reflux ratio, or of the boil-up ratio if there is no condenser.</param>
/// <param name="Columns">The columns on the way, each needing less than the one before.</param>
internal sealed record MinimumReflux(double Ratio, IReadOnlyList<Candidate> Columns)
{
    /// <summary>The share of the ratio that may be left to extrapolation, or by which two extrapolations may differ.</summary>
    private const double Precision = 5e-4;

    /// <summary>Null if the longer columns do not converge.</summary>
    /// <param name="trials">Solves the columns.</param>
    /// <param name="limits">Their sizes.</param>
    /// <param name="start">A column that just meets the goals.</param>
    /// <param name="earlier">The limit for nearly the same feeds, whose columns are good starts.</param>
    public static MinimumReflux? Find(TrialColumns trials, SizeLimits limits, Candidate start, MinimumReflux? earlier = null)
    {
        var search = new RefluxSearch(trials, limits);

        // One feed may enter anywhere between two endless sections. Several must be in their best order.
        Candidate Placed(Candidate column) => column is { IsExact: true, Size.Feeds.Length: > 1 }
            ? SizeSearch.ForReflux(trials, limits, Precision).MoveFeeds(column)
            : column;

        List<Candidate> columns = [Placed(start)];
        var (limit, doubt) = (double.NaN, double.PositiveInfinity);
        while (!(doubt < Precision * (limit + 0.01)) && columns[^1] is { IsExact: true } last && last.Stages < limits.MostStages)
        {
            if (Doubled(trials, limits, search, last, earlier) is not { } longer)
                break;
            if (!longer.Meets || longer.Ratio > last.Ratio * (1 + Precision))
                return AtShortSection(trials, limits, columns);
            if (longer.Ratio >= last.Ratio)
                return new(last.Ratio, columns);
            columns.Add(Placed(longer));
            var next = Extrapolate(columns);
            (limit, doubt) = (next.Limit, columns.Count > 3 ? Math.Min(next.Doubt, Math.Abs(next.Limit - limit)) : next.Doubt);
        }

        if (RefluxSearch.IsAtItsLeast(columns[^1]))
            return new(WhereNoneIsLeft(columns), columns);
        return doubt < 20 * Precision * (limit + 0.01) ? new(limit, columns) : null;
    }

    /// <summary>The column twice as long where it just meets the goals or, if it does worse, as it misses them.</summary>
    private static Candidate? Doubled(TrialColumns trials, SizeLimits limits, RefluxSearch search, Candidate last, MinimumReflux? earlier)
    {
        var size = limits.Scaled(last.Size, 2 * last.Stages);
        var near = earlier?.Columns.FirstOrDefault(one => one.Size == size) ?? last;
        if (trials.Reach(size, trials.Goals.Products, near) is { } longer)
            return Math.Abs(longer.Ratio - last.Ratio) < 1e-9 * last.Ratio ? search.Exact(longer) : longer;
        var rated = trials.Rate(size, last.LesserRatio, last);
        return rated is { Meets: true } ? search.Exact(rated) : rated;
    }

    /// <summary>
    /// A loose split can need least reflux with one section short, which lets other components join a product. So can a nonideal
    /// mixture. Each section is then sized on its own.
    /// </summary>
    private static MinimumReflux AtShortSection(TrialColumns trials, SizeLimits limits, List<Candidate> columns)
    {
        var best = SizeSearch.ForReflux(trials, limits, Precision).Reshape(columns[^1], Math.Max(2 * columns[^1].Stages, 100));
        return new(best.Ratio, [.. columns.Append(best).Distinct()]);
    }

    /// <summary>
    /// Aitken's limit, and how far that is from the last column. It is exact at a tangent pinch, where each doubling gains a quarter
    /// of the one before. At other pinches the excess falls exponentially with the stages, and what is left is less.
    /// </summary>
    private static (double Limit, double Doubt) Extrapolate(List<Candidate> columns)
    {
        var (last, gain) = (columns[^1].Ratio, columns[^2].Ratio - columns[^1].Ratio);
        var decay = columns.Count > 2 ? gain / (columns[^3].Ratio - columns[^2].Ratio) : 1;
        if (decay > 0.5)
            return (last, 10 * gain);
        var rest = gain * decay / (1 - decay);
        return (Math.Max(last - (decay > 0.15 ? rest : rest * decay), 0), rest);
    }

    /// <summary>
    /// Where the reflux or the boil-up runs out before any pinch. With the products fixed, the reflux falls by the boil-up that is
    /// saved, in the ratio of their latent heats.
    /// </summary>
    private static double WhereNoneIsLeft(List<Candidate> columns)
    {
        const double None = 2e-3;
        var layout = columns[^1].Layout;
        if (columns[^1].Ratio < None)
            return 0;
        var isComplete = layout is { HasCondenser: true, HasReboiler: true, Steam: null };
        var hasNoBoilup = isComplete && columns[^1].LesserRatio.Target < Math.Log(None);
        if (!hasNoBoilup || columns is not [.., { State: var exact } shorter, _])
            return columns.Min(column => column.Ratio);
        var heatPerReflux = exact.Vapor(1).Enthalpy - exact.Liquid(0).Enthalpy;
        var saved = StageEquations.HeatNeeded(exact, exact.Layout.Last) / heatPerReflux / exact.Vapor(0).Flow;
        return Math.Max(shorter.Ratio - saved, 0);
    }
}
