namespace ProcessSim.Units.Control;

/// <summary>The derivatives C = ∂q/∂u and F = ∂f/∂u of a column dq(u)/dt = f(u), by differences, one stage at a time.</summary>
internal sealed class Jacobian(ColumnDynamics column)
{
    private const double RelativeStep = 1e-7;

    private readonly Variables variables = column.Variables;
    private readonly Balances steady = Balances.Of(column.Variables.Length), moved = Balances.Of(column.Variables.Length);

    /// <summary>Every place where C or F is not zero.</summary>
    public List<Derivative> Entries { get; } = [];

    /// <summary>Those where C is not zero.</summary>
    private List<Derivative> Stores { get; } = [];

    /// <param name="time">In s.</param>
    /// <param name="u">The state, which is put back as it was.</param>
    public void Update(double time, double[] u)
    {
        Entries.Clear();
        Stores.Clear();
        column.Evaluate(time, u, steady);
        for (var j = 0; j < variables.Stages; j++)
        {
            for (var k = variables.Start(j); k < variables.Start(j + 1); k++)
                DifferentiateStage(u, j, k);
            column.Stages[j].Load(u);
        }

        // Backwards, so that the pressure is last: only it changes the properties of the stages.
        for (var k = variables.Length - 1; k >= variables.Pressure; k--)
        {
            var (value, step) = Move(u, k);
            if (k == variables.Pressure)
                column.Load(u);
            column.Balance(u, 0, variables.Stages - 1, moved);
            column.BalanceShared(u, moved);
            u[k] = value;
            Collect(0, variables.Length, k, step);
        }
    }

    /// <summary>Adds weight × C x.</summary>
    public void AddStored(double[] x, double weight, double[] sum)
    {
        foreach (var entry in Stores)
            sum[entry.Row] += weight * entry.Stored * x[entry.Column];
    }

    private void DifferentiateStage(double[] u, int stage, int k)
    {
        var (first, last) = (Math.Max(stage - 1, 0), Math.Min(stage + 1, variables.Stages - 1));
        var (value, step) = Move(u, k);
        column.Stages[stage].Load(u);
        column.Balance(u, first, last, moved);
        Collect(variables.Start(first), variables.Start(last + 1), k, step);
        if (column.IsWatched(stage))
        {
            column.BalanceShared(u, moved);
            Collect(variables.Pressure, variables.Length, k, step);
        }

        u[k] = value;
    }

    private (double Value, double Step) Move(double[] u, int k)
    {
        var value = u[k];
        u[k] += RelativeStep * variables.Typical[k];
        return (value, u[k] - value);
    }

    private void Collect(int from, int to, int k, double step)
    {
        for (var r = from; r < to; r++)
        {
            var entry =
                new Derivative(r, k, (moved.Stored[r] - steady.Stored[r]) / step, (moved.Rate[r] - steady.Rate[r]) / step);
            if (entry.Stored != 0)
                Stores.Add(entry);
            if (entry.Stored != 0 || entry.Rate != 0)
                Entries.Add(entry);
        }
    }
}

/// <summary>The derivatives of one equation's q and f by one unknown.</summary>
internal readonly record struct Derivative(int Row, int Column, double Stored, double Rate);
