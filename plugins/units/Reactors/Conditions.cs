namespace ProcessSim.Units;

/// <summary>What the reactions leave.</summary>
/// <param name="Flows">Of each component, in mol/s.</param>
/// <param name="Extents">Of each reaction, in mol/s.</param>
/// <param name="Heat">What the reactions take up between ideal gases at 298.15 K, in W; null if unknown.</param>
/// <param name="Near">A state close to the outlet's, if one is known.</param>
internal sealed record Products(double[] Flows, double[] Extents, double? Heat, EquilibriumState? Near = null);

/// <summary>What fixes a reactor's outlet once its composition is known.</summary>
/// <param name="Feed">All the inlets as one.</param>
/// <param name="Pressure">In Pa.</param>
/// <param name="Temperature">In K, if it is held.</param>
/// <param name="Duty">Otherwise the heat put in, in W.</param>
internal sealed record Conditions(MaterialStream Feed, double Pressure, double? Temperature, double Duty)
{
    /// <summary>The energy balance: the enthalpy flow, in W, that leaves when the reactions have taken up this heat.</summary>
    public double EnthalpyAfter(double heatOfReactions) => Feed.EnthalpyFlow.GetValueOrDefault() + Duty - heatOfReactions;

    public MaterialStream Outlet(Flash flash, Products products)
    {
        var total = products.Flows.Sum();
        var z = Array.ConvertAll(products.Flows, flow => flow / total);
        return new MaterialStream(total, Temperature is { } t
            ? flash.AtTP(z, t, Pressure, products.Near)
            : flash.AtPH(z, Pressure, EnthalpyAfter(products.Heat.GetValueOrDefault()) / total, products.Near ?? Feed.State));
    }
}
