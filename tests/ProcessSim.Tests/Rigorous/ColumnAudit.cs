using System.Globalization;
using static ProcessSim.Tests.Rigorous.AuditedStages;

namespace ProcessSim.Tests.Rigorous;

/// <summary>
/// Checks a solved column against the MESH equations, written here once more from what a user can see: the profile tables, the
/// streams and the results. It shares only the property model and its flash with the solver.
/// </summary>
internal sealed class ColumnAudit
{
    private readonly SurveyColumn column;
    private readonly FlowsheetResult result;
    private readonly Flash flash;
    private readonly AuditedStages main;
    private readonly AuditedStages[] strippers;
    private readonly int last;

    public ColumnAudit(SurveyColumn column, FlowsheetResult result)
    {
        (this.column, this.result, last) = (column, result, column.Stages - 1);
        flash = Methods.Flashes.For(Stream("column.distillate").State.Model);
        main = new(result.Table("column", "profile"), flash);
        strippers = [.. column.Strippers.Select((_, s) => new AuditedStages(result.Table("column", $"side{s}_profile"), flash))];
    }

    public int SteepestStage => 1 + Enumerable.Range(0, last).MaxBy(j => Math.Abs(main.T[j + 1] - main.T[j]));

    /// <summary>Whether a stage, the condensate or a decanter holds two liquids.</summary>
    public bool HasTwoLiquids => main.HasTwoLiquids || Stream("column.distillate").State.LiquidCount == 2
        || column.Decanters.Select((_, d) => Stream($"column.settled{d}").Flow).Any(flow => flow > 0);

    /// <summary>The largest error in any equation, relative to the flow of its own component, and which equation it is.</summary>
    public (double Error, string Where) Worst() =>
        Enumerable.Range(0, column.Stages).SelectMany(j => Balances(j).Concat(Equilibria(j)))
            .Concat(column.Condenser == "total" ? TotalCondenser() : VaporAtTheTop())
            .Concat(Bottom())
            .Concat(column.Strippers.SelectMany(Stripper))
            .Concat(column.Pumparounds.Select(Pumparound))
            .Concat(Specifications())
            .MaxBy(one => double.IsNaN(one.Error) ? double.PositiveInfinity : one.Error);

    /// <summary>A specification with the value that the column has.</summary>
    public SurveySpecification Actual(SurveySpecification wanted)
    {
        var i = Array.IndexOf(column.Components, wanted.Key);
        MaterialStream Product() => Stream($"column.{wanted.Setting.Split('_')[0]}");
        return wanted with
        {
            Value = wanted.Setting.Split('_') switch
            {
                ["reflux", _] => Number(wanted.Setting),
                [_, "flow"] => Product().Flow,
                [_, "composition"] => Product().Composition[i],
                [_, "recovery"] => Product().Flow * Product().Composition[i] / column.Feeds.Sum(feed => feed.Flows[i]),
                [_, "temperature"] => main.T[int.Parse(wanted.Key!, CultureInfo.InvariantCulture) - 1],
                _ => Number(wanted.Setting),
            },
        };
    }

    private static double Difference(double[] a, double[] b) => a.Zip(b, Relative).Max();

    private IEnumerable<(double Error, string Where)> Specifications() => column.Specifications.Select(wanted =>
    {
        var actual = Actual(wanted).Value;
        var isFraction = wanted.Key is not null && wanted.Unit == "";
        return (Math.Max(Relative(actual, wanted.Value), isFraction ? Relative(1 - actual, 1 - wanted.Value) : 0), wanted.Setting);
    });

