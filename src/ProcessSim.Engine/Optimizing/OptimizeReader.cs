namespace ProcessSim.Engine;

/// <summary>Reads the <c>optimize</c> section of a compiled flowsheet.</summary>
internal sealed class OptimizeReader(Plant plant, Binder binder)
{
    private const int MostVariables = 30, MostConstraints = 100;

    /// <summary>Null if the flowsheet has no such section.</summary>
    /// <exception cref="InvalidFlowsheetException">The section is wrong.</exception>
    public static Problem? Read(Plant plant)
    {
        var document = plant.Plan.Document;
        if (document.Root.Find("optimize") is not { Value.IsEmpty: false } section)
            return null;

        var binder = new Binder(new DiagnosticList(), document.Files, plant.Plan.Scope.Components, "optimize");
        var settings = binder.Read<OptimizeSettings>(section.Value, section.Key);
        binder.Diagnostics.ThrowIfInvalid();
        return new OptimizeReader(plant, binder).Read(new Site("optimize", section.Key, section.Value), settings!);
    }

    private Problem Read(Site site, OptimizeSettings settings)
    {
        var map = (MapNode)site.Body;
        var goal = (map["minimize"], map["maximize"]) is (null, not null) or (not null, null) ? map["minimize"] ?? map["maximize"] : null;
        if (goal is null)
            binder.Error(ErrorCode.Specification, "optimize needs one of minimize and maximize", "Write minimize: ADDRESS.", site.Key);
        var objective = goal is null ? null : binder.Try(goal, () => Number(((ScalarNode)goal).Text));

        var (varied, limited) = (((MapNode)map["vary"]!).Entries, (map["subject_to"] as MapNode)?.Entries ?? []);
        if (varied.Count == 0)
            binder.Error(ErrorCode.Specification, "optimize varies nothing", "Write ADDRESS: {from: ..., to: ...} under vary.", site.Key);
        if (varied.Count > MostVariables || limited.Count > MostConstraints)
        {
            var limit = Limits.Passed("the size of the problem", $"{MostVariables} variables or {MostConstraints} constraints");
            throw new InvalidFlowsheetException([limit.ToDiagnostic(site.Name, site.Key.Location)]);
        }

        Variable[] variables = [.. varied.Select(ReadVariable).OfType<Variable>()];
        Constraint[] constraints = [.. limited.SelectMany(ReadConstraints)];
        binder.Diagnostics.ThrowIfInvalid();

        var problem = new Problem(site, plant, objective!, settings.Maximize is not null, variables, constraints, settings);
        RefuseClash(problem);
        return problem;
    }

    /// <summary>A variable that the unit cannot take beside its other settings, whatever its value, is an error of the input.</summary>
    private static void RefuseClash(Problem problem)
    {
        IReadOnlyList<Diagnostic> clash = [];
        foreach (var point in RangeScan.Shares(problem.Variables.Length).Prepend(problem.Start))
        {
            try
            {
                problem.PlantAt(point);
                return;
            }
            catch (InvalidFlowsheetException invalid)
            {
                clash = [.. invalid.Errors.Where(error => error.Code == ErrorCode.Specification.Text())];
                if (clash.Count == 0)
                    return;
            }
        }

        throw new InvalidFlowsheetException(
            [.. clash.Select(error => error with { Message = $"with optimize's values, {error.Message}" })]);
    }

    private OutputAddress Number(string address) => plant.Output(address) is { IsNumeric: true } output
        ? output
        : throw Quantity.Bad($"{Wording.Quote(address)} is not a number", "Name a result that is one.");

    private Variable? ReadVariable(MapEntry entry)
    {
        var (from, to) = ((ScalarNode)((MapNode)entry.Value)["from"]!, (ScalarNode)((MapNode)entry.Value)["to"]!);
        if (binder.Try<Dimension?>(to, () => plant.FlowDimension(to.Text)) is not { } flow
            || binder.Try(entry.Key, () => Setting(entry.Key.Text, flow)) is not { } input)
            return null;

        double? End(ScalarNode end) => binder.Try(end, () => plant.Bound(end.Text, input.Number).Number(new Solution(plant)));
        if ((End(from), End(to)) is not ({ } one, { } other))
            return null;
        if (one == other)
            binder.Error(ErrorCode.BadValue, $"the range of {entry.Key.Shown} has one value only", "Widen it, or remove it.", to);
        return new Variable(input, Math.Min(one, other), Math.Max(one, other));
    }

    private InputAddress Setting(string address, Dimension flow) =>
        plant.Plan.Adjustments.Any(adjustment => adjustment.Vary.Address.Equals(address, StringComparison.OrdinalIgnoreCase))
            ? throw new SimulationException(ErrorCode.Specification, $"{Wording.Quote(address)} is varied by adjust too", "Keep one.")
            : plant.Input(address, flow);

    private List<Constraint> ReadConstraints(MapEntry entry)
    {
        var limits = ((MapNode)entry.Value).Entries;
        if (limits.Count == 0)
            binder.Error(ErrorCode.Specification, $"{entry.Key.Shown} has no limit", "Give min, max or both.", entry.Key);
        if (binder.Try(entry.Key, () => Number(entry.Key.Text)) is not { } output)
            return [];

        List<Constraint> constraints = [];
        foreach (var limit in limits)
        {
            if (binder.Try(limit.Value, () => plant.Amount(((ScalarNode)limit.Value).Text, output.Dimension, output.IsByMass)) is { } bound)
                constraints.Add(new Constraint(entry.Key, output, bound, IsMax: limit.Is("max")));
        }

        constraints.Sort((a, b) => a.IsMax.CompareTo(b.IsMax));
        if (constraints is [var min, var max] && binder.Try<bool?>(entry.Key, () => Known(min) >= Known(max)) == true)
        {
            binder.Error(ErrorCode.Specification, $"the min of {entry.Key.Shown} is not below its max",
                "Leave room between them. To meet a value exactly, use adjust.", entry.Key);
        }

        return constraints;
    }

    private double? Known(Constraint constraint) =>
        constraint.Bound.Sources is { Count: 0 } ? constraint.Bound.Number(new Solution(plant)) : null;
}
