namespace ProcessSim.Methods;

/// <summary>Declares the equipment of a column. Call it only if the unit <see cref="UnitContext.WantsEquipment"/>.</summary>
public static class ColumnEquipment
{
    /// <summary>The usual distance between trays, in m, and the usual share of flooding.</summary>
    public const double UsualSpacing = 0.6, UsualFlooding = 0.8;

    /// <summary>Above the top tray for the drops to fall back, and below the last for the sump, in m.</summary>
    internal const double EndSpaces = 1.2 + 3;

    /// <summary>A reflux drum is half full with five minutes' flow.</summary>
    private const double DrumTime = 2 * 300;

    /// <summary>A reflux pump lifts to the top of the tower, and adds this many Pa for the valve and the line.</summary>
    private const double LineLoss = 1.5e5, PumpEfficiency = 0.65;

    /// <summary>Declares a <c>shell</c> with sieve <c>trays</c>, as wide as Fair's chart asks for the most loaded stage.</summary>
    /// <param name="unit">The column.</param>
    /// <param name="stages">The loads of its trays, or at least of the most loaded.</param>
    /// <param name="realTrays">The trays to build.</param>
    /// <param name="spacing">The distance between them, in m.</param>
    /// <param name="floodingFraction">The vapor velocity as a share of that at flooding.</param>
    /// <param name="prefix">Put before both names, for a unit with several towers.</param>
    /// <returns>The height of the shell, in m.</returns>
    public static double AddTower(
        UnitContext unit, IReadOnlyList<StageFlows> stages, int realTrays,
        double spacing = UsualSpacing, double floodingFraction = UsualFlooding, string prefix = "")
    {
        if (realTrays == 0 || stages.Count == 0)
            return 0;
        var loads = stages.Where(stage => stage.VaporFlow > 0).Select(Load.Of).ToList();
        if (loads.Count == 0 || loads.Exists(load => load is not { VaporMass: < double.PositiveInfinity }))
        {
            unit.AddEquipment(new UnsizedItem($"{prefix}shell", "its flows, densities or surface tension are unknown"));
            return 0;
        }

        var diameter = loads.Max(load => Fair.Diameter(load!.Value, spacing, floodingFraction));
        var height = Height(realTrays, spacing);
        unit.AddEquipment(new VesselItem($"{prefix}shell", diameter, height, stages.Max(stage => stage.Liquid.Pressure)));
        unit.AddEquipment(new TrayItem($"{prefix}trays", diameter, realTrays));
        return height;
    }

    /// <summary>Declares a <c>condenser</c>, with its <c>reflux_drum</c> and <c>reflux_pump</c>.</summary>
    /// <param name="unit">The column.</param>
    /// <param name="duty">In W, so negative; null if it is unknown.</param>
    /// <param name="vaporTemperature">Of the vapor that enters, in K.</param>
    /// <param name="condensate">All the liquid that leaves: the reflux and any liquid distillate.</param>
    /// <param name="towerHeight">How far the reflux is lifted, in m.</param>
    public static void AddCondenser(UnitContext unit, double? duty, double vaporTemperature, MaterialStream condensate, double towerHeight)
    {
        var (flow, liquid) = condensate;
        AddExchanger(unit, "condenser", duty, vaporTemperature, liquid, HeatService.Condensing);
        if (flow == 0)
            return;
        if (flow / liquid.Density is not { } volumeFlow || !double.IsFinite(volumeFlow) || condensate.MassFlow is not { } massFlow)
        {
            unit.AddEquipment(new UnsizedItem("reflux_drum", "the liquid's flow or density is unknown"));
            return;
        }

        unit.AddEquipment(VesselItem.OfVolume("reflux_drum", volumeFlow * DrumTime, liquid.Pressure) with { IsHorizontal = true });
        var rise = LineLoss + (massFlow / volumeFlow * Load.Gravity * towerHeight);
        unit.AddEquipment(new PumpItem("reflux_pump", volumeFlow * rise / PumpEfficiency, liquid.Pressure + rise));
    }

    /// <summary>Declares a reboiler, whose liquid boils at the temperature of its product.</summary>
    public static void AddReboiler(UnitContext unit, double? duty, EquilibriumState bottoms, string name = "reboiler") =>
        AddExchanger(unit, name, duty, bottoms.Temperature, bottoms, HeatService.Boiling);

    /// <summary>Declares the heaters that bring feeds to their given q: <c>feed_heater</c>, <c>feed_heater_2</c> and so on.</summary>
    public static void AddFeedHeaters(UnitContext unit, IReadOnlyList<ColumnFeed> feeds)
    {
        for (var i = 0; i < feeds.Count; i++)
        {
            // A feed that has its q already is left with a rounding error.
            if (feeds[i].Duty is { } duty && Math.Abs(duty) > 1e-3 * feeds[i].Stream.Flow)
            {
                var name = i == 0 ? "feed_heater" : $"feed_heater_{i + 1}";
                unit.AddEquipment(HeaterItem.Between(name, duty, unit.Feeds[i].State, feeds[i].Stream.State));
            }
        }
    }

    /// <summary>Of a shell with its trays, in m.</summary>
    internal static double Height(int trays, double spacing) => ((trays - 1) * spacing) + EndSpaces;

    private static void AddExchanger(
        UnitContext unit, string name, double? duty, double inlet, EquilibriumState outlet, HeatService service)
    {
        if (duty != 0)
        {
            var item = HeaterItem.Between(name, duty, outlet, outlet);
            unit.AddEquipment(item is HeaterItem sized ? sized with { InletTemperature = inlet, Service = service } : item);
        }
    }
}