    /// <summary>
    /// The top tray's vapor becomes the reflux, the distillate and what is decanted, which are liquids that have settled.
    /// </summary>
    private IEnumerable<(double Error, string Where)> TotalCondenser()
    {
        var (vapor, distillate) = (main.Vapor(0), Stream("column.distillate"));
        AuditedFlow[] liquids = [AuditedFlow.Of(distillate), Reflux(), .. Decanted(0)];
        var mixed = vapor.Z.Select((_, i) => liquids.Sum(one => one.Moles * one.Z[i]) / vapor.Moles).ToArray();
        yield return (Difference(mixed, vapor.Z), "the condenser's balances");
        var heat = liquids.Sum(one => one.Moles * one.Enthalpy) - (vapor.Moles * vapor.Enthalpy);
        yield return (Relative(Number("condenser_duty"), heat), "the condenser's duty");

        var settled = Settle(flash, mixed, distillate.State.Temperature, distillate.Pressure);
        yield return (Relative(heat, vapor.Moles * (settled.Enthalpy!.Value - vapor.Enthalpy)), "the condensate's enthalpy");
        foreach (var drawn in Decanted(0).Where(one => one.Moles > 0))
        {
            var whole = settled.Liquids[column.Decanters.First(one => one.Stage == 0).Liquid == "light_liquid" ? 0 : 1];
            yield return (Relative(drawn.Moles, whole.Fraction * vapor.Moles), "the decanted flow");
        }
    }

    private IEnumerable<(double Error, string Where)> VaporAtTheTop()
    {
        var vapor = Outlet(column.Condenser == "vented" ? "vent" : "distillate");
        var liquid = column.Condenser == "vented" ? Outlet("distillate") : main.Liquid(0) with { Moles = 0 };
        yield return (Math.Max(Difference(vapor.Z, main.Y[0]), Difference(liquid.Z, main.X[0])), "the top products' compositions");
        yield return (Relative(main.Vapor(0).Moles, vapor.Moles), "the top vapor's flow");
        if (column.Condenser != "none")
            yield return (Relative(Number("reflux_ratio"), main.Liquid(0).Moles / (vapor.Moles + liquid.Moles)), "the reflux ratio");
    }

    private IEnumerable<(double Error, string Where)> Bottom()
    {
        var (bottoms, liquid) = (Outlet("bottoms"), main.Liquid(last));
        yield return (Difference(bottoms.Z, liquid.Z), "the bottoms' composition");
        yield return (Relative(liquid.Moles, bottoms.Moles + Boilup().Moles), "the bottoms' flow");
        if (column.Reboiler == "partial")
            yield return (Relative(Number("boilup_ratio"), main.Vapor(last).Moles / liquid.Moles), "the boil-up ratio");
    }

    private IEnumerable<(double Error, string Where)> Balances(int j)
    {
        var stage = j + 1;
        AuditedFlow[] fed =
        [
            .. j == 0 ? new[] { Reflux() } : [], .. j == last ? new[] { Boilup() } : [],
            .. column.Feeds.Index().Where(feed => feed.Item.Stage == stage).Select(feed => AuditedFlow.Of(Stream($"feed{feed.Index}"))),
            .. column.Pumparounds.Index().Where(loop => loop.Item.To == stage).Select(loop => Returned(loop.Item, loop.Index)),
            .. column.Strippers.Index().Where(side => side.Item.To == stage).Select(side => strippers[side.Index].Vapor(0)),
        ];
        AuditedFlow[] drawn =
        [
            .. j == 0 && column.Condenser == "vented" ? new[] { Outlet("distillate") } : [], .. Decanted(stage),
            .. column.Draws.Where(draw => draw.Stage == stage)
                .Select(draw => (draw.Phase == Phase.Liquid ? main.Liquid(j) : main.Vapor(j)) with { Moles = draw.Flow }),
            .. column.Pumparounds.Where(loop => loop.From == stage).Select(loop => main.Liquid(j) with { Moles = loop.Flow }),
            .. column.Strippers.Index().Where(side => side.Item.From == stage).Select(side => StripperFeed(side.Item, side.Index)),
        ];
        var duty = (j == 0 && column.Condenser is "partial" or "vented" ? Number("condenser_duty") : 0)
            + (j == last && column.Reboiler == "partial" ? Number("reboiler_duty") : 0);
        return main.Balances(j, fed, drawn, duty);
    }

