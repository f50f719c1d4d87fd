using System.Buffers.Text;
using System.IO.Hashing;
using System.Text;

namespace ProcessSim.Reporting;

/// <summary>
/// Follows the lines of a sweep's CSV, as they are written or read back: checks that each is the one due, counts the failures
/// and keeps a checksum. So a resumed or merged sweep knows all that one which ran straight through does.
/// </summary>
/// <param name="first">The index of the first case.</param>
/// <param name="end">The index after the last.</param>
internal sealed class SweepTally(long first, long end)
{
    private const int LongestRow = 8 << 20;

    private readonly XxHash128 hash = new();

    /// <summary>The index of the case whose row is due.</summary>
    public long Next { get; private set; } = first;

    public long End { get; } = end;

    public long Total { get; } = end - first;

    public long Rows => Total - (End - Next);

    public long Failures { get; private set; }

    /// <summary>The row of the first case that is not solved.</summary>
    public string? FirstFailure { get; private set; }

    /// <summary>The bytes so far, the header's included.</summary>
    public long Length { get; private set; }

    public string Checksum => Convert.ToHexStringLower(hash.GetCurrentHash());

    public bool IsComplete => Length > 0 && Next == End;

    /// <summary>Is shown each row.</summary>
    public SweepChart? Chart { get; init; }

    /// <summary>Takes whole lines for as long as they are the ones due, and returns their length.</summary>
    public int Take(ReadOnlySpan<byte> text)
    {
        var taken = 0;
        while (text[taken..].IndexOfAny((byte)'\n', (byte)0) is >= 0 and var size && text[taken + size] == '\n'
            && (Length + taken == 0 ? IsHeader(text) : TakeRow(text.Slice(taken, size))))
        {
            taken += size + 1;
        }

        hash.Append(text[..taken]);
        Length += taken;
        return taken;
    }

    /// <summary>Takes a file's lines from its position on, and leaves the position after the last that it took.</summary>
    /// <param name="file">The file.</param>
    /// <param name="limit">The position to stop at, unless a line before it is not the one due.</param>
    /// <param name="copy">Is given those lines too.</param>
    /// <param name="cancellation">Stops it.</param>
    public void Read(Stream file, long limit, Stream? copy, CancellationToken cancellation)
    {
        for (var buffer = new byte[1 << 16]; file.Position < limit;)
        {
            cancellation.ThrowIfCancellationRequested();
            var wanted = buffer.AsSpan(0, (int)Math.Min(buffer.Length, limit - file.Position));
            var text = wanted[..file.ReadAtLeast(wanted, wanted.Length, throwOnEndOfStream: false)];
            var taken = Take(text);
            copy?.Write(text[..taken]);
            file.Position -= text.Length - taken;
            if (taken > 0)
                continue;
            if (text.Length < buffer.Length || text.ContainsAny((byte)'\n', (byte)0) || buffer.Length > LongestRow)
                return;
            buffer = new byte[2 * buffer.Length];
        }
    }

    private static bool IsHeader(ReadOnlySpan<byte> line) => line.StartsWith("case,status,"u8) || line.StartsWith("\uFEFFcase,status,"u8);

    private bool TakeRow(ReadOnlySpan<byte> row)
    {
        if (Next == End || !Utf8Parser.TryParse(row, out long number, out var digits) || number != Next + 1 || row[^1] == '\r')
            return false;
        var isSolved = row[digits..].StartsWith(SweepCsv.Solved);
        if (!isSolved && Failures++ == 0)
            FirstFailure = Encoding.UTF8.GetString(row);
        Chart?.Add(Next, isSolved, row);
        Next++;
        return true;
    }
}
