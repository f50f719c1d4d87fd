namespace ProcessSim.Methods.Stages;

/// <summary>What the settings ask of a column: a rating, its best feed stages, or a design.</summary>
internal sealed class ColumnProblem(IColumnSettings settings, UnitContext unit, LayoutBuilder builder)
{
    private readonly Effort effort = new(unit.Cancellation);

    public SolvedColumn Solve() =>
        settings is { Stages: { } stages, FeedStage: { } feedStages } ? Rate(builder.Build(stages, feedStages)) : Design();

    /// <summary>In a recycle the last pass's profile is the start, unless a component has come or gone since.</summary>
    private SolvedColumn Rate(ColumnLayout layout)
    {
        var earlier = unit.Memory is SteadyState last && last.Layout.Components.SequenceEqual(layout.Components) ? last.Profile : null;
        var column = new ColumnSolver(layout, effort).Solve(GivenSpecifications.Of(settings, layout), earlier, unit.IsTrial ? null : unit.Findings);
        unit.Memory = column;
        return new(column, new ColumnReport(settings, unit, column).Publish());
    }

    /// <summary>Specifications are infeasible only if they are so however they are read.</summary>
    private SolvedColumn Design()
    {
        SimulationException? failure = null;
        foreach (var designer in ColumnDesigner.For(settings, unit, builder, effort))
        {
            effort.GrantSearch();
            if ((settings.Stages is { } stages ? designer.FindFeedStages(stages) : designer.FindStages()) is { } design)
                return Publish(designer, design);
            failure = failure is null || designer.Failure.Code == ErrorCode.NotConverged ? designer.Failure : failure;
        }

        throw failure!;
    }

    private SolvedColumn Publish(ColumnDesigner designer, Candidate design)
    {
        unit.Memory = designer.History;
        var column = designer.Finish(design);
        var results = new ColumnReport(settings, unit, column).Publish();
        if (unit.IsTrial)
            return new(column, results);
        if (settings.Stages is not null && !design.IsExact)
        {
            unit.Findings.Warn(
                WarningCode.OutOfRange,
                $"{design.Stages} stages better the specifications with next to no reflux or boil-up, so fewer would do");
        }

        effort.GrantSearch();
        return new(column, results with { MinReflux = designer.MinReflux(design), MinStages = designer.MinStages(design) });
    }
}
