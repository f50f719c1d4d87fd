namespace ProcessSim.Units.Control;

/// <summary>
/// Solves (s C - F) x = b. The stages form a block-tridiagonal band; the pressure and the controllers, which reach along the
/// column, form a narrow border that is solved through its Schur complement.
/// </summary>
internal sealed class BorderedSystem(Variables variables)
{
    private const int Width = Variables.SharedCount;

    private readonly int inner = variables.Pressure;
    private readonly BlockTridiagonal band = new(variables.Stages, variables.StageSize), corner = new(1, Width);
    private readonly double[] weights = new double[variables.Length];
    private readonly List<(int Row, int Column, double Value)> bottom = [];

    // The columns of the right border, and after factoring the band's solution for each. Null for those that reach no stage.
    private readonly double[]?[] right = new double[Width][];

    /// <returns>False if the matrix is singular.</returns>
    public bool Factor(Jacobian jacobian, double s)
    {
        Fill(jacobian, s);
        if (!band.Factor())
            return false;
        for (var k = 0; k < Width; k++)
        {
            if (right[k] is not { } column)
                continue;
            band.Solve(column);
            foreach (var entry in bottom)
                corner.Row(0, entry.Row)[Width + k] -= entry.Value * column[entry.Column];
        }

        return corner.Factor();
    }

    /// <summary>Replaces b by x.</summary>
    public void Solve(double[] b)
    {
        for (var r = 0; r < b.Length; r++)
            b[r] *= weights[r];
        Span<double> stages = b.AsSpan(0, inner), shared = b.AsSpan(inner);
        band.Solve(stages);
        foreach (var entry in bottom)
            shared[entry.Row] -= entry.Value * stages[entry.Column];
        corner.Solve(shared);
        for (var k = 0; k < Width; k++)
        {
            var (column, value) = (right[k], shared[k]);
            for (var r = 0; r < column?.Length; r++)
                stages[r] -= column[r] * value;
        }
    }

    /// <summary>Each row is divided by its largest term, so that the choice of pivots does not depend on its unit.</summary>
    private void Fill(Jacobian jacobian, double s)
    {
        Array.Clear(weights);
        foreach (var (row, column, stored, rate) in jacobian.Entries)
            weights[row] = Math.Max(weights[row], Math.Abs((s * stored) - rate) * variables.Typical[column]);
        for (var r = 0; r < weights.Length; r++)
            weights[r] = 1 / weights[r];

        band.Clear();
        corner.Clear();
        bottom.Clear();
        Array.ForEach(right, column => column.AsSpan().Clear());
        foreach (var (row, column, stored, rate) in jacobian.Entries)
        {
            var value = weights[row] * ((s * stored) - rate);
            if (row < inner && column < inner)
                Place(row, column, value);
            else if (row < inner)
                (right[column - inner] ??= new double[inner])[row] = value;
            else if (column < inner)
                bottom.Add((row - inner, column, value));
            else
                corner.Row(0, row - inner)[Width + column - inner] = value;
        }
    }

    private void Place(int row, int column, double value)
    {
        var (stage, equation) = Math.DivRem(row, variables.StageSize);
        var (other, unknown) = Math.DivRem(column, variables.StageSize);
        band.Row(stage, equation)[((other - stage + 1) * variables.StageSize) + unknown] = value;
    }
}
