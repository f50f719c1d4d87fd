namespace ProcessSim.Engine;

/// <summary>
/// Makes ChemSep's fits safe at any temperature. Many go wild outside their range, and a few inside it. An unknown equation,
/// or one with no range, is refused where balances depend on it, and leaves the property unknown elsewhere.
/// </summary>
internal static class ChemSepCorrelations
{
    /// <summary>The powers of 1 - T/Tc in Watson's rule for latent heat and Guggenheim's for surface tension.</summary>
    private const double Watson = 0.38, Guggenheim = 11.0 / 9;

    /// <summary>From the main equation, or from Antoine's if that one is absent or unknown.</summary>
    public static VaporPressure? VaporPressure(ChemSepProperty? main, ChemSepProperty? antoine, double? tc)
    {
        if ((main?.Function("Pa", tc) is null ? antoine ?? main : main) is not { } property)
            return null;
        var pressure = property.Function("Pa", tc) ?? throw property.UnknownEquation();
        var (a, b, c, d, e) = property.Coefficients;
        VaporPressure Between(double low, double high) => property.Equation == 101
            ? new ExtendedAntoine(a + Math.Log(property.ScaleTo("Pa")), b, c, d, e, low, high)
            {
                MinTemperature = low,
                MaxTemperature = high,
            }
            : new VaporPressureFormula(t => Math.Log(pressure(t)), low, high) { MinTemperature = low, MaxTemperature = high };

        var (from, to) = RisingRange(Between(property.Low, property.High), property);
        property.Check(pressure, from, to);
        return Between(from, to);
    }

    public static IntegratedGas? IdealGas(ChemSepProperty? property, double? tc)
    {
        if (property is null)
            return null;
        var cp = property.Function("J/mol/K", tc) ?? throw property.UnknownEquation();
        property.Check(cp, property.Low, property.High);
        return new IntegratedGas(cp, property.Low, property.High);
    }

    public static Correlation? LatentHeat(ChemSepProperty? property, double? tc)
    {
        if (property is not { Equation: 106 } || tc is not { } critical)
            return property is null ? null : Vanishing(property, "J/mol", tc, Watson) ?? throw property.UnknownEquation();
        var (a, b, c, d, e) = property.Coefficients;
        var law = new CriticalPowerLaw(critical, a * property.ScaleTo("J/mol"), b, c, d, e) { MaxTemperature = critical };
        property.Check(law.At, 0, 0.9999 * critical);
        return law;
    }

    public static Correlation? SurfaceTension(ChemSepProperty? property, double? tc) =>
        property is not { HasRange: true } ? null : Vanishing(property, "N/m", tc, Guggenheim);

    /// <summary>A correlation that keeps its end values outside its range.</summary>
    public static Correlation? Held(ChemSepProperty? property, string units, double? tc)
    {
        if (property is not { HasRange: true } || property.Function(units, tc) is not { } function)
            return null;

        // Equation 106 falls to zero at the critical point, which a density does not.
        var (low, high) = (property.Low, property.High);
        if (property.Equation == 106)
            high = Math.Clamp(0.99 * tc!.Value, low, high);
        property.Check(function, low, high);
        return new Formula(t => function(Math.Clamp(t, low, high))) { MinTemperature = low, MaxTemperature = high };
    }

    /// <summary>A correlation that is held below its range, and above it falls to zero as a power of Tc - T.</summary>
    private static Formula? Vanishing(ChemSepProperty property, string units, double? tc, double power)
    {
        if (property.Function(units, tc) is not { } function)
            return null;
        var (low, high) = (property.Low, property.High);
        property.Check(function, low, high, floor: double.MinValue);
        property.Check(function, low, (low + high) / 2);
        double Fading(double t) => tc is not { } critical ? 1
            : t >= critical ? 0
            : t > high ? Math.Pow((critical - t) / (critical - high), power)
            : 1;
        return new Formula(t => Fading(t) * Math.Max(0, function(Math.Clamp(t, low, high))))
        {
            MinTemperature = low,
            MaxTemperature = high,
        };
    }

    /// <summary>
    /// Some fits flatten and turn over before their stated end. This is the part where T² d ln P / dT, which stands for the
    /// latent heat, keeps half of the value that it has in the middle.
    /// </summary>
    private static (double From, double To) RisingRange(Correlation lnPressure, ChemSepProperty property)
    {
        var grid = ChemSepProperty.Grid(property.Low, property.High);
        var heats = Array.ConvertAll(grid, t => double.IsFinite(lnPressure.At(t, out var slope)) ? slope * t * t : 0);
        int middle = grid.Length / 2, first = middle, last = middle;
        bool IsSound(int i) => i >= 0 && i < grid.Length && heats[i] > heats[middle] / 2 && double.IsFinite(heats[i]);
        while (IsSound(first - 1))
            first--;
        while (IsSound(last + 1))
            last++;
        return heats[middle] > 0 && last > first
            ? (grid[first], grid[last])
            : throw property.Bad("it does not rise with temperature");
    }
}
