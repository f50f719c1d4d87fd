namespace ProcessSim.Units.Control;

/// <summary>
/// The signals of a column, named as in the table <c>response</c>. What the column or its model lacks is left out.
/// </summary>
internal sealed class Signals(ColumnDynamics column)
{
    private readonly Plant plant = column.Plant;
    private readonly SteadyColumn steady = column.Plant.Steady;
    private readonly Variables variables = column.Variables;
    private readonly StageBalances stages = column.Stages;

    /// <summary>Every column of the table. The stages must be loaded with the state that is read.</summary>
    public IEnumerable<Signal> All =>
    [
        .. Conditions(), .. Flows(), .. Composition(steady.Distillate, "distillate"), .. Composition(steady.Bottoms, "bottoms"),
        .. Duties(), .. Cooling(), .. Feed(), .. SideDraws(),
        .. EachComponent(
            "inventory", Dimension.Amount, i => (_, _) => Enumerable.Range(0, plant.Sump + 1).Sum(j => stages[j].Inventory(i))),
    ];

    /// <summary>What the loops are judged by and the charts show. These need no properties.</summary>
    public IEnumerable<Signal> Watched =>
    [
        .. Conditions(), .. Flows(), .. Cooling(),
        new("distillate", Dimension.Fraction, (_, u) => Fraction(u, steady.Distillate, column.Sensor.LightKey)),
        new("bottoms", Dimension.Fraction, (_, u) => Fraction(u, steady.Bottoms, column.Sensor.LightKey)),
        .. column.Loops.SelectMany(Of),
    ];

    /// <summary>A mole fraction in a product. A total reboiler or a steam inlet only passes on the sump's liquid.</summary>
    public double Fraction(double[] u, Product product, int component) => Math.Clamp(
        product.Stage > plant.Sump || product.Phase == Phase.Liquid
            ? variables.LiquidFraction(u, Math.Min(product.Stage, plant.Sump), component)
            : u[variables.Fraction(product.Stage, component)],
        0, 1);

    private IEnumerable<Signal> Of(Loop loop) =>
    [
        new($"{loop.Name}.error", Dimension.None, (time, u) => column.Controlled(loop, u) - loop.Setpoint.At(time)),
        new($"{loop.Name}.demand", Dimension.None, (time, u) => loop.Demand(time, u, u[variables.Reset(loop.Valve)])),
    ];

    private IEnumerable<Signal> Conditions()
    {
        Signal Setpoint(string name, Dimension dimension, Loop loop) =>
            new($"{name}_setpoint", dimension, (time, _) => loop.Setpoint.At(time));

        if (steady.Model.HasTemperature)
            yield return new("temperature", Dimension.Temperature, (_, u) => u[variables.Temperature(column.Sensor.Stage)]);
        if (column.Sensor.Kind == SensorKind.Analyzer)
            yield return new("analyzer", Dimension.Fraction, (_, u) => column.Sensor.Read(u));
        yield return new("pressure", Dimension.Pressure, (_, u) => u[variables.Pressure]);
        foreach (var loop in column.Loops.OrderByDescending(loop => loop.Kind))
        {
            yield return loop.Kind switch
            {
                LoopKind.Temperature => Setpoint("temperature", Dimension.Temperature, loop),
                LoopKind.Analyzer => Setpoint("analyzer", Dimension.Fraction, loop),
                LoopKind.Pressure => Setpoint("pressure", Dimension.Pressure, loop),
                _ => new(
                    loop.Kind == LoopKind.Drum ? "drum_level" : "sump_level", Dimension.Fraction, (_, u) => loop.Reading.Of(u)),
            };
        }
    }

    private IEnumerable<Signal> Flows()
    {
        Signal Flow(string name, Func<double[], double> read) =>
            new($"{name}_flow", Dimension.MolarFlow, (_, u) => Math.Max(read(u), 0));

        yield return new("feed_flow", Dimension.MolarFlow, (time, _) => column.Scenario.Feeds.Sum(feed => feed.Flow.At(time)));
        yield return Flow("distillate", u => u[variables.VaporFlow(0)]);
        yield return Flow("bottoms", stages.Bottoms);
        if (steady.HasCondenser)
            yield return Flow("reflux", stages.Reflux);
        if (steady.HasReboiler)
            yield return Flow("boilup", u => u[variables.VaporFlow(steady.Last)]);
    }

    private IEnumerable<Signal> Duties()
    {
        if (steady.Model.HasEnthalpy && steady.HasCondenser)
            yield return new("condenser_duty", Dimension.Power, (_, u) => -u[variables.Cooling]);
        if (steady.Model.HasEnthalpy && steady.HasReboiler && !steady.HasSteam)
            yield return new("reboiler_duty", Dimension.Power, (_, u) => stages.Heating(u));
    }

    private IEnumerable<Signal> Cooling()
    {
        var (valve, shell) = (variables.Flow(Valve.Cooling), variables.Shell);
        Signal Share(string name, Func<double[], double> read) =>
            new(name, Dimension.Fraction, (_, u) => Math.Clamp(read(u), 0, 1));

        Signal coolant = new("coolant_temperature", Dimension.Temperature, (time, _) => column.Scenario.Coolant.At(time));
        return plant.Condenser switch
        {
            null => [],
            BypassedCondenser flooded =>
                [coolant, Share("bypass", u => flooded.Bypass(u[valve], u[shell])), Share("exposed_area", u => u[shell])],
            BlanketedCondenser =>
            [
                coolant, Share("make_up_valve", u => 1 - (u[valve] / 2)), Share("vent_valve", u => u[valve] / 2),
                Share("exposed_area", u => BlanketedCondenser.ExposedArea(u[shell], u[variables.Pressure] / plant.Pressure)),
            ],
            _ => [coolant, new("relative_coolant_flow", Dimension.None, (_, u) => Math.Max(u[valve], 0))],
        };
    }

    /// <summary>The mole fractions of all the feeds together; while none flows, their mean.</summary>
    private IEnumerable<Signal> Feed() => EachComponent("feed", Dimension.Fraction, i => (time, _) =>
    {
        var (feeds, index) = (column.Scenario.Feeds, plant.Components[i].Index);
        var total = feeds.Sum(feed => feed.Flow.At(time));
        return feeds.Sum(feed => feed.Fractions[index].At(time) * (total > 0 ? feed.Flow.At(time) / total : 1.0 / feeds.Length));
    });

    private IEnumerable<Signal> SideDraws() => steady.SideDraws.SelectMany(
        draw => Composition(draw, $"side_draw.{draw.Name}")
            .Prepend(new($"side_draw_flow.{draw.Name}", Dimension.MolarFlow, (_, _) => stages[draw.Stage].Flow(draw))));

    private IEnumerable<Signal> Composition(Product product, string name) =>
        EachComponent(name, Dimension.Fraction, i => (_, u) => Fraction(u, product, i));

    /// <summary>One signal for each of the flowsheet's components, which is zero for those that never enter the column.</summary>
    private IEnumerable<Signal> EachComponent(string name, Dimension dimension, Func<int, Func<double, double[], double>> read) =>
        steady.Model.Components.Select(
            c => new Signal(
                $"{name}.{c.Name}", dimension, Array.IndexOf(plant.Components, c) is >= 0 and var i ? read(i) : (_, _) => 0));
}
