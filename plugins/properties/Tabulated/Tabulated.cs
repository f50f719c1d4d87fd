namespace ProcessSim.Properties;

public enum Interpolation
{
    Pchip,
    Linear,
}

[Plugin("A binary mixture's measured equilibrium at one pressure, interpolated from a table.")]
public sealed class Tabulated : PropertyPackage
{
    [Setting("The pressure at which the table holds.", Dimension.Pressure)]
    public required double Pressure { get; init; }

    [Setting("CSV text with the first component's x and y, and optionally T, hL (at x) and hV (at y), with units in brackets.")]
    public InputTable? Table { get; init; }

    [Setting("A file that holds the table.", FromFile = true)]
    public InputTable? File { get; init; }

    [Setting("CSV text with enthalpies on another grid: x, hL and hV, and y if the vapor has compositions of its own.")]
    public InputTable? EnthalpyTable { get; init; }

    [Setting("A file that holds the enthalpy table.", FromFile = true)]
    public InputTable? EnthalpyFile { get; init; }

    [Setting("A smooth curve that keeps the data's shape, or straight lines.")]
    public Interpolation Interpolation { get; init; }

    public override PropertyModel? Create(IReadOnlyList<Component> components, Findings findings)
    {
        if (components.Count != 2 || components.Any(c => c.OnlyPhase is not null))
        {
            findings.Error(
                ErrorCode.Specification,
                components.Count == 2
                    ? "a table cannot describe a noncondensable or nonvolatile component"
                    : $"a table describes two components, but the flowsheet has {components.Count}",
                "List two components that both boil, the one that x and y refer to first, or choose another property package.");
            return null;
        }

        var source = Choose(Table, "table", File, "file")
            ?? throw new SimulationException(ErrorCode.Specification, "Tabulated has no data", "Give either table or file.");
        var rows = TieLine.Read(source, BoilingRange(components));
        Misprints.Report(rows, source, findings);
        var enthalpies =
            EnthalpyLines.Read(source, Choose(EnthalpyTable, "enthalpy_table", EnthalpyFile, "enthalpy_file"), Interpolation);
        return new TabulatedModel(components, Pressure, new EquilibriumCurve(rows, Interpolation), enthalpies);
    }

    /// <summary>Between the boiling points, with room for an azeotrope. Empty if one of them is unknown.</summary>
    private (double Least, double Most) BoilingRange(IReadOnlyList<Component> components)
    {
        const double Azeotrope = 30, Coldest = 2, Hottest = 2000;
        double BoilingPoint(Component component) =>
            component.LnVaporPressure is { } curve && curve.At(Coldest) < Math.Log(Pressure) && curve.At(Hottest) > Math.Log(Pressure)
                ? Methods.Roots.Find(t => curve.At(t) - Math.Log(Pressure), Coldest, Hottest, 0.1)
                : double.NaN;
        var (first, second) = (BoilingPoint(components[0]), BoilingPoint(components[1]));
        return (Math.Min(first, second) - Azeotrope, Math.Max(first, second) + Azeotrope);
    }

    private static TableSource? Choose(InputTable? text, string textKey, InputTable? file, string fileKey) => (text, file) switch
    {
        (null, null) => null,
        (_, null) => new TableSource(text, textKey),
        (null, _) => new TableSource(file, fileKey),
        _ => throw new SimulationException(
            ErrorCode.Specification, $"both {textKey} and {fileKey} are given", "Keep one.", fileKey),
    };
}
