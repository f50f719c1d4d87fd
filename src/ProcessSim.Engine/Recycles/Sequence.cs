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
        for (var i = 0; i < variant.Feeds.Length; i++)
            solver.Streams[i] = solver.Flash(variant.Feeds[i])!;

        foreach (var block in variant.Plan.Blocks)
        {
            if (!HasInlets(block))
                continue;

            if (block.Tears.Length > 0)
                Converge(block);
            else if (solver.Run(block.Units[0]) is var run && !run.Solve(isTrial: false))
                solver.Fail(run.Errors);
        }
    }

    private bool HasInlets(Block block)
    {
        foreach (var stream in block.Inlets)
        {
            if (solver.Streams[stream] is null)
                return false;
        }

        return true;
    }

    private void Converge(Block block)
    {
        if (!(recycles ??= []).TryGetValue(block, out var recycle))
            recycles[block] = recycle = new Recycle(solver, block);
        solver.Solution.Recycles = [.. solver.Solution.Recycles, recycle.Converge()];
    }
}
