namespace ProcessSim.Units.Control;

/// <summary>What a condenser works with at one moment.</summary>
/// <param name="Approach">The condensate's temperature less the coolant's inlet temperature, in K.</param>
/// <param name="Pressure">Over the steady pressure.</param>
/// <param name="Shell">The condenser's own state, whose meaning depends on its kind.</param>
/// <param name="Valve">The flow of <see cref="Valve.Cooling"/>, over its steady one.</param>
/// <param name="Vapor">The vapor from the top tray, in mol/s.</param>
/// <param name="LatentHeat">That vapor's enthalpy less the condensate's, in J/mol.</param>
internal readonly record struct CondenserState(
    double Approach, double Pressure, double Shell, double Valve, double Vapor, double LatentHeat);

/// <summary>
/// Vapor condensing at one temperature against a coolant of heat capacity flow C: Q = C ΔT (1 - exp(-a UA/C)), where a is the
/// share of the area that is exposed. In this plain kind all of it is, and the valve moves the coolant.
/// </summary>
internal class Condenser
{
    private const double UsualApproach = 25;

    // The coolant's steady rise over the approach: large where its flow is moved, so that more flow means more duty.
    private const double ThrottledRise = 0.7, FullFlowRise = 0.4;

    protected Condenser(Plant plant, EquipmentSettings given, bool hasSpareArea)
    {
        var temperature = plant.Steady.Stages[0].Temperature;
        CoolantTemperature = given.CoolantTemperature ?? Math.Max(temperature - UsualApproach, temperature / 2);
        SteadyApproach = temperature - CoolantTemperature;
        if (SteadyApproach <= 0)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"the coolant is no colder than the condensate, which is at {Dimension.Temperature.Format(temperature)}",
                "Use a colder coolant, or raise the column's pressure.", "equipment.coolant_temperature");
        }

        if (!(plant.Cooling > 1e-9 * plant.LargestVaporFlow * plant.Steady.EnthalpyScale))
        {
            throw new SimulationException(
                ErrorCode.Specification, "the condenser takes out no heat at the steady state, so it cannot be sized",
                "Give the column some reflux, or use pressure: fixed.", "control.pressure");
        }

        var (least, rise) = (plant.Cooling / SteadyApproach, hasSpareArea ? FullFlowRise : ThrottledRise);
        var needed = -least / rise * Math.Log(1 - rise);
        Conductance = given.CondenserUa ?? (hasSpareArea ? 2 * needed : needed);
        var smallest = 1.001 * (hasSpareArea ? needed : least);
        if (Conductance <= smallest)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"the condenser is too small for its steady duty of {Dimension.Power.Format(plant.Cooling)}",
                $"It needs more than {Dimension.Conductance.Format(smallest)}, or a colder coolant.",
                "equipment.condenser_ua");
        }

        if (!hasSpareArea)
            rise = Roots.Find(share => 1 - Math.Exp(-Conductance * share / least) - share, 1e-6, 1);
        (CapacityFlow, NeededArea) = (least / rise, needed / Conductance);
    }

    /// <summary>At the inlet and the steady state, in K.</summary>
    public double CoolantTemperature { get; }

    /// <summary>UA, in W/K.</summary>
    public double Conductance { get; }

    public double SteadyShell { get; protected init; }

    /// <summary>The time scale of the shell's state, in s. Null where it has none.</summary>
    public double? Lag { get; protected init; }

    protected double SteadyApproach { get; }

    /// <summary>With spare area: the share of it that would take out the steady duty.</summary>
    protected double NeededArea { get; }

    private double CapacityFlow { get; }

    public static Condenser Of(Plant plant, EquipmentSettings given) => plant.Scheme switch
    {
        PressureScheme.HotVaporBypass => new BypassedCondenser(plant, given),
        PressureScheme.InertGas => new BlanketedCondenser(plant, given),
        _ => new Condenser(plant, given, hasSpareArea: false),
    };

    /// <summary>The heat taken out, in W.</summary>
    public virtual double Heat(in CondenserState state) => Transfer(state.Approach, 1, state.Valve);

    /// <summary><see cref="Lag"/> × the rate of change of the shell's state.</summary>
    public virtual double ShellRate(in CondenserState state) => -state.Shell;

    protected double Transfer(double approach, double area, double coolant = 1)
    {
        var capacity = Math.Max(coolant, 1e-12) * CapacityFlow;
        return capacity * approach * (1 - Math.Exp(-area * Conductance / capacity));
    }
}
