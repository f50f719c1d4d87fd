namespace ProcessSim.Engine;

/// <summary>Looks over a whole flowsheet after its solve.</summary>
internal static class Review
{
    /// <summary>The warnings about the input, the feeds and the solved units.</summary>
    public static IReadOnlyList<Diagnostic> Warnings(Solver solver)
    {
        var (plant, all) = (solver.Plant, new DiagnosticList());
        all.AddWarnings(plant.Plan.Scope.Components.Warnings);
        foreach (var package in plant.Packages)
            all.AddWarnings(package.Warnings);
        for (var i = 0; i < plant.Feeds.Length; i++)
        {
            all.AddWarnings(plant.Feeds[i].Warnings);
            if (solver.Streams[i] is { Flow: > 0 } stream)
                all.AddWarnings(Inspect(solver, plant.Feeds[i].Site, stream.State));
        }

        for (var i = 0; i < plant.Units.Length; i++)
        {
            all.AddWarnings(plant.Units[i].Warnings);
            if (solver.Runs[i] is { IsSolved: true } run)
                all.AddWarnings(run.Warnings);
        }

        return all.Warnings;
    }

    /// <summary>The worst imbalances over each unit and over the whole flowsheet.</summary>
    public static Imbalance Imbalances(Solver solver)
    {
        var plan = solver.Plant.Plan;
        var balance = new Balance(stackalloc double[2 * plan.Scope.Components.All.Count]);
        for (var i = 0; i < plan.Streams.Length; i++)
        {
            if (plan.Streams[i].From == Link.Outside)
                balance.Enter(solver.Streams[i]);
            if (plan.Streams[i].To == Link.Outside)
                balance.Leave(solver.Streams[i]);
        }

        Imbalance worst = default;
        double[]? generation = null;
        var hasEnthalpy = solver.Plant.Packages[0].Flash.Model.HasEnthalpy;
        foreach (var run in solver.Runs)
        {
            balance.Add(run!.Ledger);
            balance.Surplus += run.Ledger.Rebasing;
            generation = Ledger.Sum(generation, run.Ledger.Generation);
            worst = worst.Worse(run.Imbalance);
        }

        var elements = generation is null ? null : ReactionChecks.Imbalance(plan.Scope.Elements, balance, generation);
        return worst.Worse(new Imbalance(balance.Material(out _), hasEnthalpy ? balance.Energy : null) { Elements = elements });
    }

    private static IReadOnlyList<Diagnostic> Inspect(Solver solver, Site feed, EquilibriumState state)
    {
        var findings = new SiteFindings(feed, solver.Plant.Plan.Scope);
        try
        {
            state.Model.Inspect(state, findings);
        }
        catch (Exception error) when (PluginFaults.IsFault(error, solver.Cancellation))
        {
            findings.Report(error, solver.Plant.Packages[0].Type.Name);
        }

        if (findings.HasErrors)
            solver.Fail(findings.Errors);
        return findings.Warnings;
    }
}
