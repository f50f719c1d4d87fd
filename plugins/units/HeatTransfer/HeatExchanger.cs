using ProcessSim.Methods;

namespace ProcessSim.Units;

public enum FlowArrangement
{
    Counter,
    Parallel,
}

[Plugin("Passes heat from one stream to another, following both through any change of phase.", Symbol = UnitSymbol.Exchanger)]
public sealed class HeatExchanger : UnitOperation<ExchangerResults>
{
    /// <summary>In K: temperatures this close have met, and not crossed.</summary>
    private const double Touching = 1e-6;

    private static readonly string[] Sides = ["hot", "cold"];

    [Setting("The hot stream's outlet temperature.", Dimension.Temperature)]
    public double? HotOutletTemperature { get; init; }

    [Setting("The cold stream's outlet temperature.", Dimension.Temperature)]
    public double? ColdOutletTemperature { get; init; }

    [Setting("The hot stream's vapor fraction at its outlet.", Dimension.Fraction)]
    public double? HotOutletVaporFraction { get; init; }

    [Setting("The cold stream's vapor fraction at its outlet.", Dimension.Fraction)]
    public double? ColdOutletVaporFraction { get; init; }

    [Setting("The heat that passes from the hot stream to the cold one.", Dimension.Power, Min = 0)]
    public double? Duty { get; init; }

    [Setting("The overall heat transfer coefficient times the area.", Dimension.Conductance, Min = 0)]
    public double? Ua { get; init; }

    [Setting("The least difference in temperature anywhere in the exchanger.", Dimension.TemperatureDifference, Above = 0)]
    public double? MinApproach { get; init; }

    [Setting("Whether the streams run against or with each other.")]
    public FlowArrangement Arrangement { get; init; }

    [Setting("The hot stream's fall in pressure.", Dimension.PressureDifference, Min = 0)]
    public double HotPressureDrop { get; init; }

    [Setting("The cold stream's fall in pressure.", Dimension.PressureDifference, Min = 0)]
    public double ColdPressureDrop { get; init; }

    public override IReadOnlyList<string> Inlets => Sides;

    public override IReadOnlyList<string> Outlets => Sides;

    private (string Key, double? Value)[] Specifications =>
    [
        ("hot_outlet_temperature", HotOutletTemperature), ("cold_outlet_temperature", ColdOutletTemperature),
        ("duty", Duty), ("ua", Ua), ("min_approach", MinApproach),
        ("hot_outlet_vapor_fraction", HotOutletVaporFraction), ("cold_outlet_vapor_fraction", ColdOutletVaporFraction),
    ];

