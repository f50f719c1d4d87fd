namespace ProcessSim.Units.Control;

/// <summary>
/// A condenser whose tubes are partly covered by an insoluble gas. The shell's state is the share that the gas would cover at the
/// steady pressure. One signal works both valves: below 1 it opens the make-up, above 1 the vent.
/// </summary>
internal sealed class BlanketedCondenser : Condenser
{
    private const double FillingTime = 60;

    /// <summary>The vent's flow of gas fades over this last share of the blanket.</summary>
    private const double Remnant = 0.01;

    public BlanketedCondenser(Plant plant, EquipmentSettings given)
        : base(plant, given, hasSpareArea: true) => (SteadyShell, Lag) = (1 - NeededArea, given.CondenserLag ?? FillingTime);

    public static double ExposedArea(double shell, double pressure) => Math.Clamp(1 - (shell / pressure), 0, 1);

    public override double Heat(in CondenserState state) => Transfer(state.Approach, ExposedArea(state.Shell, state.Pressure));

    public override double ShellRate(in CondenserState state) =>
        (1 - state.Valve) * (state.Valve > 1 ? Math.Min(1, state.Shell / Remnant) : 1);
}
