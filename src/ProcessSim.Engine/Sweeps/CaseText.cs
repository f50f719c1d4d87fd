namespace ProcessSim.Engine;

/// <summary>Reads a file of cases that is too long to hold as text, in pieces that end where a row ends.</summary>
internal static class CaseText
{
    /// <summary>A file up to this size is read as any other table is.</summary>
    public const int ShortBytes = 256 << 10;

    private const int PieceLength = 30_000, LongestRow = 1_000_000;

    public static byte[] Head(string path)
    {
        using var reader = new BinaryReader(Open(path));
        return reader.ReadBytes(ShortBytes);
    }

    public static IEnumerable<string> Pieces(string path)
    {
        using var file = Open(path);
        var head = Head(path);

        // A character that is cut in two must not make UTF-8 look like something else.
        var encoding = TextDecoder.Detect(head.AsSpan(0, head.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1));
        file.Position = encoding.Preamble.Length;
        using var reader = new StreamReader(file, encoding, detectEncodingFromByteOrderMarks: false);
        var (block, rest) = (new char[PieceLength], "");
        for (int count; (count = reader.ReadBlock(block)) > 0;)
        {
            var text = string.Concat(rest, block.AsSpan(0, count));
            var end = EndOfLastRow(text);
            if ((rest = text[end..]).Length > LongestRow)
                throw Limits.Passed("the length of a row of cases", $"{LongestRow} characters");
            if (end > 0)
                yield return TextDecoder.Normalize(text[..end]);
        }

        if (rest.Length > 0)
            yield return TextDecoder.Normalize(rest);
    }

    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>Where the last row that has begun starts. A line end between quotation marks is part of a cell.</summary>
    private static int EndOfLastRow(string text)
    {
        var (end, isQuoted) = (0, false);
        for (var i = 0; i + 1 < text.Length; i++)
        {
            isQuoted ^= text[i] == '"';
            if (!isQuoted && text[i] is '\n' or '\r' && text[i + 1] is not ('\n' or '\r'))
                end = i + 1;
        }

        return end;
    }
}
