using static ProcessSim.Tests.Equipment.Plants;

namespace ProcessSim.Tests.Equipment;

/// <summary>Limiting cases that hold whatever the property package.</summary>
public sealed class EveryPackageTests
{
    private const string Pair = "components: [methanol, water]";

    private static readonly string[] WithHeat =
    [
        "{type: AntoineRaoult}",
        "{type: Nrtl}",
        $"{{type: Wilson, pairs: [{{{Pair}, a_ij: -0.8, b_ij: -50 K, a_ji: 0.8, b_ji: -240 K}}]}}",
        $"{{type: PengRobinson, pairs: [{{{Pair}, kij: -0.08}}]}}",
        $"{{type: SoaveRedlichKwong, pairs: [{{{Pair}, kij: -0.08}}]}}",
    ];

    private static readonly string[] Others =
    [
        "{type: ConstantAlpha, alpha: 3}",
        "{type: ConstantAlpha, alpha: 3, latent_heat: 38 kJ/mol}",
        "{type: ConstantAlpha, alpha: 3, reference: water}",
        """{type: Tabulated, pressure: 1 atm, table: "x,y\n0.1,0.418\n0.3,0.665\n0.6,0.825"}""",
        """{type: Tabulated, pressure: 1 atm, table: "x,y,T [degC]\n0,0,100\n0.1,0.418,87.7\n0.6,0.825,71.2\n1,1,64.5"}""",
    ];

    public static TheoryData<string> Thermal => [.. WithHeat];

    public static TheoryData<string> All => [.. WithHeat, .. Others];

    [Theory]
    [MemberData(nameof(All))]
    public void Dividing_and_joining_again_changes_nothing(string package)
    {
        var result = Solve(package, "vapor_fraction: 0.4", """
            tee: {type: Splitter, feed: feed, fractions: {a: 0.2, b: rest}, flows: {c: 3 mol/s}},
            sieve: {type: ComponentSeparator, feed: tee.b, fractions: {methanol: 1, water: 1}},
            valve: {type: Valve, feed: tee.a, pressure_drop: 0},
            mixer: {type: Mixer, feed: [valve.out, sieve.top, sieve.bottom, tee.c]}
            """);

        Assert.Equal(5, result.Number("tee.b.flow"), 12);
        Assert.Equal(10, result.Number("mixer.out.flow"), 12);
        Assert.Equal(0.4, result.Number("mixer.out.vapor_fraction"), 7);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_heater_is_a_drum_with_one_outlet(string package)
    {
        var result = Solve(package, "vapor_fraction: 0", """
            tee: {type: Splitter, feed: feed, fractions: {a: 0.5, b: 0.5}},
            pump: {type: Pump, feed: tee.a, pressure_rise: 0},
            heater: {type: Heater, feed: pump.out, vapor_fraction: 0.3},
            drum: {type: FlashDrum, feed: tee.b, pressure_drop: 0, vapor_fraction: 0.3}
            """);

        Assert.Equal(result.Stream("drum.vapor").Composition[0], result.Stream("heater.out").State.Y[0], 9);
        Assert.Equal(Duty("drum"), Duty("heater"));

        double? Duty(string unit) =>
            result.Units.Single(u => u.Name == unit).Values.Single(v => v.Key == "duty").Value is double duty
            ? Math.Round(duty, 3)
            : null;
    }

    [Theory]
    [MemberData(nameof(Thermal))]
    public void An_ideal_expander_undoes_an_ideal_compressor(string package)
    {
        var result = Solve(package, "temperature: 400 K", """
            up: {type: Compressor, feed: feed, pressure_ratio: 3, efficiency: 1},
            down: {type: Expander, feed: up.out, pressure: 1 atm, efficiency: 1}
            """);

        Assert.InRange(result.Number("up.temperature"), 480, 510);
        Assert.Equal(400, result.Number("down.temperature"), 5);
        Assert.Equal(-result.Number("up.power"), result.Number("down.power"), 1e-2);
    }

    [Theory]
    [MemberData(nameof(Thermal))]
    public void A_valve_turns_a_pumps_work_into_heat(string package)
    {
        var result = Solve(package, "temperature: 300 K", """
            pump: {type: Pump, feed: feed, pressure: 50 bar},
            valve: {type: Valve, feed: pump.out, pressure: 1 atm},
            cooler: {type: Heater, feed: valve.out, temperature: 300 K}
            """);

        // Half methanol at 40.8 and half water at 18.1 cm³/mol.
        Assert.Equal(10 * 29.45e-6 * (50e5 - 101325) / 0.75, result.Number("pump.power"), 10.0);
        Assert.Equal(-result.Number("pump.power"), result.Number("cooler.duty"), 1e-2);
    }

    [Theory]
    [MemberData(nameof(Thermal))]
    public void An_exchangers_results_lead_back_to_it_as_specifications(string package)
    {
        FlowsheetResult With(string key, string value) => Solve(package, "temperature: 300 K", $$"""
            tee: {type: Splitter, feed: feed, fractions: {a: 0.3, b: rest} },
            boiler: {type: Heater, feed: tee.a, temperature: 450 K},
            hx: {type: HeatExchanger, hot: boiler.out, cold: tee.b, {{key}}: {{value}} }
            """);

        var design = With("hot_outlet_vapor_fraction", "0.6");
        (string, string)[] others = [("ua", "W/K"), ("min_approach", "K"), ("hot_outlet_temperature", "K"), ("duty", "W")];
        foreach (var (key, unit) in others)
        {
            var rated = With(key, FormattableString.Invariant($"{design.Number($"hx.{key}"):R} {unit}"));
            Assert.Equal(0.6, rated.Number("hx.hot.vapor_fraction"), 6);
        }
    }

    private static FlowsheetResult Solve(string package, string state, string units) => Sim.Solve(Flowsheet(
        $"{Pair}\nproperties: {package}",
        $"feed: {{flows: {{methanol: 5 mol/s, water: 5 mol/s}}, pressure: 1 atm, {state}}}",
        units.ReplaceLineEndings(" ")));
}
