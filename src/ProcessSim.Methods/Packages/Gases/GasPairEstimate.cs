namespace ProcessSim.Methods;

/// <summary>
/// Predicts the <see cref="Interaction"/> of a pair with a gas, by a linear regression over the measured pairs. Each gas has coefficients
/// for the traits of its partner; so have each family of gases and all gases together, which serve those that were seldom measured.
/// </summary>
/// <param name="coefficients">By the name of a row: <see cref="Width"/> numbers for k + l, and as many for l.</param>
internal sealed class GasPairEstimate(Func<string, double[]?> coefficients)
{
    /// <summary>The eight traits, then θ with three of them, then θ².</summary>
    public const int Width = 12;

    private const int TraitCount = 8;

    private static readonly EmbeddedTable Table = EmbeddedTable.Of(typeof(GasPairEstimate), "gas-estimates.csv");

    public static GasPairEstimate BuiltIn { get; } = new(row => Table.Find(row)?.NumbersAfter(1));

    /// <summary>The rows that count for a pair, each with the component whose traits it multiplies.</summary>
    public static IEnumerable<(string Row, Component Partner)> Rows(Component a, Component b)
    {
        var (gas, other) = Ordered(a, b);
        if (other.IsWater())
            return [("water", gas), ($"water with {Family(gas)}", gas)];
        List<(string, Component)> rows = [("any gas", other), (Family(gas), other), (gas.DatabankName ?? "", other)];
        if (other.IsGas())
            rows.AddRange([(Family(other), gas), (other.DatabankName ?? "", gas)]);
        return rows;
    }

    /// <summary>What a row's coefficients multiply at some θ.</summary>
    public static double[] Terms(Component partner, double theta)
    {
        var traits = Traits(partner);
        return [.. traits, theta, theta * traits[1], theta * traits[2], theta * theta];
    }

    /// <summary>The standard deviation of ln K of the gas in the other component, from cross-validation by kinds of pair.</summary>
    public static double Doubt(Component a, Component b)
    {
        var (gas, other) = Ordered(a, b);
        var isFamiliar = gas.DatabankName is { } name && Table.Find(name) is not null;
        return other.IsWater() ? 2
            : gas.IsHydrocarbon() && other.IsHydrocarbon() ? 0.07
            : !isFamiliar ? 0.4
            : other.IsHydrocarbon() ? 0.12
            : 0.25;
    }

    public Interaction Of(Component a, Component b)
    {
        Trend total = default, l = default;
        foreach (var (row, partner) in Rows(a, b))
        {
            if (row.Length > 0 && coefficients(row) is { } values)
                (total, l) = (Add(total, values.AsSpan(0, Width), partner), Add(l, values.AsSpan(Width), partner));
        }

        return Ordered(a, b).Other.IsGas() ? new(total) : new(total - l, l);
    }

    private static Trend Add(Trend sum, ReadOnlySpan<double> values, Component partner)
    {
        var terms = Terms(partner, theta: 1).AsSpan();
        double constant = Vectors.Dot(terms[..TraitCount], values), linear = Vectors.Dot(terms[TraitCount..^1], values[TraitCount..]);
        return sum + new Trend(constant, linear, values[Width - 1]);
    }

    private static (Component Gas, Component Other) Ordered(Component a, Component b) =>
        a.CriticalTemperature <= b.CriticalTemperature ? (a, b) : (b, a);

    private static string Family(Component gas) =>
        gas.IsHydrocarbon() ? "hydrocarbon gases"
        : gas.CriticalTemperature < 50 ? "lightest gases"
        : gas.CriticalTemperature < 215 ? "permanent gases"
        : gas.Elements?.ContainsKey("F") == true ? "fluorinated gases"
        : "other gases";

    /// <summary>One, size, cohesion, and per heavy atom: hydroxyls, other oxygen and nitrogen, unsaturation, halogens and sulfur.</summary>
    private static double[] Traits(Component component)
    {
        var atoms = component.Elements ?? new Dictionary<string, double>();
        double Count(params string[] symbols) => symbols.Sum(symbol => atoms.GetValueOrDefault(symbol));
        double heavy = Math.Max(atoms.Values.Sum() - Count("H"), 1), halogens = Count("F", "Cl", "Br", "I");
        var hydroxyls = component.Count("OH(P)", "OH(S)", "OH(T)", "CH3OH", "ACOH", "COOH", "HCOOH") + (2 * component.Count("DOH"));
        var unsaturation = Count("C") > 0 ? 1 + Count("C") + ((Count("N") - Count("H") - halogens) / 2) : 0;
        var size = Math.Log(CubicForm.PengRobinson.Covolume(component) / 1e-4);
        var cohesion = (Math.Sqrt(component.CriticalPressure!.Value / 3e6) * (1 + component.AcentricFactor!.Value)) - 1.3;
        return
        [
            1, Math.Clamp(size, -2, 1.6), Math.Clamp(cohesion, -1, 1.8), 2 * hydroxyls / heavy,
            2 * Math.Max(Count("O", "N") - hydroxyls, 0) / heavy, Math.Max(unsaturation, 0) / heavy, halogens / heavy,
                2 * Count("S") / heavy,
        ];
    }
}
