namespace ProcessSim.Units.Control;

/// <summary>The column's equations and their sparse matrices, as the integrator takes them.</summary>
internal sealed class ColumnSystem(ColumnDynamics column, double tolerance) : IStiffSystem
{
    private readonly Jacobian jacobian = new(column);
    private readonly BorderedSystem matrix = new(column.Variables);

    public bool Evaluate(double time, double[] u, double[] stored, double[] rate) => column.Evaluate(time, u, new(stored, rate));

    public void Linearize(double time, double[] u) => jacobian.Update(time, u);

    public bool Factor(double s) => matrix.Factor(jacobian, s);

    public void Solve(double[] b) => matrix.Solve(b);

    public void AddStored(double[] change, double[] stored) => jacobian.AddStored(change, 1, stored);

    public void Weigh(double[] u, double length, double[] weights) => column.Variables.Weigh(u, tolerance, length, weights);

    public bool CanJump(int unknown) => column.Variables.CanJump[unknown];
}
