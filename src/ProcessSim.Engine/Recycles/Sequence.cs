namespace ProcessSim.Engine;

/// <summary>Goes through a flowsheet in the order of solving. Asked again, its loops start from where they last ended.</summary>
internal sealed class Sequence(Solver solver)
{
    private Dictionary<Block, Recycle>? recycles;

    public Solver Solver => solver;

    /// <summary>Solves every unit that does not depend on one that fails.</summary>
    public void Solve(Plant variant)
    {
        solver.Reset(variant);
        var formulas = variant.Plan.Formulas;
        if (formulas.AtStart.Length > 0 && !Fill(formulas.AtStart))
            return;

        for (var i = 0; i < variant.Feeds.Length; i++)
        {
            if (formulas.ByStep.Count == 0 || !formulas.ByStep.ContainsKey(variant.Units.Length + i))
                solver.Streams[i] = solver.Flash(solver.Plant.Feeds[i])!;
        }

        foreach (var block in variant.Plan.Blocks)
        {
            if (!IsReady(block))
                continue;

            if (block.IsLoop)
                Converge(block);
            else
                Take(block.Steps[0], formulas);
        }
    }

    private bool IsReady(Block block)
    {
        foreach (var stream in block.Inlets)
        {
            if (solver.Streams[stream] is null)
                return false;
        }

        return block.Needs.Length == 0 || Array.TrueForAll(block.Needs, solver.Solution.Has);
    }

    private void Take(int step, FormulaPlan formulas)
    {
        if (formulas.ByStep.Count > 0 && formulas.ByStep.TryGetValue(step, out var cells) && !Fill(cells))
            return;

        if (step - solver.Plant.Units.Length is >= 0 and var feed)
            solver.Streams[feed] = solver.Flash(solver.Plant.Feeds[feed])!;
        else if (solver.Run(step) is var run && !run.Solve(isTrial: false))
            solver.Fail(run.Errors);
    }

    private bool Fill(Cell[] cells)
    {
        var errors = solver.Fill(cells, _ => null);
        if (errors.Count > 0)
            solver.Fail(errors);
        return errors.Count == 0;
    }

    private void Converge(Block block)
    {
        if (!(recycles ??= []).TryGetValue(block, out var recycle))
            recycles[block] = recycle = new Recycle(solver, block);
        solver.Solution.Recycles = [.. solver.Solution.Recycles, recycle.Converge()];
    }
}
