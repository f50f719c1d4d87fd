namespace ProcessSim.Units;

/// <summary>The changes that a reactor at equilibrium can make to its feed.</summary>
internal interface IChemistry
{
    /// <summary>A row for each reaction that can take place: each component's coefficient, and last ln K for fugacities in bar.</summary>
    double[][] Reactions(double t, double p);

    /// <summary>The extents that lead to these flows, and the heat that they take up.</summary>
    Products Describe(double[] flows, EquilibriumState state);
}
