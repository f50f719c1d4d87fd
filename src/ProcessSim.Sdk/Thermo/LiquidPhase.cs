namespace ProcessSim.Sdk;

/// <summary>One of the liquids of a state.</summary>
/// <param name="Fraction">Its moles per mole of the whole state.</param>
/// <param name="State">The liquid on its own.</param>
public sealed record LiquidPhase(double Fraction, EquilibriumState State);
