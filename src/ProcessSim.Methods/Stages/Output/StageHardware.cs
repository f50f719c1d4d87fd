namespace ProcessSim.Methods.Stages;

/// <summary>What a solved column is built of, without its side equipment.</summary>
internal sealed class StageHardware(IColumnSettings settings, UnitContext unit, SteadyState column)
{
    private readonly ColumnLayout layout = column.Layout;
    private readonly ColumnState state = column.State;
    private (Component, Component)? keys;

    /// <summary>Unless they are named, the two components that divide most evenly between the ends.</summary>
    public (Component Light, Component Heavy) Keys => keys ??= FindKeys();

    private EquilibriumState TopLiquid => column.PhaseAt(layout.PositionOf(1), Phase.Liquid);

    private EquilibriumState Bottoms => column.StreamOf(layout.Bottoms).State;

    private IEnumerable<int> TrayPositions => Enumerable.Range(0, layout.Last + 1).Where(j => layout.Stages[j].Kind == StageKind.Tray);

    /// <summary>The one that the settings give, or have found by O'Connell's correlation; else null.</summary>
    public double? GivenEfficiency() => settings.OverallEfficiency switch
    {
        { IsFirst: true } given => given.First,
        { Second: EfficiencyCorrelation.Oconnell } => TrayEfficiency.OConnell(unit, TopLiquid, Bottoms, Keys.Light, Keys.Heavy),
        _ => null,
    };

    /// <param name="earlier">The same column on the pass before, whose passes are kept.</param>
    public ColumnHydraulics Rate(ColumnHydraulics? earlier)
    {
        var basis = new HydraulicBasis(Keys.Light, Keys.Heavy)
        {
            KeyPairs = (settings.LightKey ?? settings.HeavyKey) is null && layout.Components.Length > 2 ? LikelyKeys() : null,
            OverallEfficiency = settings.OverallEfficiency is null ? 1 : GivenEfficiency(),
            TraySpacing = settings.TraySpacing,
            FloodingFraction = settings.FloodingFraction,
            SetsPressures = settings.PressureDrop is null,
            PredictsMurphree = settings.PredictsMurphree,
        };
        return new(settings.Internals!, Trays(), basis, earlier);
    }

    public void Declare(RigorousResults results, ColumnHydraulics? hydraulics)
    {
        var height = hydraulics?.AddEquipment(unit)
            ?? ColumnEquipment.AddTower(unit, Trays(), RealTrays(results), settings.TraySpacing, settings.FloodingFraction);
        if (layout.HasCondenser)
        {
            var condensate = state.Liquid(0).Flow + (layout.Distillate.Phase == Phase.Liquid ? layout.Distillate.Flow(state) : 0);
            var vaporTemperature = column.Profile.Temperature[Math.Min(1, layout.Last)];
            ColumnEquipment.AddCondenser(unit, results.CondenserDuty, vaporTemperature, new(condensate, column.LiquidOn(0)), height);
        }

        if (layout.Steam is { } steam)
            unit.AddEquipment(new SteamItem("steam", results.SteamFlow!.Value, steam.Temperature));
        else if (layout.HasReboiler)
            ColumnEquipment.AddReboiler(unit, results.ReboilerDuty, Bottoms);
        foreach (var j in TrayPositions.Where(j => layout.Stages[j].Duty != 0))
        {
            var (stage, liquid) = (layout.Stages[j], column.LiquidOn(j));
            unit.AddEquipment(HeaterItem.Between($"stage_{stage.Number}", stage.Duty, liquid, liquid));
        }

        ColumnEquipment.AddFeedHeaters(unit, layout.Feeds);
        new SideHardware(settings, unit, column).Declare(results);
    }

    /// <summary>A tray carries all its liquid, also what is then drawn off.</summary>
    private List<StageFlows> Trays() =>
    [
        .. from j in TrayPositions
           let draws = layout.Products.Skip(2).Concat(layout.Transfers.Select(transfer => transfer.Draw)).Where(draw => draw.Stage == j)
           let drawn = draws.ToLookup(draw => draw.Phase, draw => draw.Flow(state))
           select new StageFlows(
               layout.Stages[j].Number,
               new(state.Downflow(j).Flow + drawn[Phase.Liquid].Sum(), column.LiquidOn(j)),
               state.Vapor(j).Flow + drawn[Phase.Vapor].Sum()),
    ];

    private int RealTrays(RigorousResults results) => results.RealTrays ?? (settings.MurphreeVapor is not null
        ? results.Trays
        : TrayEfficiency.RealTrays(results.Trays, TrayEfficiency.Usual(unit, TopLiquid, Bottoms, Keys.Light, Keys.Heavy)));

    /// <summary>
    /// Each pair counts by how much of both goes to the wrong end, steeply, so that one pair leads. Choosing it alone would make the
    /// efficiencies jump where another takes over, and a recycle would never settle there.
    /// </summary>
    private List<(Component, Component, double)>? LikelyKeys()
    {
        const double Steepness = 3, Negligible = 1e-10;
        var order = Enumerable.Range(0, layout.Components.Length).Where(i => layout.Components[i].OnlyPhase is null)
            .OrderByDescending(Overhead).ToArray();
        var pairs = order.SelectMany((light, rank) => order.Skip(rank + 1).Select(heavy => (Light: light, Heavy: heavy))).ToList();
        if (pairs.Count == 0)
            return null;
        var most = pairs.Max(pair => LnAstray(pair.Light) + LnAstray(pair.Heavy));
        var weights = pairs.ConvertAll(pair => Math.Exp(Steepness * (LnAstray(pair.Light) + LnAstray(pair.Heavy) - most)));
        var total = weights.Sum();
        return
        [
            .. pairs.Zip(weights, (pair, weight) => (layout.Components[pair.Light], layout.Components[pair.Heavy], Weight: weight / total))
                .Where(pair => pair.Weight > Negligible),
        ];

        double LnAstray(int i) => -Math.Log((1 / layout.Distillate.FlowOf(state, i)) + (1 / layout.Bottoms.FlowOf(state, i)));
    }

    private double Overhead(int i) => Math.Log(layout.Distillate.FlowOf(state, i) / layout.Bottoms.FlowOf(state, i));

    private (Component, Component) FindKeys()
    {
        var even = Enumerable.Range(0, layout.Components.Length).OrderBy(i => Math.Abs(Overhead(i))).Take(2)
            .OrderByDescending(Overhead).Select(i => layout.Components[i]).ToArray();
        return (settings.LightKey ?? even[0], settings.HeavyKey ?? even[^1]);
    }
}
