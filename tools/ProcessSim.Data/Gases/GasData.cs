namespace ProcessSim.Data;

/// <summary>Gathers, pair by pair, the measurements that hold a gas and may be fitted.</summary>
internal sealed class GasData
{
    /// <summary>
    /// In K and Pa: the equation is not asked to fit water near its critical point, nor anything at a pressure of no use.
    /// </summary>
    private const double HottestWater = 580, HighestPressure = 7e7;

    private readonly Dictionary<string, Component> compounds = [];
    private readonly Dictionary<(string Gas, string Partner), List<GasPoint>> points = [], hotPoints = [];

    /// <param name="measured">The measurements.</param>
    /// <param name="henry">The rows of tools/data/henry.py, which serve the gases that have no other data in water.</param>
    public GasData(Measurements measured, List<Row> henry)
    {
        foreach (var (set, rows) in measured.VaporLiquidSets("fit"))
            AddSet(Compound(set.Text("name1")), Compound(set.Text("name2")), rows.Where(row => row["P_Pa"] < HighestPressure));
        var water = Compound("water");
        foreach (var row in measured["gas_water"].Where(row => row["T_K"] < HottestWater && row["P_Pa"] < HighestPressure))
        {
            var point = new WetGasPoint(
                row["T_K"], row["P_Pa"], Positive(row.Known("x_gas_in_water")), Positive(row.Known("y_water_in_gas")));
            Add(Compound(row.Text("gas")), water, point);
        }

        var constants = henry.ToLookup(row => row.Text("cas"));
        var all = DatabankEntry.Search("").Select(entry => entry.Component).Where(compound => compound.Cas is not null).ToList();
        Soluble =
        [
            .. from liquid in all
               where !liquid.IsGas() && liquid.HasCriticalConstants() && Recipe.CallingForCubic([liquid, water]).Count > 0
               where constants.Contains(liquid.Cas!) && ChosenPair.OfLiquids(liquid, water) is null
               let known = constants[liquid.Cas!].Select(GasPoint (row) => new HenryPoint(row["T_K"], row["H_Pa"]))
               select (Compound(liquid.DatabankName!), water, known.ToList()),
        ];
        foreach (var gas in all.Where(compound => compound.IsGas()))
        {
            if (points.GetValueOrDefault((gas.DatabankName!, water.Name)) is not { Count: > 20 })
                constants[gas.Cas!].ToList().ForEach(
                    row => Add(Compound(gas.DatabankName!), water, new HenryPoint(row["T_K"], row["H_Pa"])));
        }
    }

    /// <summary>The very volatile liquids of which only Henry's constants in water are known.</summary>
    public List<(Component Gas, Component Water, List<GasPoint> Points)> Soluble { get; }

    public List<GasPair> Pairs() =>
    [
        .. from entry in points
           orderby entry.Key.Gas, entry.Key.Partner
           let sample = entry.Value.OrderBy(point => point.T).Spread(entry.Key.Partner == "water" ? 400 : 72)
           select new GasPair(Compound(entry.Key.Gas), Compound(entry.Key.Partner), sample, entry.Value.Count),
    ];

    /// <summary>
    /// The pairs of liquids, not both hydrocarbons, that were measured near the critical point of one or always get the equation.
    /// </summary>
    public IEnumerable<(ChosenPair Liquids, List<GasPoint> Points)> HotLiquids() =>
        from entry in hotPoints
        orderby entry.Key.Gas, entry.Key.Partner
        let pair = ChosenPair.OfLiquids(Compound(entry.Key.Gas), Compound(entry.Key.Partner))
        where pair is not null && entry.Value.Count >= 5 && !(pair.First.IsHydrocarbon() && pair.Second.IsHydrocarbon())
        select (pair, entry.Value);

    private static double? Positive(double? fraction) => fraction is > 0 and < 1 ? fraction : null;

    private void AddSet(Component first, Component second, IEnumerable<Row> rows)
    {
        if (!first.HasCriticalConstants() || !second.HasCriticalConstants())
            return;
        var isSwapped = second.CriticalTemperature < first.CriticalTemperature;
        var (gas, partner) = isSwapped ? (second, first) : (first, second);
        foreach (var row in rows)
        {
            var (t, p, x, y) = (row["T_K"], row["P_Pa"], row["x1"], row.Known("y1"));
            (x, y) = isSwapped ? (1 - x, 1 - y) : (x, y);
            if (!gas.IsGas())
                AddIfHot(gas, partner, new GasBubblePoint(t, p, x, y));
            else if (!partner.IsWater() || Ions.IsStrongAcid(gas))
                Add(gas, partner, new GasBubblePoint(t, p, x, y));
            else if (t < HottestWater && x < 0.2)
                Add(gas, partner, new WetGasPoint(t, p, x, 1 - y > 2e-4 ? Positive(1 - y) : null));
        }
    }

    private void AddIfHot(Component lighter, Component heavier, GasPoint point)
    {
        var isHot = Recipe.CallingForCubic([lighter, heavier]).Count > 0 || point.T > Trend.HotTemperature(lighter, heavier) + 40;
        if (isHot && !lighter.IsCarboxylicAcid() && !heavier.IsCarboxylicAcid())
            Add(lighter, heavier, point, hotPoints);
    }

    private void Add(Component gas, Component partner, GasPoint point, Dictionary<(string, string), List<GasPoint>>? table = null)
    {
        (table ??= points).TryAdd((gas.Name, partner.Name), []);
        table[(gas.Name, partner.Name)].Add(point);
    }

    /// <summary>Under its main name.</summary>
    private Component Compound(string name)
    {
        if (compounds.TryGetValue(name, out var known))
            return known;
        var found = DatabankEntry.Search(name)[0].Component;
        return compounds[name] = found with { Name = found.DatabankName! };
    }
}
