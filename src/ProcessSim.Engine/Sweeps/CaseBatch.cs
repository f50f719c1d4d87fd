using System.Buffers;

namespace ProcessSim.Engine;

/// <summary>Consecutive cases that one thread solves, and their rows so far.</summary>
internal sealed class CaseBatch(long first, long end) : IBufferWriter<byte>
{
    private const long Idle = -1, Seized = -2;

    private byte[] buffer = [];
    private int length;
    private long solving = Idle;

    public long First { get; } = first;

    public long End { get; } = end;

    /// <summary>The first case that has no row yet.</summary>
    public long Reached { get; set; } = first;

    public ReadOnlySpan<byte> Rows => buffer.AsSpan(0, length);

    public int Capacity => buffer.Length;

    /// <summary>The case that plugins are working on, or a negative number.</summary>
    public long Solving => Volatile.Read(ref solving);

    public void BeginCase() => Volatile.Write(ref solving, Reached);

    /// <summary>False if the batch was seized meanwhile. Its thread must then leave it alone.</summary>
    public bool EndCase() => Interlocked.Exchange(ref solving, Idle) != Seized;

    /// <summary>Takes the batch from its thread, if that is still solving the given case.</summary>
    public bool Seize(long index) => Interlocked.CompareExchange(ref solving, Seized, index) == index;

    public void Advance(int count) => length += count;

    public Span<byte> GetSpan(int sizeHint = 0) => Reserve(sizeHint).AsSpan(length);

    public Memory<byte> GetMemory(int sizeHint = 0) => Reserve(sizeHint).AsMemory(length);

    /// <summary>Gives its memory to later batches.</summary>
    public void Release() => ArrayPool<byte>.Shared.Return(buffer);

    private byte[] Reserve(int size)
    {
        if (buffer.Length - length > size)
            return buffer;
        var larger = ArrayPool<byte>.Shared.Rent(Math.Max(2 * (length + size + 1), 64 * (int)(End - First)));
        Rows.CopyTo(larger);
        Release();
        return buffer = larger;
    }
}
