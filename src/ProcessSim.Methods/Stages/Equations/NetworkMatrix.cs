namespace ProcessSim.Methods.Stages;

/// <summary>
/// The Jacobian of a network of stages: block tridiagonal, A, but for a few rows that also read a stage further away. With E the
/// unit vectors of those rows and C their far coefficients, Woodbury's identity solves (A + E C) x = b at a cost that stays linear
/// in the stages: x = y - Z (I + C Z)⁻¹ C y, where A y = b and A Z = E.
/// </summary>
internal sealed class NetworkMatrix(int stages, int size)
{
    private readonly BlockTridiagonal band = new(stages, size);
    private readonly List<FarEntry> entries = [];
    private readonly List<int> farRows = [];
    private double[] responses = [], capacitance = [];

    /// <summary>Sets every coefficient to zero, as is needed before the matrix is filled again.</summary>
    public void Clear()
    {
        band.Clear();
        foreach (var entry in entries)
            Array.Clear(entry.Coefficients);
    }

    public StageRow Row(int stage, int equation) => new(band.Row(stage, equation), size);

    /// <summary>The coefficients of the unknowns of any stage in one equation of a stage.</summary>
    public Span<double> Coefficients(int stage, int equation, int ofStage)
    {
        if (Math.Abs(ofStage - stage) <= 1)
            return band.Row(stage, equation).Slice((ofStage - stage + 1) * size, size);
        var row = (stage * size) + equation;
        foreach (var entry in entries)
        {
            if (entry.Stage == ofStage && farRows[entry.Index] == row)
                return entry.Coefficients;
        }

        if (!farRows.Contains(row))
            farRows.Add(row);
        entries.Add(new(farRows.IndexOf(row), ofStage, new double[size]));
        return entries[^1].Coefficients;
    }

    /// <summary>Replaces a right-hand side by the solution, and uses up the matrix. False if that is singular.</summary>
    public bool TrySolve(Span<double> b)
    {
        if (!band.Factor())
            return false;
        band.Solve(b);
        var rank = farRows.Count;
        if (rank == 0)
            return true;

        FindResponses(b.Length, rank);
        Span<double> weights = stackalloc double[rank];
        foreach (var entry in entries)
            weights[entry.Index] += Vectors.Dot(entry.Coefficients, b.Slice(entry.Stage * size, size));
        if (!DenseLu.TrySolve(capacitance, weights))
            return false;
        for (var r = 0; r < b.Length; r++)
            b[r] -= Vectors.Dot(responses.AsSpan(r * rank, rank), weights);
        return true;
    }

    /// <summary>Finds Z, stored by rows, and I + C Z.</summary>
    private void FindResponses(int rows, int rank)
    {
        if (capacitance.Length != rank * rank)
            (responses, capacitance) = (new double[rows * rank], new double[rank * rank]);
        Array.Clear(responses);
        Array.Clear(capacitance);
        for (var k = 0; k < rank; k++)
            responses[(farRows[k] * rank) + k] = capacitance[(k * rank) + k] = 1;
        band.Solve(responses, rank);
        foreach (var (index, stage, coefficients) in entries)
        {
            var row = capacitance.AsSpan(index * rank, rank);
            for (var c = 0; c < size; c++)
                Vectors.Subtract(row, -coefficients[c], responses.AsSpan(((stage * size) + c) * rank, rank));
        }
    }

    /// <param name="Index">Which of the far rows it lies in.</param>
    /// <param name="Stage">The stage whose unknowns it multiplies.</param>
    /// <param name="Coefficients">One for each of those.</param>
    private sealed record FarEntry(int Index, int Stage, double[] Coefficients);
}
