using System.Numerics;
using System.Runtime.InteropServices;

namespace ProcessSim.Methods;

/// <summary>
/// A block-tridiagonal matrix and its LU factors, at a cost linear in the number of blocks. Rows are exchanged between
/// neighbouring blocks too: the upper part of a sharp column is nearly singular on its own, which defeats Thomas's algorithm.
/// </summary>
public sealed class BlockTridiagonal
{
    private readonly int size, rows, width;

    // A row holds the blocks to its left, on the diagonal and to its right, one more for fill, and room to overrun by a vector.
    private readonly double[] values;

    // For each row: where its column 0 would lie in the values, one past its last nonzero column, and the row swapped with it.
    private readonly int[] origin, end, pivot;

    /// <summary>A matrix of zeros.</summary>
    /// <param name="blocks">The number of blocks on the diagonal.</param>
    /// <param name="size">The rows of one block.</param>
    public BlockTridiagonal(int blocks, int size)
    {
        (this.size, rows, width) = (size, blocks * size, (4 * size) + Vector<double>.Count);
        values = new double[rows * width];
        (origin, end, pivot) = (new int[rows], new int[rows], new int[rows]);
        for (var r = 0; r < rows; r++)
            origin[r] = (r * width) - (((r / size) - 1) * size);
    }

    /// <summary>Sets every entry to zero, as is needed before the matrix is filled again.</summary>
    public void Clear() => Array.Clear(values);

    /// <summary>One row's coefficients of the unknowns of the block before, its own block and the block after.</summary>
    public Span<double> Row(int block, int row) => values.AsSpan(((block * size) + row) * width, 3 * size);

    /// <summary>Replaces the matrix by its factors. False if it is singular.</summary>
    public bool Factor()
    {
        for (var r = 0; r < rows; r++)
        {
            var last = ReachOf(r) - 1;
            while (last > r && values[origin[r] + last] == 0)
                last--;
            end[r] = last + 1;
        }

        for (var k = 0; k < rows; k++)
        {
            var reach = ReachOf(k);
            if (!ChoosePivot(k, reach))
                return false;
            Eliminate(k, reach);
        }

        return true;
    }

    /// <summary>Replaces a right-hand side by the solution, using the factors.</summary>
    public void Solve(Span<double> b)
    {
        for (var k = 0; k < rows; k++)
        {
            var value = b[pivot[k]];
            (b[pivot[k]], b[k]) = (b[k], value);
            for (int r = k + 1, reach = ReachOf(k); r < reach; r++)
                b[r] -= values[origin[r] + k] * value;
        }

        for (var k = rows - 1; k >= 0; k--)
        {
            var sum = b[k];
            var row = values.AsSpan(origin[k] + k, end[k] - k);
            for (var c = row.Length - 1; c > 0; c--)
                sum -= row[c] * b[k + c];
            b[k] = sum / row[0];
        }
    }

    /// <summary>The same for several right-hand sides at once, which stand side by side: b is stored by rows.</summary>
    internal void Solve(Span<double> b, int count)
    {
        for (var k = 0; k < rows; k++)
        {
            var source = b.Slice(k * count, count);
            if (pivot[k] != k)
                Swap(source, b.Slice(pivot[k] * count, count));
            for (int r = k + 1, reach = ReachOf(k); r < reach; r++)
            {
                if (values[origin[r] + k] != 0)
                    Vectors.Subtract(b.Slice(r * count, count), values[origin[r] + k], source);
            }
        }

        for (var k = rows - 1; k >= 0; k--)
        {
            var target = b.Slice(k * count, count);
            for (var c = k + 1; c < end[k]; c++)
            {
                if (values[origin[k] + c] != 0)
                    Vectors.Subtract(target, values[origin[k] + c], b.Slice(c * count, count));
            }

            var inverse = 1 / values[origin[k] + k];
            foreach (ref var value in target)
                value *= inverse;
        }
    }

    private static void Swap(Span<double> first, Span<double> second)
    {
        for (var c = 0; c < first.Length; c++)
            (first[c], second[c]) = (second[c], first[c]);
    }

    /// <summary>One past the last row of the next block.</summary>
    private int ReachOf(int row) => Math.Min(rows, ((row / size) + 2) * size);

    private bool ChoosePivot(int k, int reach)
    {
        var (best, largest) = (k, 0.0);
        for (var r = k; r < reach; r++)
        {
            var magnitude = Math.Abs(values[origin[r] + k]);
            if (magnitude > largest)
                (best, largest) = (r, magnitude);
        }

        pivot[k] = best;
        if (best != k)
        {
            var length = Math.Max(end[k], end[best]) - k;
            Swap(values.AsSpan(origin[k] + k, length), values.AsSpan(origin[best] + k, length));
            (end[k], end[best]) = (end[best], Math.Max(end[k], best + 1));
        }

        return largest > 0 && double.IsFinite(largest);
    }

    private void Eliminate(int k, int reach)
    {
        var inverse = 1 / values[origin[k] + k];
        var length = (end[k] - k - 2 + Vector<double>.Count) / Vector<double>.Count * Vector<double>.Count;
        var source = MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan(origin[k] + k + 1, length));
        for (var r = k + 1; r < reach; r++)
        {
            ref var entry = ref values[origin[r] + k];
            if (entry == 0)
                continue;
            var multiplier = new Vector<double>(entry *= inverse);
            var target = MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan(origin[r] + k + 1, length));
            for (var c = 0; c < source.Length; c++)
                target[c] -= multiplier * source[c];
            end[r] = Math.Max(end[r], end[k]);
        }
    }
}
