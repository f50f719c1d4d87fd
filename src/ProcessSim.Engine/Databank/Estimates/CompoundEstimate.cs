namespace ProcessSim.Engine;

/// <summary>The data of a compound of which only the groups, the molar mass and the boiling point are known.</summary>
internal static class CompoundEstimate
{
    private const double R = PropertyModel.GasConstant, Atmosphere = 101325;

    /// <summary>In ln P. The boiling point is given, so this is the error a few tens of kelvins from it.</summary>
    private const double VaporPressureError = 0.06;

    /// <summary>Fills in a component. Critical constants and a vapor pressure that it has are kept, and built on.</summary>
    /// <exception cref="SimulationException">The groups and the boiling point do not make a possible fluid.</exception>
    public static Component Complete(Component given, GroupContributions sum)
    {
        var (tb, molarMass) = (given.BoilingPoint!.Value, given.MolarMass!.Value);

        // Ambrose's forms: Tb / (Tc - Tb) and (M / Pc)^½, in g/mol and bar, are additive.
        var tc = given.CriticalTemperature ?? (tb + (tb / sum["tb_over_gap"]));
        var pc = given.CriticalPressure ?? (1e8 * molarMass / Math.Pow(sum["root_m_over_pc"], 2));
        var omega = AmbroseWalton.AcentricFactor(tb / tc, Atmosphere / pc);
        if (!(tc > tb && pc > 2 * Atmosphere && omega is > -0.2 and < 2.5 && sum["vb"] > 0))
        {
            throw new SimulationException(ErrorCode.BadValue, $"the groups and boiling point of {Wording.Quote(given.Name)} fit no fluid",
                "Check them, or give critical_temperature and critical_pressure.", "groups");
        }

        var lnPressure = given.LnVaporPressure ?? AmbroseWalton.Correlation(tc, pc, omega);
        var gas = HeatCapacity(sum["cp_300"], sum["cp_600"], sum["cp_900"]);
        return given with
        {
            CriticalTemperature = tc,
            CriticalPressure = pc,
            CriticalVolume = sum["vc"],
            AcentricFactor = omega,
            HeatOfFormation = sum["hf"],
            EntropyOfFormation = sum["sf"],
            LnVaporPressure = lnPressure,
            VaporPressureError = given.LnVaporPressure is null ? VaporPressureError : null,
            IdealGasEnthalpy = gas.Enthalpy,
            IdealGasEntropy = gas.Entropy,
            LatentHeat = LatentHeat(lnPressure, tb, tc, pc),
            LiquidDensity = Rackett(sum["vb"], tb, tc, pc),
            LiquidViscosity = Andrade(sum["ln_mu_boiling"], sum["ln_mu_cold"], tb),
            SurfaceTension = SastriRao(tb, tc, pc),
        };
    }

    /// <summary>The parabola through the values at 300, 600 and 900 K.</summary>
    private static PolynomialGas HeatCapacity(double cool, double warm, double hot)
    {
        var c = (hot - (2 * warm) + cool) / (2 * 300 * 300);
        var b = ((warm - cool) / 300) - (900 * c);
        return new PolynomialGas(cool - (300 * b) - (300 * 300 * c), b, c, 0, 0, 220, 1000);
    }

    /// <summary>
    /// Clapeyron's equation at the boiling point with Haggenmacher's ΔZ = (1 - Pr / Tr³)^½, and Watson's rule from there.
    /// </summary>
    private static CriticalPowerLaw LatentHeat(Correlation lnPressure, double tb, double tc, double pc)
    {
        lnPressure.At(tb, out var slope);
        var compressibilityGap = Math.Sqrt(Math.Max(0.1, 1 - (Atmosphere / pc / Math.Pow(tb / tc, 3))));
        return CriticalPowerLaw.Watson(R * tb * tb * slope * compressibilityGap, tb, tc);
    }

    /// <summary>V = (R Tc / Pc) Z^(1 + (1 - Tr)^(2/7)), with the Z that gives the volume at the boiling point.</summary>
    private static Formula Rackett(double boilingVolume, double tb, double tc, double pc)
    {
        double Exponent(double t) => 1 + Math.Pow(Math.Max(0, 1 - (t / tc)), 2.0 / 7);
        var ideal = R * tc / pc;
        var z = Math.Pow(boilingVolume / ideal, 1 / Exponent(tb));
        return new(t => 1 / (ideal * Math.Pow(z, Exponent(t)))) { MaxTemperature = tc };
    }

    /// <summary>ln μ is straight in 1/T through its values at the boiling point and at three quarters of it.</summary>
    private static Formula Andrade(double atBoiling, double cold, double tb) =>
        new(t => Math.Exp(atBoiling + (3 * Math.Max(0, cold - atBoiling) * ((tb / t) - 1))));

    /// <summary>σ / (mN/m) = 0.158 (Pc / bar)^0.5 Tb^-1.5 Tc^1.85 ((1 - Tr) / (1 - Tbr))^(11/9).</summary>
    private static CriticalPowerLaw SastriRao(double tb, double tc, double pc)
    {
        const double Exponent = 11.0 / 9;
        var atBoiling = 0.158e-3 * Math.Sqrt(pc / 1e5) * Math.Pow(tb, -1.5) * Math.Pow(tc, 1.85);
        return new(tc, atBoiling / Math.Pow(1 - (tb / tc), Exponent), Exponent) { MaxTemperature = tc };
    }
}
