namespace ProcessSim.Engine;

/// <summary>The account of a search, for the reports.</summary>
internal sealed class OptimumSection(Optimum optimum, Binding?[] bindings, Trials trials)
{
    private readonly Problem problem = trials.Problem;
    private readonly Trial best = optimum.Best;

    private string Objective => problem.Objective.Address.TrimStart('=', ' ');

    public ResultSection Build(bool withCharts) => new("optimum", optimum.IsConverged ? "Optimum" : "Best point so far")
    {
        Values = [.. Values()],
        Notes = [Summary()],
        Tables = [VariableTable(), .. problem.Constraints.Length > 0 ? new[] { ConstraintTable() } : []],
        Charts = withCharts ? [.. optimum.Profiles.Select(Chart)] : [],
    };

    /// <summary>The dimension of a change in a quantity.</summary>
    private static Dimension Change(Dimension dimension) => dimension switch
    {
        Dimension.Temperature => Dimension.TemperatureDifference,
        Dimension.Pressure => Dimension.PressureDifference,
        _ => dimension,
    };

    /// <summary>A count is shown as one.</summary>
    private static ResultValue Value(object? value, Dimension dimension, params string[] path)
    {
        var isCount = dimension == Dimension.None && value is double number && double.IsInteger(number) && Math.Abs(number) < 1e6;
        return new ResultValue(path, isCount ? (int)(double)value! : value, dimension, "");
    }

    private string Summary()
    {
        var failed = trials.All.Count(trial => !trial.IsSolved);
        var effort = $"{trials.Count:N0} solves{(failed > 0 ? $", of which {failed:N0} failed" : "")}";
        return optimum.IsConverged
            ? $"A local {(problem.Maximizes ? "maximum" : "minimum")} of {Objective}, found in {effort}. No point that was tried within "
                + "the constraints is better, but one may lie elsewhere."
            : $"The search stopped before it converged, after {effort}.";
    }

    private ResultValue Setting(int i, params string[] path) =>
        Value(problem.Variables[i].Input.Number.Box(problem.Variables[i].At(best.Point[i])), problem.Variables[i].Dimension, path);

    private string? BoundReached(int i) => best.Point[i] <= 0 ? "from" : best.Point[i] >= 1 ? "to" : null;

    private IEnumerable<ResultValue> Values()
    {
        yield return Value(problem.Objective.Address, Dimension.None, problem.Maximizes ? "maximize" : "minimize");
        yield return Value(best.Objective, problem.Objective.Dimension, "value");
        yield return Value(optimum.IsConverged, Dimension.None, "converged");
        yield return Value(trials.Count, Dimension.None, "solves");
        foreach (var (i, variable) in problem.Variables.Index())
        {
            yield return Setting(i, "variables", variable.Input.Address, "value");
            yield return Value(BoundReached(i), Dimension.None, "variables", variable.Input.Address, "at_bound");
        }

        yield return Value(problem.Constraints.Select(Record).ToList(), Dimension.None, "constraints");
    }

    private List<ResultValue> Record(Constraint constraint, int k) =>
    [
        Value(constraint.Output.Address, Dimension.None, "address"),
        Value(best.Values[k], constraint.Output.Dimension, "value"),
        Value(best.Bounds[k], constraint.Output.Dimension, constraint.Limit),
        Value(bindings[k] is not null, Dimension.None, "binds"),
        Value(bindings[k]?.Relaxation, Change(constraint.Output.Dimension), "relaxed_by"),
        Value(bindings[k]?.Gain, Change(problem.Objective.Dimension), "gain"),
    ];

    private SectionTable VariableTable()
    {
        var table = new SectionTable("variables", "address", "value", "from", "to", "remark");
        var goal = problem.Maximizes ? "maximized" : "minimized";
        table.Add(Objective, Value(best.Objective, problem.Objective.Dimension), "", "", goal);
        foreach (var (i, variable) in problem.Variables.Index())
        {
            ResultValue End(double value) => Value(variable.Input.Number.Box(value), variable.Dimension, "end");
            var remark = BoundReached(i) is null ? "" : "at the end of its range";
            table.Add(variable.Input.Address, Setting(i, "value"), End(variable.Low), End(variable.High), remark);
        }

        return table;
    }

    private SectionTable ConstraintTable()
    {
        var table = new SectionTable("constraints", "constraint", "value", "limit", "binds", "relaxed by", "gains");
        foreach (var (k, constraint) in problem.Constraints.Index())
        {
            var name = $"{constraint.Output.Address.TrimStart('=', ' ')}, {constraint.Limit}";
            table.Add([name, .. Record(constraint, k)[1..]]);
        }

        return table;
    }

    /// <summary>The objective along one variable. Points that fail are left out.</summary>
    private Chart Chart(Trial[] profile, int i)
    {
        var variable = problem.Variables[i];
        (double, double) Place(Trial trial) => (variable.At(trial.Point[i]), trial.Objective);

        var solved = Array.FindAll(profile, trial => trial.IsSolved);
        ChartSeries[] series =
        [
            new(Objective, [.. solved.Select(Place)]),
            new("Breaks a constraint", [.. solved.Where(trial => optimum.Goal.Violation(trial) > 0).Select(Place)], SeriesStyle.Points),
            new("Optimum", [Place(best)], SeriesStyle.Points),
        ];
        var panel = new ChartPanel(new(variable.Input.Address, variable.Dimension), new(Objective, problem.Objective.Dimension),
            Array.FindAll(series, each => each.Points.Count > 0));
        var others = problem.Variables.Length > 1 ? ", with the others held" : "";
        return new Chart(variable.Input.Address, $"{Objective} along {variable.Input.Address}{others}", [panel]);
    }
}
