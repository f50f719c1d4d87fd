using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>A compound of the built-in databank.</summary>
internal sealed record Compound(string Name, string[] Aliases, string Cas, string Formula, EmbeddedRow Row)
{
    public Component ToComponent()
    {
        var tc = Row["tc"];
        var gas = new PolynomialGas(Row["cp_a"], Row["cp_b"], Row["cp_c"], Row["cp_d"], Row["cp_e"], Row["cp_tmin"], Row["cp_tmax"]);
        var (low, high) = (Row["vp_tmin"], Row["vp_tmax"]);
        var component = new Component
        {
            Name = Name,
            DatabankName = Name,
            Cas = Cas,
            MolarMass = Row["molar_mass"] / 1000,
            CriticalTemperature = tc,
            CriticalPressure = Row["pc"],
            AcentricFactor = Row["omega"],
            BoilingPoint = Row.Known("tb"),
            HeatOfFormation = Row.Known("hf"),
            LnVaporPressure = new ExtendedAntoine(Row["vp_a"], Row["vp_b"], Row["vp_c"], Row["vp_d"], Row["vp_e"], low, high)
            {
                MinTemperature = low,
                MaxTemperature = high,
            },
            IdealGasEnthalpy = gas.Enthalpy,
            IdealGasEntropy = gas.Entropy,
            LatentHeat = new CriticalPowerLaw(tc, Row["hvap_a"], Row["hvap_b"], Row["hvap_c"], Row["hvap_d"]) { MaxTemperature = tc },
            LiquidDensity = Density(tc, Row["rho_a"], Row["rho_b"], Row["rho_c"], Row["rho_d"]),
            LiquidViscosity = Viscosities.Read(Row, "mu"),
            SurfaceTension = Row.Known("sigma_a") is { } a ? new CriticalPowerLaw(tc, a, Row["sigma_b"]) { MaxTemperature = tc } : null,
        };
        return CompoundDetails.AddTo(component, this, correctsHeat: true);
    }

    private static Formula Density(double tc, double a, double b, double c, double d) => new(temperature =>
    {
        var t = Math.Max(0, 1 - (temperature / tc));
        return a + (b * Math.Cbrt(t)) + (c * t) + (d * t * t);
    })
    { MaxTemperature = tc };
}
