namespace ProcessSim.Engine;

/// <summary>Says why a loop did not converge.</summary>
internal static class RecycleErrors
{
    /// <summary>The errors of a unit that kept the loop from closing. The flows that they quote are not those of a solution.</summary>
    public static Diagnostic[] InLoop(UnitRun run) =>
        [.. run.Errors.Select(error =>
            error with { Hint = $"{error.Hint} The unit is in a loop, so its feed is an estimate.".TrimStart() })];

    public static Diagnostic NotConverged(Solver solver, Block block, Mismatch? mismatch, int passes)
    {
        var (units, plan) = (solver.Plant.Units, solver.Plant.Plan);
        var loop = $"the loop through {Wording.List(block.Units.Select(unit => Wording.Quote(units[unit].Name)), most: 8)}";
        var component = mismatch?.Component is { } index ? plan.Scope.Components.All[index].Name : null;
        var balance = component is null ? "heat balance" : $"balance of {component}";
        var (tear, gain) = (plan.Streams[block.Tears[0]], Dimension.MolarFlow.Format(Math.Abs(mismatch?.Gain ?? 0)));
        var (message, hint) = mismatch switch
        {
            { IsEndless: true } => (
                $"{loop} has no steady state: {component} builds up by {gain}",
                $"Give {component} a way out, such as a purge, or feed less of it."),
            { Component: not null, Gain: > 0, Size: > 1e-3 } when passes >= 100 => (
                $"{loop} did not converge in {passes} passes: {component} still builds up by {gain}",
                $"Check that {component} has a way out, such as a purge. If it has, give guesses under recycles."),
            { IsPressure: true } => (
                $"{loop} has no steady state: its pressure changes on every pass", "Restore the pressure with a Pump or a Compressor."),
            _ => (
                $"{loop} did not converge in {passes} passes: its {balance} is off by {mismatch?.Size:g2} of what enters",
                $"Check that everything fed to it has a way out. Under recycles, give guesses for {tear.Name} or raise max_passes."),
        };
        var first = units[tear.To];
        return new Diagnostic(ErrorCode.NotConverged.Text(), first.Name, message) { Hint = hint, Location = first.Site.Key.Location };
    }
}
