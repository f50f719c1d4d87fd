using ProcessSim.Methods;

namespace ProcessSim.Costs;

/// <summary>
/// Installed costs in USD of 2001: the purchased cost times a bare-module factor, which for vessels, exchangers and pumps is
/// B1 + B2 FM FP, with FM for the material and FP for the pressure. The constants are from appendix A of Turton et al.
/// </summary>
internal static class BareModule
{
    private const double Kilowatt = 1e3;

    /// <summary>Turton has no structured packing. A cubic metre costs about twice as much as one of metal rings.</summary>
    private const double StructuredOverRandom = 2;

    /// <summary>Fewer trays than this cost more each.</summary>
    private const int FullTrayOrder = 20;

    private static readonly LogQuadratic FewTrays = new(0.4771, 0.08516, -0.3473);

    /// <param name="item">The equipment.</param>
    /// <param name="utility">What serves a heater.</param>
    /// <param name="material">Of what the process touches.</param>
    public static EquipmentCost Of(EquipmentItem item, UtilityChoice? utility, Material material) => item switch
    {
        VesselItem vessel => Vessel(vessel, material),
        TrayItem trays => Trays(trays, material),
        PackingItem bed => Packing(bed),
        HeaterItem { Duty: 0 } or PipingItem or SteamItem => new(0),
        HeaterItem heater when utility is { Area: { } area } =>
            Exchanger(area, Math.Max(heater.Pressure, utility.Utility.Pressure), material.Factor(1, 1.81, 2.8)),
        HeaterItem heater => Furnace(heater, material),
        ExchangerItem exchanger => Exchanger(exchanger.Area, exchanger.Pressure, material.Factor(1, 2.73, 3.8)),
        PumpItem pump => Pump(pump, material),
        CompressorItem machine => Machine(machine, material),
        QuotedItem quoted => new(quoted.Capital),
        UnsizedItem unsized => new(null) { Remark = unsized.Reason },
        _ => new(null) { Remark = $"Turton has no correlation for {item.Kind}" },
    };

    private static double Factor(this Material material, double carbon, double stainless, double nickel) =>
        material == Material.CarbonSteel ? carbon : material == Material.StainlessSteel ? stainless : nickel;

    private static EquipmentCost Vessel(VesselItem vessel, Material material)
    {
        var (curve, b1, b2) = vessel.IsHorizontal ? (CostCurve.HorizontalVessel, 1.49, 1.52) : (CostCurve.VerticalVessel, 2.25, 1.82);
        var diameter = vessel.Diameter / Math.Sqrt(curve.CountFor(vessel.Volume));
        var pressureFactor = PressureFactor.OfVessel(vessel.Pressure, diameter);
        return curve.Price(vessel.Volume, b1 + (b2 * material.Factor(1, 3.11, 7.1) * pressureFactor));
    }

    private static EquipmentCost Trays(TrayItem trays, Material material)
    {
        var curve = trays.HasValves ? CostCurve.ValveTray : CostCurve.SieveTray;
        var quantityFactor = trays.Count is > 0 and < FullTrayOrder ? FewTrays.At(trays.Count) : 1;
        return curve.Price(Area(trays.Diameter), trays.Count * quantityFactor * material.Factor(1, 1.83, 5.58));
    }

    private static EquipmentCost Packing(PackingItem bed)
    {
        var factor = bed.Material switch
        {
            PackingMaterial.Plastic => 1,
            PackingMaterial.Ceramic => 4.14,
            _ => 7.09,
        };
        return CostCurve.Packing.Price(Area(bed.Diameter) * bed.Height, factor * (bed.IsStructured ? StructuredOverRandom : 1));
    }

    /// <summary>Pipes in pipes while they are the cheaper, and then shell and tubes, so that the cost rises without a jump.</summary>
    private static EquipmentCost Exchanger(double area, double pressure, double materialFactor)
    {
        var shell = PressureFactor.ShellAndTube.Apply(
            pressure, factor => CostCurve.FloatingHead.Price(area, 1.63 + (1.66 * materialFactor * factor)));
        if (area > CostCurve.MultiplePipe.Most || !PressureFactor.Pipes.Covers(pressure))
            return shell;
        var curve = area > CostCurve.DoublePipe.Most ? CostCurve.MultiplePipe : CostCurve.DoublePipe;
        var pipes = PressureFactor.Pipes.Apply(pressure, factor => curve.Price(area, 1.74 + (1.55 * materialFactor * factor)));
        return curve == CostCurve.DoublePipe || pipes.Capital < shell.Capital ? pipes : shell;
    }

    private static EquipmentCost Furnace(HeaterItem heater, Material material) => PressureFactor.Furnace.Apply(
        heater.Pressure, factor => CostCurve.FiredHeater.Price(heater.Duty / Kilowatt, material.Factor(2.13, 2.81, 2.81) * factor));

    private static EquipmentCost Pump(PumpItem pump, Material material)
    {
        const int WithSpare = 2;
        var cost = PressureFactor.Pump.Apply(
            pump.Pressure,
            factor => CostCurve.Pump.Price(pump.Power / Kilowatt, WithSpare * (1.89 + (1.35 * material.Factor(1.55, 2.28, 4.4) * factor))));
        return cost with { Remark = cost.Remark is null ? "with a spare" : $"{cost.Remark}, with a spare" };
    }

    /// <summary>An expander's alloys are taken to cost as much more as a compressor's do.</summary>
    private static EquipmentCost Machine(CompressorItem machine, Material material)
    {
        var (power, factor) = (Math.Abs(machine.Power) / Kilowatt, material.Factor(2.7, 5.8, 11.5));
        var cost = machine.Power < 0 ? CostCurve.Turbine.Price(power, 3.5 * factor / 2.7) : CostCurve.Compressor.Price(power, factor);
        return cost with { Capital = cost.Capital + CostCurve.Motor.Price(power, 1.5).Capital };
    }

    private static double Area(double diameter) => Math.PI / 4 * diameter * diameter;
}
