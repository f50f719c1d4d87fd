namespace ProcessSim.Methods.Stages;

/// <summary>What the settings ask of a column: a rating, its best feed stages, or a design.</summary>
internal sealed class ColumnProblem(IColumnSettings settings, UnitContext unit, LayoutBuilder builder)
{
    private readonly Effort effort = new(unit.Cancellation);

    public SolvedColumn Solve()
    {
        if (settings is not { Stages: { } stages, FeedStage: { } feedStages })
            return Design();
        var column = Rate(builder.Build(stages, feedStages));
        return new(column, new ColumnReport(settings, unit, column).Publish());
    }

    /// <summary>In a recycle the last pass's profile is the start, unless a component has come or gone since.</summary>
    private SteadyState Rate(ColumnLayout layout)
    {
        var earlier = unit.Memory is SteadyState last && last.Layout.Components.SequenceEqual(layout.Components) ? last.Profile : null;
        var column = new ColumnSolver(layout, effort).Solve(GivenSpecifications.Of(settings, layout), earlier);
        unit.Memory = column;
        return column;
    }

    private SolvedColumn Design()
    {
        var designer = new ColumnDesigner(settings, unit, builder, effort);
        var history = (DesignHistory)(unit.Memory ??= new DesignHistory());
        var design = settings.Stages is { } stages ? designer.FindFeedStages(stages) : designer.FindStages(history);
        var column = design.Column with { Iterations = effort.Iterations };
        var results = new ColumnReport(settings, unit, column).Publish();
        if (designer.MinReflux != designer.Shortcut.MinReflux)
        {
            unit.Findings.Warn(
                WarningCode.OutOfRange,
                $"Underwood's minimum reflux ratio of {Dimension.None.Format(designer.Shortcut.MinReflux)} is too low to design "
                + $"from, so reflux_factor multiplies the rigorous one, {Dimension.None.Format(designer.MinReflux)}");
        }

        return new(column, results with { MinStages = designer.Shortcut.MinStages, MinReflux = designer.MinReflux });
    }
}
