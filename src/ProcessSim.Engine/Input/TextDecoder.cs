using System.Text;
using System.Text.Unicode;

namespace ProcessSim.Engine;

/// <summary>Turns the bytes of a user's text file into text, whatever editor or spreadsheet saved it.</summary>
internal static class TextDecoder
{
    /// <summary>The encoding that the file's mark or content shows. Its preamble is the file's mark, if it has one.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(true),
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, true),
        [0xFF, 0xFE, ..] => new UnicodeEncoding(false, true),
        [0xFE, 0xFF, ..] => new UnicodeEncoding(true, true),
        [not 0, 0, _, 0, ..] => new UnicodeEncoding(false, false),
        [0, not 0, 0, _, ..] => new UnicodeEncoding(true, false),
        _ => Utf8.IsValid(bytes) ? new UTF8Encoding(false) : Windows1252(),
    };

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var encoding = Detect(bytes);
        return encoding.GetString(bytes[encoding.Preamble.Length..]);
    }

    /// <summary>Makes line ends line feeds, and typographic spaces and minus signs plain. Lines and columns do not move.</summary>
    public static string Normalize(string text)
    {
        // A second mark comes from converting a marked file, and a final Ctrl+Z from DOS tools.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A');
        if (text.Contains('\r'))
            text = text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        return Ascii.IsValid(text) ? text : string.Create(text.Length, text, static (plain, source) =>
        {
            for (var i = 0; i < plain.Length; i++)
            {
                plain[i] = source[i] switch
                {
                    '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u3000' => ' ',
                    '\u2212' or '\u2010' or '\u2011' => '-',
                    '\u0085' or '\u2028' or '\u2029' => '\n',
                    var other => other,
                };
            }
        });
    }

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
}
