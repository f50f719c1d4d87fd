namespace ProcessSim.Units.Control;

/// <summary>
/// A condenser whose tubes are partly covered by an insoluble gas, which is fed and vented all the time. The shell's state is the
/// share that the gas would cover at the steady pressure. One signal opens the vent and closes the make-up.
/// </summary>
internal sealed class BlanketedCondenser : Condenser
{
    private const double GasResidenceTime = 30;

    public BlanketedCondenser(Plant plant, EquipmentSettings given)
        : base(plant, given, hasSpareArea: true) => (SteadyShell, Lag) = (1 - NeededArea, given.CondenserLag ?? GasResidenceTime);

    public static double ExposedArea(double shell, double pressure) => Math.Clamp(1 - (shell / pressure), 0, 1);

    public override double Heat(in CondenserState state) => Transfer(state.Approach, ExposedArea(state.Shell, state.Pressure));

    /// <summary>The vent takes gas in proportion to how much the shell holds.</summary>
    public override double ShellRate(in CondenserState state) =>
        (Math.Max(0, 2 - state.Valve) * SteadyShell) - (state.Valve * state.Shell);
}
