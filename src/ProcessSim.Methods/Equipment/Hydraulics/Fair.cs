namespace ProcessSim.Methods;

/// <summary>Fair's charts for the flooding of trays by entrainment.</summary>
internal static class Fair
{
    /// <summary>The range of the flooding chart; spacings are in m.</summary>
    public const double LeastFlowParameter = 0.01, MostFlowParameter = 1, LeastSpacing = 0.15, MostSpacing = 0.915;

    /// <summary>In N/m.</summary>
    private const double ChartTension = 0.020;

    /// <summary>
    /// The flooding velocity over the net area, u = C (σ/0.020)^0.2 √((ρL - ρV)/ρV), in m/s. The chart of C is taken from the fit of
    /// Lygeros and Magoulas, C = 0.0105 + 8.127e-4 S^0.755 exp(-1.463 F^0.842), with the spacing S in mm and the flow parameter F.
    /// </summary>
    public static double FloodingVelocity(Load load, double spacing)
    {
        var flowParameter = Math.Max(load.FlowParameter, LeastFlowParameter);
        var capacity = 0.0105 + (8.127e-4 * Math.Pow(1000 * spacing, 0.755) * Math.Exp(-1.463 * Math.Pow(flowParameter, 0.842)));
        return capacity * Math.Pow(load.SurfaceTension / ChartTension, 0.2) / load.DensityFactor;
    }

    /// <summary>The usual share of the tower for a downcomer: 10 % up to a flow parameter of 0.1, and 20 % from 1.</summary>
    public static double DowncomerShare(Load load) => Math.Clamp(0.1 + ((load.FlowParameter - 0.1) / 9), 0.1, 0.2);

    /// <summary>The diameter, in m, at which a load is at a share of flooding.</summary>
    public static double Diameter(Load load, double spacing, double floodingFraction)
    {
        var netArea = load.VaporVolume / (floodingFraction * FloodingVelocity(load, spacing));
        return Math.Sqrt(4 / Math.PI * netArea / (1 - DowncomerShare(load)));
    }
}
