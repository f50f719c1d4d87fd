namespace ProcessSim.Methods;

/// <summary>Two liquids at equilibrium: the ends of a tie line.</summary>
/// <param name="First">One of them.</param>
/// <param name="Second">The other.</param>
public sealed record LiquidPair(EquilibriumState First, EquilibriumState Second);
