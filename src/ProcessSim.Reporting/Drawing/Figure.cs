namespace ProcessSim.Reporting;

/// <summary>
/// A finished picture. It has its own white ground, so it reads on a dark page, and defines no id, so any number of
/// figures can share a page.
/// </summary>
/// <param name="Title">What a screen reader calls it.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Body">Its SVG elements.</param>
internal sealed record Figure(string Title, double Width, double Height, Markup Body)
{
    public const string Ink = "#1f2933", Grey = "#616e7c";

    public Markup ToSvg()
    {
        var svg = new Markup();
        svg.Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}" viewBox="0 0 {Width} {Height}" """);
        svg.Line($"""font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" fill="{Ink}" aria-label="{Title}">""");
        svg.Line($"""<rect width="{Width}" height="{Height}" rx="6" fill="#fff"/>""");
        svg.Line($"{Body}</svg>");
        return svg;
    }
}
