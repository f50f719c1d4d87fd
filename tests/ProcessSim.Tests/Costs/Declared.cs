using Microsoft.Extensions.DependencyInjection;

namespace ProcessSim.Tests.Costs;

/// <summary>A stranger's unit, made of whatever items a test names.</summary>
[Plugin("Passes its feed on, and declares some equipment.")]
public sealed class DeclaringUnit : UnitOperation
{
    /// <summary>Gauge pressures in bar, as the worked examples give them.</summary>
    private static readonly Dictionary<string, EquipmentItem> Items = new EquipmentItem[]
    {
        new ExchangerItem("e101", 0, 170, Barg(5)),
        new ExchangerItem("e103", 0, 10, Barg(5)),
        new PumpItem("p101", 5e3, Barg(5)),
        new VesselItem("t101", 2.1, 23, Barg(5)),
        new TrayItem("t101_trays", 2.1, 32),
        new VesselItem("v101", 1.8, 6, Barg(5)) { IsHorizontal = true },
        new VesselItem("tower", 3, 30, Barg(20)),
        new ExchangerItem("large", 0, 800, Barg(5)),
        new ExchangerItem("huge", 0, 2400, Barg(5)),
        new CompressorItem("blower", 20e3),
        new QuotedItem("membrane", 123_456),
        new Sieve("sieve"),
    }.ToDictionary(item => item.Name);

    [Setting("The names of the items.")]
    public IReadOnlyList<string> Has { get; init; } = [];

    [Setting("The area of one more exchanger.", Dimension.Area)]
    public double? Area { get; init; }

    internal static Simulator Simulator { get; } = new ServiceCollection().AddProcessSim(options =>
    {
        options.PluginFolders.Clear();
        options.PluginFolders.Add(ProcessSimOptions.BuiltInPluginFolder);
        options.PluginAssemblies.Add(typeof(DeclaringUnit).Assembly);
    }).BuildServiceProvider().GetRequiredService<Simulator>();

    public override void Solve(UnitContext unit)
    {
        unit.Outlets[0] = unit.Feed;
        foreach (var name in Has)
            unit.AddEquipment(Items[name]);
        if (Area is { } area)
            unit.AddEquipment(new ExchangerItem("exchanger", 0, area, Barg(2)));
    }

    internal static Flowsheet With(string settings, string costs) => Simulator.Parse($$"""
        components: [water]
        properties: {type: AntoineRaoult}
        feeds: {feed: {flow: 1 mol/s, composition: {water: 1}, pressure: 1 atm, temperature: 300 K} }
        units: {plant: {type: DeclaringUnit, feed: feed, {{settings}} } }
        costs: { {{costs}} }
        """);

    private static double Barg(double gauge) => 101325 + (1e5 * gauge);

    private sealed record Sieve(string Name) : EquipmentItem(Name)
    {
        public override string Kind => "molecular sieve";
    }
}

[Plugin("Prices every item alike.")]
public sealed class FlatRate : CostModel
{
    [Setting("The price of an item.", Dimension.Money)]
    public double Each { get; init; } = 1000;

    public override EquipmentCost Price(string unit, EquipmentItem item) => new(Each) { Utility = new("sunlight", 1e3, 1e-9, 0) };
}
