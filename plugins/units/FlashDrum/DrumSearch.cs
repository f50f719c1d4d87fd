namespace ProcessSim.Units;

/// <summary>Solves the pairs of specifications that are not one flash, and explains those that have no single answer.</summary>
internal sealed class DrumSearch(UnitContext unit, DrumFeed feed)
{
    private readonly DrumPaths paths = new(unit, feed);

    /// <summary>At most one of the first three is given. With it there is one target, and without it two.</summary>
    public EquilibriumState Find(double? pressure, double? temperature, double? vaporFraction, List<Target> targets)
    {
        var target = targets[^1];
        if (pressure is { } p)
            return Along(paths.Isobar(p), paths.WholeIsobar(p), target, $"at {Dimension.Pressure.Format(p)}");
        if (temperature is { } t)
            return Along(paths.Isotherm(t), paths.WholeIsotherm(t), target, $"at {Dimension.Temperature.Format(t)}");
        if (vaporFraction is null && targets[0] is { Dimension: Dimension.Power } duty)
            return Choose([new(paths.AtDuty(duty.Value), target)], target, $"with {duty}", Nearness);
        if (vaporFraction is not { } v)
            return Crossing(targets[0], target);
        var condition = $"at a vapor fraction of {Dimension.None.Format(v)}";
        return Choose([new(paths.AtVaporFraction(v), target)], target, condition, Nearness);
    }

    private EquilibriumState Along(StatePath saturated, StatePath whole, Target target, string condition)
    {
        List<PathScan> scans = [new(saturated, target)];
        if (scans[0].Answers.Count == 0 && !scans[0].IsFlat && unit.Properties.Kind == ModelKind.EquationOfState)
            scans.Add(new(whole, target));
        return Choose(scans, target, condition, state => state.VaporFraction);
    }

    /// <summary>
    /// At each pressure the first target fixes the vapor fraction, perhaps once on either side of a maximum. The second is then
    /// sought along each of those two branches.
    /// </summary>
    private EquilibriumState Crossing(Target first, Target second)
    {
        var isobars = new Dictionary<double, PathScan>();
        var isobarAt = DrumPaths.UpToCritical(lnP =>
        {
            if (!isobars.TryGetValue(lnP, out var isobar))
                isobars[lnP] = isobar = new(paths.QuickIsobar(Math.Exp(lnP)), first);
            return isobar.Values.Any() ? isobar : null;
        });
        StatePath Branch(bool isRising) => new(
            DrumPaths.LnPressures,
            lnP => paths.Subcritical(isobarAt(lnP)?.Answers.Find(answer => answer.IsRising == isRising).State));

        List<PathScan> branches = [new(Branch(isRising: true), second), new(Branch(isRising: false), second)];
        return branches.Exists(branch => branch.Values.Any())
            ? Choose(branches, second, $"with {first}", Nearness)
            : throw NoAnswer([.. isobars.Values], first, "at any pressure");
    }

    private double Nearness(EquilibriumState state) => Math.Abs(Math.Log(state.Pressure / feed.Pressure));

    private EquilibriumState Choose(List<PathScan> scans, Target target, string condition, Func<EquilibriumState, double> rank)
    {
        var answers = scans.SelectMany(scan => scan.Answers, (_, answer) => answer.State).OrderBy(rank).ToArray();
        if (answers.Length == 0)
            throw NoAnswer(scans, target, condition);
        if (Array.Find(answers, answer => Differ(answer, answers[0])) is { } other)
        {
            unit.Findings.Warn(
                WarningCode.MultipleSolutions,
                $"{target} is met more than once {condition}; taken: {Describe(answers[0])}; not taken: {Describe(other)}");
        }

        return answers[0];
    }

    private static bool Differ(EquilibriumState one, EquilibriumState other) =>
        Math.Abs(one.VaporFraction - other.VaporFraction) + Math.Abs(Math.Log(one.Pressure / other.Pressure)) > 1e-6;

    private static string Describe(EquilibriumState state) =>
        $"vapor fraction {Dimension.None.Format(state.VaporFraction)} at {Dimension.Pressure.Format(state.Pressure)}"
        + (state.Model.HasTemperature ? $" and {Dimension.Temperature.Format(state.Temperature)}" : "");

    private SimulationException NoAnswer(List<PathScan> scans, Target target, string condition)
    {
        var values = scans.SelectMany(scan => scan.Values).ToArray();
        if (values.Length == 0)
        {
            return new(
                paths.Failure?.Code ?? ErrorCode.Infeasible,
                $"the feed does not form two phases {condition}",
                paths.Failure?.Hint,
                target.Setting);
        }

        var (lowest, highest) = (target.Dimension.Format(values.Min()), target.Dimension.Format(values.Max()));
        if (lowest == highest && Math.Abs(values[0] - target.Value) <= 1e-5 * target.Scale)
        {
            return new(
                ErrorCode.Specification,
                $"{target} holds for every state {condition}, so it does not fix the drum",
                "Replace it with another specification, such as the pressure or the vapor fraction.",
                target.Setting);
        }

        if (target.Value > values.Min() && target.Value < values.Max())
        {
            return new(
                ErrorCode.NotConverged,
                $"no state was found with {target} {condition}, although states on either side of it were",
                "Give the pressure or the temperature in place of one of the two specifications.",
                target.Setting);
        }

        var range = lowest == highest ? $"it is always {lowest}" : $"it can lie between {lowest} and {highest}";
        var remedy = target.Dimension == Dimension.Fraction ? "a column" : "another pair of specifications";
        return new(
            ErrorCode.Infeasible,
            $"one stage cannot reach {target} {condition}: {range}",
            $"Ask for a value that can be reached, change the other specification, or use {remedy}.",
            target.Setting);
    }
}
