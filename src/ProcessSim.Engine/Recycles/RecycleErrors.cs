namespace ProcessSim.Engine;

/// <summary>Says why a loop did not converge.</summary>
internal static class RecycleErrors
{
    /// <summary>
    /// The errors of a unit that kept the loop from closing. Only at a steady state that every unit reached by itself do they prove
    /// anything. Otherwise its feed came from estimates, and a steady state that suits it may lie elsewhere.
    /// </summary>
    public static Diagnostic[] InLoop(IReadOnlyList<Diagnostic> errors, bool isAtSteadyState) =>
        [.. errors.Select(error => isAtSteadyState ? error : OnEstimates(error))];

    public static Diagnostic NotConverged(Plant plant, Block block, Mismatch? mismatch, int passes)
    {
        var names = block.Steps.Select(step => Wording.Quote(SiteOf(plant, step).Name));
        var loop = $"the loop through {Wording.List(names, most: 8)}";
        var component = mismatch?.Kind == MismatchKind.Component ? plant.Plan.Scope.Components.All[mismatch.Index].Name : null;
        var gain = Dimension.MolarFlow.Format(Math.Abs(mismatch?.Gain ?? 0));
        var tear = block.Tears is [var first, ..] ? plant.Plan.Streams[first] : null;
        var (message, hint) = mismatch switch
        {
            { IsEndless: true } => (
                $"{loop} has no steady state: {component} builds up by {gain}",
                $"Give {component} a way out, such as a purge, or feed less of it."),
            { Kind: MismatchKind.Component, Gain: > 0, Size: > 1e-3 } when passes >= 100 => (
                $"{loop} did not converge in {passes} passes: {component} still builds up by {gain}",
                $"Check that {component} has a way out, such as a purge. If it has, give guesses under recycles."),
            { Kind: MismatchKind.Pressure } => (
                $"{loop} has no steady state: its pressure changes on every pass", "Restore the pressure with a Pump or a Compressor."),
            { Kind: MismatchKind.Setting, Index: var i } => (
                $"{loop} did not converge in {passes} passes: {block.TornSettings[i].Address} has not settled",
                "Check that a value exists which the formula gives back. If so, give it under recycles, among the guesses."),
            _ => (
                $"{loop} did not converge in {passes} passes: its {(component is null ? "heat balance" : $"balance of {component}")} "
                + $"is off by {mismatch?.Size:g2} of what enters",
                $"Check that everything fed to it has a way out. Under recycles, give guesses for {tear?.Name} or raise max_passes."),
        };
        return At(SiteOf(plant, tear?.To ?? block.Steps[0]), ErrorCode.NotConverged.Text(), message, hint);
    }

    public static Diagnostic Trapped(Plant plant, Block block, IEnumerable<Component> components)
    {
        var tear = plant.Plan.Streams[block.Tears[0]];
        var names = Wording.List(components.Select(component => component.Name), most: 8);
        return At(plant.Units[tear.To].Site, WarningCode.MultipleSolutions.Text(),
            $"the loop through {tear.Name} neither takes in nor lets out {names}, so any amount could go round; none is assumed",
            $"To fill it, give a guess for {tear.Name} under recycles.");
    }

    private static Diagnostic OnEstimates(Diagnostic error) => error.Code == ErrorCode.Infeasible.Text()
        ? error with
        {
            Code = ErrorCode.NotConverged.Text(),
            Message = $"no steady state of the loop was found in which {Wording.Quote(error.Where)} solves; last, {error.Message}",
            Hint = $"{error.Hint} Its feed was an estimate, so a guess under recycles may help too.".TrimStart(),
        }
        : error with { Hint = $"{error.Hint} It is in a loop, so this is about an estimate.".TrimStart() };

    private static Site SiteOf(Plant plant, int step) =>
        step < plant.Units.Length ? plant.Units[step].Site : plant.Feeds[step - plant.Units.Length].Site;

    private static Diagnostic At(Site site, string code, string message, string hint) =>
        new(code, site.Name, message) { Hint = hint, Location = site.Key.Location };
}
