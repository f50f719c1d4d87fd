using System.Globalization;
using System.Text;

namespace ProcessSim.Engine;

/// <summary>What <c>processsim fit</c> finds.</summary>
public sealed class FitResult
{
    /// <exception cref="InvalidFlowsheetException">Nothing was fitted.</exception>
    internal FitResult(Package package, bool wantsCharts)
    {
        if (package.Fits is not { Count: > 0 } fits)
        {
            const string Hint = "Add one, as in pairs: [{components: [A, B], fit: {file: data.csv, pressure: 1 atm}}].";
            var error = new SimulationException(ErrorCode.Specification, "no pair of the properties says fit", Hint);
            throw new InvalidFlowsheetException([error.ToDiagnostic("properties", package.Site.Key.Location)]);
        }

        (Section, Warnings) = (FitSection.Of(fits, wantsCharts), [.. fits.SelectMany(pair => pair.Warnings)]);
        var yaml = new StringBuilder();
        foreach (var list in fits.GroupBy(pair => pair.ListKey))
        {
            yaml.Append("  ").Append(list.Key).Append(":\n");
            foreach (var pair in list)
            {
                yaml.Append("    - components: [").AppendJoin(", ", Written(pair.First), Written(pair.Second)).Append("]\n");
                foreach (var number in pair.Numbers)
                    yaml.Append("      ").Append(number.Key).Append(": ").Append(Written(number)).Append('\n');
            }
        }

        Yaml = yaml.ToString();
    }

    /// <summary>The pairs with their fitted numbers, indented to stand under <c>properties</c>.</summary>
    public string Yaml { get; }

    /// <summary>The deviations, consistency tests and suspect rows, and the charts if they were asked for.</summary>
    public ResultSection Section { get; }

    /// <summary>What is doubtful in the data.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    private static string Written(Component component) => component.Name.All(c => char.IsLetterOrDigit(c) || c is ' ' or '-')
        ? component.Name
        : $"'{component.Name.Replace("'", "''", StringComparison.Ordinal)}'";

    private static string Written(ResultValue number)
    {
        var unit = number.Dimension is Dimension.None or Dimension.Fraction ? null : (UnitOfMeasure?)number.Dimension.UnitIn(UnitSystem.SI);
        var value = unit?.FromSI((double)number.Value!) ?? (double)number.Value!;
        return $"{value.ToString("G7", CultureInfo.InvariantCulture)} {unit?.Symbol}".TrimEnd();
    }
}
