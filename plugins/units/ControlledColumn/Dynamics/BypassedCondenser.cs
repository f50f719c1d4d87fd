namespace ProcessSim.Units.Control;

/// <summary>
/// A partly flooded condenser with a hot vapor bypass. The exposed tubes condense and the flooded ones subcool; in the drum the
/// bypassed vapor reheats the condensate. The shell's state is the exposed share, which grows while more vapor enters than
/// condenses.
/// </summary>
internal sealed class BypassedCondenser : Condenser
{
    private const double FloodingTime = 10;

    private readonly double steadyVapor, steadyBypass, heatCapacity;

    public BypassedCondenser(Plant plant, EquipmentSettings given)
        : base(plant, given, hasSpareArea: true)
    {
        if (plant.Steady.Stages[0].LiquidCount == 2)
        {
            throw new SimulationException(
                ErrorCode.Specification, "hot_vapor_bypass subcools one liquid, and the condensate is two",
                "Use coolant or inert_gas.", "control.pressure");
        }

        var (vapor, condensate) = (plant.Steady.Properties(1, Phase.Vapor), plant.Steady.Properties(0, Phase.Liquid));
        (steadyVapor, heatCapacity) = (plant.Steady.Stages[1].Flow(Phase.Vapor), condensate.HeatCapacity);
        Lag = given.CondenserLag ?? FloodingTime;
        var latentHeat = vapor.Enthalpy - condensate.Enthalpy;
        if (!(heatCapacity * SteadyApproach > 1e-4 * latentHeat))
        {
            throw new SimulationException(
                ErrorCode.Specification, "the bypassed vapor reheats a subcooled condensate, and the liquid has no heat capacity",
                "Use coolant or inert_gas, or a property package with heat capacities.", "control.pressure");
        }

        var steady = new CondenserState(SteadyApproach, 1, 0, 1, steadyVapor, latentHeat);
        SteadyShell = Roots.Find(area => Heat(steady with { Shell = area }) - plant.Cooling, 0, 1);
        steadyBypass = 1 - (Condensate(steady with { Shell = SteadyShell }) / steadyVapor);
    }

    /// <summary>The share of the vapor that goes round. The head across the valve is the depth of the exposed tubes.</summary>
    public double Bypass(double valve, double shell) =>
        Math.Min(1, valve * steadyBypass * Math.Sqrt(Math.Max(shell, 0) / SteadyShell));

    public override double Heat(in CondenserState state)
    {
        var condensate = Condensate(state);
        var capacity = Math.Max(condensate, 1e-12 * steadyVapor) * heatCapacity;
        var subcooling = capacity * state.Approach * (1 - Math.Exp(-Math.Max(0, 1 - state.Shell) * Conductance / capacity));
        return (condensate * state.LatentHeat) + subcooling;
    }

    public override double ShellRate(in CondenserState state)
    {
        var surplus = (((1 - Bypass(state.Valve, state.Shell)) * state.Vapor) - Condensate(state)) / steadyVapor;
        return Math.Clamp(state.Shell + surplus, 0, 1) - state.Shell;
    }

    private double Condensate(in CondenserState state) => Transfer(state.Approach, state.Shell) / state.LatentHeat;
}