    private IEnumerable<(double Error, string Where)> Equilibria(int j)
    {
        var isTray = !(j == 0 && column.Condenser is "partial" or "vented") && (j < last || column.Reboiler == "total");
        var liquids = Decanted(j + 1).Select(drawn => drawn.Z).Prepend(main.X[j]);
        return liquids.SelectMany(x => main.Equilibria(j, x, isTray ? column.Efficiency : 1))
            .Append((Relative(main.P[j], column.Pressure + (column.PressureDrop * j / last)), $"pressure on stage {j + 1}"));
    }

    private IEnumerable<(double Error, string Where)> Stripper(SurveyStripper given, int s)
    {
        var (stages, product, duty) = (strippers[s], Outlet($"side{s}"), Number($"side_strippers.side{s}.reboiler_duty"));
        var water = Array.ConvertAll(column.Components, name => name == "water" ? 1.0 : 0);
        AuditedFlow[] steam = given.Heat == "steam_flow" ? [AuditedFlow.Of(new(given.Value, flash.DewPoint(water, stages.P[0])))] : [];
        var actual = given.Heat == "boilup_ratio" ? stages.Vapor(stages.Last).Moles / product.Moles : steam.Length > 0 ? given.Value : duty;
        IEnumerable<(double, string)> Stage(int j)
        {
            AuditedFlow[] fed = [.. j == 0 ? new[] { StripperFeed(given, s) } : [], .. j == stages.Last ? steam : []];
            return stages.Balances(j, fed, [], j == stages.Last ? duty : 0).Concat(stages.Equilibria(j, stages.X[j]));
        }

        return
        [
            .. Enumerable.Range(0, given.Stages).SelectMany(Stage),
            (Relative(actual, given.Value), $"{given.Heat} of side{s}"),
            (Relative(product.Moles, given.Flow) + Relative(product.Moles, stages.Liquid(stages.Last).Moles), $"the flow of side{s}"),
            (Difference(product.Z, stages.X[^1]) + Relative(stages.P[0], main.P[given.From - 1]), $"the product of side{s}"),
        ];
    }

    private (double Error, string Where) Pumparound(SurveyPumparound given, int p)
    {
        var (drawn, temperature) = (given.From - 1, Number($"pumparounds.loop{p}.return_temperature"));
        var enthalpy = flash.AtTP(main.X[drawn], temperature, main.P[drawn]).Enthalpy!.Value;
        var mismatch = Math.Abs(enthalpy - Returned(given, p).Enthalpy) / (100 * PropertyModel.GasConstant * temperature);
        return (mismatch + Relative(Number($"pumparounds.loop{p}.{given.Heat}"), given.Value), $"{given.Heat} of loop{p}");
    }

    private AuditedFlow Returned(SurveyPumparound loop, int p)
    {
        var drawn = main.Liquid(loop.From - 1);
        return drawn with { Moles = loop.Flow, Enthalpy = drawn.Enthalpy + (Number($"pumparounds.loop{p}.duty") / loop.Flow) };
    }

    private AuditedFlow StripperFeed(SurveyStripper stripper, int s) =>
        main.Liquid(stripper.From - 1) with { Moles = Number($"side_strippers.side{s}.draw_flow") };

    private IEnumerable<AuditedFlow> Decanted(int stage) =>
        column.Decanters.Index().Where(one => one.Item.Stage == stage).Select(one => Outlet($"settled{one.Index}"));

    private AuditedFlow Reflux()
    {
        var distillate = Outlet("distillate");
        return distillate with { Moles = column.Condenser == "total" ? Number("reflux_ratio") * distillate.Moles : 0 };
    }

    private AuditedFlow Boilup()
    {
        if (column.Reboiler != "total")
            return new(0, main.X[last], 0);
        var moles = Number("boilup_ratio") * Stream("column.bottoms").Flow;
        return new(moles, main.X[last], main.Liquid(last).Enthalpy + (Number("reboiler_duty") / moles));
    }

    private AuditedFlow Outlet(string name) => AuditedFlow.Of(Stream($"column.{name}"));

    private MaterialStream Stream(string name) => result.Streams.First(stream => stream.Name == name).Stream!;

    private double Number(string key) => (double)result.Units[0].Values.First(value => value.Key == key).Value!;
}
