using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace ProcessSim.Reporting;

/// <summary>
/// HTML or SVG under construction. Tags can come only from the literal parts of an interpolated string: every string in a
/// hole is escaped, so users' text cannot become markup by oversight.
/// </summary>
internal sealed class Markup
{
    private readonly StringBuilder text = new();

    public int Length => text.Length;

    /// <summary>Trusts a text that is part of the program, such as its style sheet.</summary>
    public static Markup Trusted(string source)
    {
        var markup = new Markup();
        markup.text.Append(source);
        return markup;
    }

    /// <summary>Adds to the current line.</summary>
    public Markup Add([InterpolatedStringHandlerArgument("")] Handler _) => this;

    /// <summary>Adds to the current line and ends it.</summary>
    public void Line([InterpolatedStringHandlerArgument("")] Handler _) => text.Append('\n');

    public byte[] ToUtf8() => Encoding.UTF8.GetBytes(text.ToString());

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    internal readonly ref struct Handler
    {
        private readonly StringBuilder text;

        public Handler(int literalLength, int formattedCount, Markup markup) => text = markup.text;

        public void AppendLiteral(string literal) => text.Append(literal);

        public void AppendFormatted(Markup inner) => text.Append(inner.text);

        public void AppendFormatted(int number) => text.Append(number.ToString(CultureInfo.InvariantCulture));

        /// <summary>A coordinate, to a tenth of a pixel.</summary>
        public void AppendFormatted(double number) =>
            text.Append((Math.Round(number, 1) + 0.0).ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(string value) => text.Append(
            Terminal.Safe(value).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;"));
    }
}