    private string Specification => Array.Find(Specifications, given => given.Value is not null).Key;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        Needs.OneOf(findings, Specifications);
        Needs.Temperatures(properties, null, findings);
        Needs.Enthalpies(properties, null, findings);
    }

    public override ExchangerResults Solve(UnitContext unit)
    {
        var exchange = Open(unit);
        if (exchange.Hot.Inlet.Flow == 0 || exchange.Cold.Inlet.Flow == 0)
        {
            unit.Findings.Warn(
                WarningCode.NoFlow, $"the {(exchange.Hot.Inlet.Flow == 0 ? "hot" : "cold")} side is empty, so no heat passes");
            exchange.SetOutlets(unit, 0);
            if (unit.WantsEquipment)
                unit.AddEquipment(new UnsizedItem("exchanger", "no heat passes"));
            return ExchangerResults.Of(unit, null, 0);
        }

        if (exchange.InletDifference < -Touching)
            throw Reversed(exchange);
        var profile = Ua is { } conductance ? exchange.WithConductance(conductance)
            : MinApproach is { } approach ? AtApproach(exchange, approach)
            : AtStatedDuty(exchange);
        if (unit.WantsCharts)
            unit.AddChart(ExchangerOutput.Chart(profile));
        if (profile.Duty > 0 && profile.Approach < -Touching)
            throw Cross(exchange, profile);
        if (unit.WantsTables)
            unit.AddTable(ExchangerOutput.Table(profile));
        unit.Memory = profile.Duty > 0 ? Math.Min(1, profile.Duty / exchange.LargestDuty) : null;
        exchange.SetOutlets(unit, profile.Duty);
        var results = ExchangerResults.Of(unit, profile, exchange.LargestDuty, Ua);
        if (unit.WantsEquipment)
            unit.AddEquipment(Equipment(unit, exchange, results));
        return results;
    }

    private static EquipmentItem Equipment(UnitContext unit, Exchange exchange, ExchangerResults results)
    {
        if (results.Ua is not { } conductance)
            return new UnsizedItem("exchanger", "its temperatures touch, which takes an endless area");
        var (hot, cold) = (exchange.Hot.Inlet.State, exchange.Cold.Inlet.State);
        var area = ExchangerSizing.Area(
            conductance, HeaterItem.ServiceOf(hot, unit.Outlets[0].State), HeaterItem.ServiceOf(cold, unit.Outlets[1].State));
        return new ExchangerItem("exchanger", results.Duty, area, Math.Max(hot.Pressure, cold.Pressure));
    }

    /// <summary>
    /// Passes as much of the heat asked for as can pass, which leads a feed-effluent loop toward its specification.
    /// </summary>
    public override bool TryEstimate(UnitContext unit)
    {
        try
        {
            var exchange = Open(unit);
            var most = exchange.WithApproach(MinApproach ?? 0).Duty;
            exchange.SetOutlets(unit, Math.Clamp(StatedDuty(exchange) ?? most, 0, most));
        }
        catch (SimulationException)
        {
            // Not even the estimate has an equilibrium, so the streams pass as they came.
            (unit.Outlets[0], unit.Outlets[1]) = (unit.Flash.Mix(unit.FeedsAt(0)), unit.Flash.Mix(unit.FeedsAt(1)));
        }

        return true;
    }

    private static ExchangerProfile AtApproach(Exchange exchange, double approach) =>
        exchange.WithApproach(approach) is var profile && profile.Approach >= approach - Touching ? profile
        : throw new SimulationException(
            ErrorCode.Infeasible,
            $"the streams are only {Dimension.TemperatureDifference.Format(profile.Approach)} apart with no heat passing",
            "Ask for a closer approach than that.",
            "min_approach");

    private static SimulationException Reversed(Exchange exchange) => new(
        ErrorCode.Infeasible,
        $"the hot stream enters at {Dimension.Temperature.Format(exchange.Hot.InletTemperature)}, "
        + $"colder than the cold one at {Dimension.Temperature.Format(exchange.Cold.InletTemperature)}",
        "Swap hot and cold.",
        "hot");

    private Exchange Open(UnitContext unit)
    {
        return new(
            Side(0, HotPressureDrop, "hot_pressure_drop"),
            Side(1, ColdPressureDrop, "cold_pressure_drop"),
            Arrangement,
            unit.Cancellation)
        {
            NearShare = unit.Memory as double?,
        };

        ExchangerSide Side(int index, double drop, string setting)
        {
            var inlet = unit.Flash.Mix(unit.FeedsAt(index));
            return new(unit.Flash, inlet, inlet.Flow == 0 ? inlet.Pressure : OutletPressure.After(inlet.Pressure, drop, setting));
        }
    }

    private double? StatedDuty(Exchange exchange) =>
        HotOutletTemperature is { } hotTemperature ? -exchange.Hot.HeatToTemperature(hotTemperature)
        : ColdOutletTemperature is { } coldTemperature ? exchange.Cold.HeatToTemperature(coldTemperature)
        : HotOutletVaporFraction is { } hotFraction ? -exchange.Hot.HeatToVaporFraction(hotFraction)
        : ColdOutletVaporFraction is { } coldFraction ? exchange.Cold.HeatToVaporFraction(coldFraction)
        : Duty;

    private ExchangerProfile AtStatedDuty(Exchange exchange)
    {
        var duty = StatedDuty(exchange)!.Value;
        if (duty < -1e-6 * exchange.Hot.Inlet.Flow)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"{Specification} would need {Dimension.Power.Format(-duty)} to pass from the cold stream to the hot one",
                Possible(exchange),
                Specification);
        }

        // Far beyond the largest duty an outlet may have no state at all, so the profile is not followed there.
        return duty <= 2 * exchange.LargestDuty || duty <= 0 ? exchange.At(Math.Max(0, duty)) : throw new SimulationException(
            ErrorCode.Infeasible,
            $"the temperatures cross long before {Dimension.Power.Format(duty)} have passed",
            Possible(exchange),
            Specification);
    }

    private SimulationException Cross(Exchange exchange, ExchangerProfile profile)
    {
        var (position, hot, cold) = profile.Pinch;
        var place = position == 0 ? "at the hot inlet" : position == 1 ? "at the hot outlet"
            : $"inside, {Math.Round(100 * position)} % of the duty from the hot inlet";
        return new(
            ErrorCode.Infeasible,
            $"the temperatures cross {place}: the hot stream would be at {Dimension.Temperature.Format(hot)} "
            + $"and the cold one at {Dimension.Temperature.Format(cold)}",
            Possible(exchange),
            Specification);
    }

    private static string Possible(Exchange exchange)
    {
        var most = exchange.WithApproach(0).Duty;
        return $"At most {Dimension.Power.Format(most)} can pass, which takes the hot stream {Course(exchange.Hot, -most)} "
            + $"and the cold one {Course(exchange.Cold, most)}.";

        static string Course(ExchangerSide side, double heat) =>
            $"from {Dimension.Temperature.Format(side.InletTemperature)} "
            + $"to {Dimension.Temperature.Format(side.At(1, heat).Temperature)}";
    }
}
