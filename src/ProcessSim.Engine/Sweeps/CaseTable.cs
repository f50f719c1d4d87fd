using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace ProcessSim.Engine;

/// <summary>The cases of a file, at eight bytes a value. They are kept in pages, so that growing copies nothing.</summary>
/// <param name="path">The file's full path.</param>
/// <param name="inputs">Its columns.</param>
internal sealed class CaseTable(string path, SweepInput[] inputs)
{
    public const int MostValues = 8_000_000;
    private const int PageSize = 1 << 14;

    private readonly List<double[]> pages = [];
    private int size;

    public string Path { get; } = path;

    public SweepInput[] Inputs { get; } = inputs;

    public long Count => size / Inputs.Length;

    /// <summary>Adds the next value, row by row.</summary>
    /// <exception cref="SimulationException">There are too many.</exception>
    public void Add(double value)
    {
        if (size == MostValues)
            throw Limits.Passed("the table of cases", $"{MostValues} values");
        if (size % PageSize == 0)
            pages.Add(new double[PageSize]);
        pages[^1][size++ % PageSize] = value;
    }

    public void Fill(long row, Span<double> values)
    {
        for (int i = 0, at = (int)row * Inputs.Length; i < Inputs.Length; i++, at++)
            values[i] = pages[at / PageSize][at % PageSize];
    }

    public void AppendTo(NonCryptographicHashAlgorithm hash) =>
        pages.ForEach(page => hash.Append(MemoryMarshal.AsBytes(page.AsSpan())));
}
