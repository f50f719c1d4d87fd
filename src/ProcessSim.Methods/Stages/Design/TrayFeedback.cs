namespace ProcessSim.Methods.Stages;

/// <summary>
/// A column's loads set its trays' pressure drops and efficiencies, and these set its loads. The column is solved again, each time from
/// the last profile, until both agree.
/// </summary>
internal sealed class TrayFeedback(IColumnSettings settings, UnitContext unit, LayoutBuilder builder)
{
    private const int MostRatings = 60, MostDesigns = 6, MostRetreats = 4;

    /// <summary>In the logarithm of a drop or an efficiency. A design's stages are whole, so it needs fewer digits.</summary>
    private const double RatingTolerance = 1e-8, DesignTolerance = 1e-3;

    /// <summary>Where to start if ideal trays with no pressure drop cannot meet the specifications.</summary>
    private const double UsualDrop = 500, UsualEfficiency = 0.7;

    private readonly bool setsPressures = settings.Internals is not null && settings.PressureDrop is null;

    /// <summary>Of the column that was solved last.</summary>
    public ColumnHydraulics? Hydraulics { get; private set; }

    public bool IsNeeded => setsPressures || settings.PredictsMurphree;

    /// <summary>Leaves the builder with the conditions that agree with the column that it then gives.</summary>
    /// <param name="rate">Solves the column that the builder lays out.</param>
    public void ConvergeRating(Func<SteadyState> rate)
    {
        var present = Observe(Start(rate));
        var secant = new VectorSecant(new double[2 * present.Length]);

        // The last conditions under which the column solved. At first its trays were ideal, which is ln E = 0.
        var solved = present.AsSpan().ToArray();
        if (settings.PredictsMurphree)
            solved.AsSpan(^Hydraulics!.Murphree.Count).Clear();
        var retreats = 0;
        for (var pass = 0; pass < MostRatings; pass++)
        {
            builder.Conditions = Conditions(present);
            try
            {
                var found = Observe(rate());
                if (Distance(present, found) < RatingTolerance)
                    return;
                present.CopyTo(solved, 0);
                secant.Advance(present, found);
            }
            catch (SimulationException failure) when (failure.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
            {
                if (retreats++ == MostRetreats)
                    throw WithInternals(failure);
                for (var i = 0; i < present.Length; i++)
                    present[i] = (present[i] + solved[i]) / 2;
            }
        }

        throw new SimulationException(
            ErrorCode.NotConverged,
            "the column's loads and the pressure drops or efficiencies of its internals do not settle",
            "Give pressure_drop, and a number for murphree_vapor, to see how the internals are loaded.",
            "internals");
    }

    /// <summary>The same for a design, whose stages may change from pass to pass. The last design stands.</summary>
    public T ConvergeDesign<T>(Func<T> design, Func<T, SteadyState> columnOf)
    {
        var last = Start(design);
        var present = Observe(columnOf(last));
        for (var pass = 0; pass < MostDesigns; pass++)
        {
            builder.Conditions = Conditions(present);
            try
            {
                last = design();
            }
            catch (SimulationException failure) when (failure.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
            {
                throw WithInternals(failure);
            }

            (var before, present) = (present, Observe(columnOf(last)));
            if (before.Length == present.Length && Distance(before, present) < DesignTolerance)
                break;
        }

        return last;
    }

    private static double Distance(double[] a, double[] b) => a.Zip(b, (one, other) => Math.Abs(one - other)).Max();

    /// <summary>The conditions belong to a trial's loads, so what fails under them is not shown to be impossible.</summary>
    private static SimulationException WithInternals(SimulationException failure) => new(
        ErrorCode.NotConverged,
        $"with the pressure drops and efficiencies of the internals, {failure.Message}",
        failure.Hint,
        failure.Setting);

    private T Start<T>(Func<T> solve)
    {
        try
        {
            return solve();
        }
        catch (SimulationException failure) when (failure.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            builder.Conditions = new(setsPressures ? [UsualDrop] : null, settings.PredictsMurphree ? [UsualEfficiency] : null);
            return solve();
        }
    }

    /// <summary>The logarithms of the drops and then of the efficiencies, as far as each is fed back.</summary>
    private double[] Observe(SteadyState column)
    {
        Hydraulics = new StageHardware(settings, unit, column).Rate(Hydraulics);
        var drops = setsPressures ? Hydraulics.PressureDrops : [];
        var efficiencies = settings.PredictsMurphree ? Hydraulics.Murphree : [];
        return [.. drops.Concat(efficiencies).Select(value => Math.Log(value))];
    }

    private TrayConditions Conditions(double[] logarithms)
    {
        var (values, trays) = (Array.ConvertAll(logarithms, Math.Exp), Hydraulics!.PressureDrops.Count);
        return new(
            setsPressures ? values[..trays] : null,
            settings.PredictsMurphree ? Array.ConvertAll(values[^trays..], efficiency => Math.Min(1, efficiency)) : null);
    }
}
