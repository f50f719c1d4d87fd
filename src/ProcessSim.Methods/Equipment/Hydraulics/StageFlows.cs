namespace ProcessSim.Methods;

/// <summary>The liquid and the vapor that leave a tray, or a stage's worth of packing.</summary>
/// <param name="Stage">Its number, from 1 at the top.</param>
/// <param name="Liquid">The liquid at its bubble point, so that its state also holds the vapor in equilibrium with it.</param>
/// <param name="VaporFlow">In mol/s.</param>
public sealed record StageFlows(int Stage, MaterialStream Liquid, double VaporFlow);
