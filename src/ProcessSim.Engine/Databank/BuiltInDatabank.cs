using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>
/// The embedded compounds. Every run reads it, so only the names are split up front, and a row's numbers when it is used.
/// The equations are in docs/components.md.
/// </summary>
internal static class BuiltInDatabank
{
    public const string Credit = "Pure components: ProcessSim's databank, fitted to the compilations in Caleb Bell's chemicals and thermo "
        + "and to the ChemSep 8.32 databank of Harry Kooijman and Ross Taylor.";

    private static readonly string[] Lines = ReadLines();
    private static readonly string[] Columns = Lines[0].Split(',')[4..];
    private static readonly Dictionary<string, Entry> ByName = new(1024, StringComparer.OrdinalIgnoreCase);

    public static IReadOnlyList<Entry> Entries { get; } = Index();

    /// <summary>Every name, alias and CAS number.</summary>
    public static IEnumerable<string> Names => ByName.Keys;

    public static Entry? Find(string name) => ByName.GetValueOrDefault(name);

    private static string[] ReadLines()
    {
        using var reader = new StreamReader(typeof(BuiltInDatabank).Assembly.GetManifestResourceStream("compounds.csv")!);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    private static List<Entry> Index()
    {
        List<Entry> entries = [];
        for (var i = 1; i < Lines.Length; i++)
        {
            var rest = Lines[i].AsSpan();
            var (name, aliases) = (Take(ref rest), Take(ref rest).Split('|', StringSplitOptions.RemoveEmptyEntries));
            var entry = new Entry(name, aliases, Take(ref rest), Take(ref rest), rest.ToString());
            entries.Add(ByName[name] = ByName[entry.Cas] = entry);
            foreach (var alias in aliases)
                ByName[alias] = entry;
        }

        return entries;
    }

    private static string Take(ref ReadOnlySpan<char> line)
    {
        var end = line[0] == '"' ? line[1..].IndexOf('"') + 2 : line.IndexOf(',');
        var cell = line[..end].Trim('"').ToString();
        line = line[(end + 1)..];
        return cell;
    }

    internal sealed record Entry(string Name, string[] Aliases, string Cas, string Formula, string Numbers)
    {
        public Component ToComponent()
        {
            var cells = Numbers.Split(',');
            double? Known(string column) =>
                cells[Array.IndexOf(Columns, column)] is { Length: > 0 } cell ? double.Parse(cell, CultureInfo.InvariantCulture) : null;
            double N(string column) => Known(column) ?? double.NaN;

            var tc = N("tc");
            var gas = new PolynomialGas(N("cp_a"), N("cp_b"), N("cp_c"), N("cp_d"), N("cp_e"), N("cp_tmin"), N("cp_tmax"));
            var (low, high) = (N("vp_tmin"), N("vp_tmax"));
            return new Component
            {
                Name = Name,
                DatabankName = Name,
                Cas = Cas,
                MolarMass = N("molar_mass") / 1000,
                CriticalTemperature = tc,
                CriticalPressure = N("pc"),
                AcentricFactor = N("omega"),
                BoilingPoint = Known("tb"),
                HeatOfFormation = Known("hf"),
                LnVaporPressure = new ExtendedAntoine(N("vp_a"), N("vp_b"), N("vp_c"), N("vp_d"), N("vp_e"), low, high)
                {
                    MinTemperature = low,
                    MaxTemperature = high,
                },
                IdealGasEnthalpy = gas.Enthalpy,
                IdealGasEntropy = gas.Entropy,
                LatentHeat = new CriticalPowerLaw(tc, N("hvap_a"), N("hvap_b"), N("hvap_c"), N("hvap_d")) { MaxTemperature = tc },
                LiquidDensity = Density(tc, N("rho_a"), N("rho_b"), N("rho_c"), N("rho_d")),
                LiquidViscosity = Known("mu_a") is { } mu ? Viscosity(mu, N("mu_b"), N("mu_c"), N("mu_tmin"), N("mu_tmax")) : null,
                SurfaceTension = Known("sigma_a") is { } sigma
                    ? new CriticalPowerLaw(tc, sigma, N("sigma_b")) { MaxTemperature = tc }
                    : null,
            };
        }

        private static Formula Density(double tc, double a, double b, double c, double d) => new(temperature =>
        {
            var t = Math.Max(0, 1 - (temperature / tc));
            return a + (b * Math.Cbrt(t)) + (c * t) + (d * t * t);
        })
        { MaxTemperature = tc };

        private static Formula Viscosity(double a, double b, double c, double low, double high) =>
            new(t => Math.Exp(a + (b / t) + (c * Math.Log(t)))) { MinTemperature = low, MaxTemperature = high };
    }
}
