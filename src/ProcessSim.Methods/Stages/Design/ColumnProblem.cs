namespace ProcessSim.Methods.Stages;

/// <summary>What the settings ask of a column: a rating, its best feed stages, or a design.</summary>
internal sealed class ColumnProblem(IColumnSettings settings, UnitContext unit, LayoutBuilder builder)
{
    private readonly Effort effort = new(unit.Cancellation, unit.IsTrial);
    private readonly TrayFeedback feedback = new(settings, unit, builder);

    public SolvedColumn Solve()
    {
        if (settings is not { Stages: { } stages, FeedStage: { } feedStages })
            return Design();
        if (feedback.IsNeeded)
            feedback.ConvergeRating(() => Rate(builder.Build(stages, feedStages), findings: null));
        var column = Rate(builder.Build(stages, feedStages), unit.IsTrial ? null : unit.Findings);
        return new(column, new ColumnReport(settings, unit, column, feedback.Hydraulics).Publish());
    }

    /// <summary>In a recycle the last pass's profile is the start, unless a component has come or gone since.</summary>
    private SteadyState Rate(ColumnLayout layout, Findings? findings)
    {
        var earlier = unit.Memory is SteadyState last && last.Layout.Components.SequenceEqual(layout.Components) ? last.Profile : null;
        var column = new ColumnSolver(layout, effort).Solve(GivenSpecifications.Of(settings, layout), earlier, findings);
        unit.Memory = column;
        return column;
    }

    private SolvedColumn Design()
    {
        var (designer, design, column) = feedback.IsNeeded ? feedback.ConvergeDesign(FindDesign, found => found.Column) : FindDesign();
        return Publish(designer, design, column);
    }

    /// <summary>Specifications are infeasible only if they are so however they are read.</summary>
    private (ColumnDesigner Designer, Candidate Design, SteadyState Column) FindDesign()
    {
        SimulationException? failure = null;
        foreach (var designer in ColumnDesigner.For(settings, unit, builder, effort))
        {
            effort.GrantSearch();
            if ((settings.Stages is { } stages ? designer.FindFeedStages(stages) : designer.FindStages()) is { } design)
            {
                unit.Memory = designer.History;
                return (designer, design, designer.Finish(design));
            }

            failure = failure is null || designer.Failure.Code == ErrorCode.NotConverged ? designer.Failure : failure;
        }

        throw failure!;
    }

    private SolvedColumn Publish(ColumnDesigner designer, Candidate design, SteadyState column)
    {
        var results = new ColumnReport(settings, unit, column, feedback.Hydraulics).Publish();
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
