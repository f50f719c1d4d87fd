using System.Globalization;

namespace ProcessSim.Tests.Rigorous;

/// <summary>
/// Checks a solved column against the MESH equations, written here once more from what a user can see: the table
/// <c>profile</c>, the streams and the results. It shares only the property model with the solver.
/// </summary>
internal sealed class ColumnAudit
{
    /// <summary>Results show less than 1e-100 as zero, so equations among flows not far above that cannot be checked.</summary>
    private const double Unseen = 1e-85;

    private readonly SurveyColumn column;
    private readonly FlowsheetResult result;
    private readonly PropertyModel model;
    private readonly double[] t, p, liquid, vapor;
    private readonly double[][] x, y;
    private readonly int last;

    public ColumnAudit(SurveyColumn column, FlowsheetResult result)
    {
        (this.column, this.result, last) = (column, result, column.Stages - 1);
        model = Stream("column.distillate").State.Model;
        var table = result.Units[0].Tables[0].Columns.ToDictionary(
            one => one.Name, one => one.Values.Select(value => value!.Value).ToArray());
        (t, p, liquid, vapor) = (table["temperature"], table["pressure"], table["liquid_flow"], table["vapor_flow"]);
        double[][] Rows(string symbol) =>
            [.. t.Select((_, j) => Array.ConvertAll(column.Components, name => table[$"{symbol}.{name}"][j]))];
        (x, y) = (Rows("x"), Rows("y"));
    }

    public int SteepestStage => 1 + Enumerable.Range(0, last).MaxBy(j => Math.Abs(t[j + 1] - t[j]));

    /// <summary>The largest error in any equation, relative to the flow of its own component, and which equation it is.</summary>
    public (double Error, string Where) Worst() =>
        Enumerable.Range(0, column.Stages).SelectMany(j => Balances(j).Concat(Equilibria(j))).Concat(Ends())
            .Concat(Specifications())
            .MaxBy(one => double.IsNaN(one.Error) ? double.PositiveInfinity : one.Error);

    /// <summary>A specification with the value that the column has.</summary>
    public SurveySpecification Actual(SurveySpecification wanted)
    {
        var i = Array.IndexOf(column.Components, wanted.Key);
        MaterialStream Product() => Stream($"column.{wanted.Setting.Split('_')[0]}");
        return wanted with
        {
            Value = wanted.Setting.Split('_')[1] switch
            {
                "flow" => Product().Flow,
                "composition" => Product().Composition[i],
                "recovery" => Product().Flow * Product().Composition[i] / column.Feeds.Sum(feed => feed.Flows[i]),
                "temperature" => t[int.Parse(wanted.Key!, CultureInfo.InvariantCulture) - 1],
                _ => Number(wanted.Setting),
            },
        };
    }

    private static double Relative(double a, double b) => Math.Abs(a - b) / (Math.Max(Math.Abs(a), Math.Abs(b)) + Unseen);

    private static Flow Of(MaterialStream stream) => new(stream.Flow, stream.Composition.ToArray(), stream.Enthalpy!.Value);

    private IEnumerable<(double Error, string Where)> Specifications() => column.Specifications.Select(wanted =>
    {
        var actual = Actual(wanted).Value;
        var isFraction = wanted.Key is not null && wanted.Unit == "";
        return (Math.Max(Relative(actual, wanted.Value), isFraction ? Relative(1 - actual, 1 - wanted.Value) : 0),
            wanted.Setting);
    });

    /// <summary>The products are the end stages' phases, and a total condenser's duty is what it takes to condense.</summary>
    private IEnumerable<(double Error, string Where)> Ends()
    {
        var (top, bottom) = (Of(Stream("column.distillate")), Of(Stream("column.bottoms")));
        yield return (top.Z.Zip(y[0], Relative).Concat(bottom.Z.Zip(x[last], Relative)).Max(), "the products' compositions");
        yield return (Relative(vapor[0], top.Moles + Reflux().Moles), "the distillate's flow");
        yield return (Relative(liquid[last], bottom.Moles + Boilup().Moles), "the bottoms' flow");
        if (column.Condenser == "total")
        {
            yield return (Relative(Number("condenser_duty"), vapor[0] * (top.Enthalpy - Vapor(0).Enthalpy)),
                "the condenser's duty");
        }

        if (column.Condenser == "partial")
            yield return (Relative(Number("reflux_ratio"), liquid[0] / vapor[0]), "the reflux ratio");
        if (column.Reboiler == "partial")
            yield return (Relative(Number("boilup_ratio"), vapor[last] / liquid[last]), "the boil-up ratio");
    }

    private IEnumerable<(double Error, string Where)> Balances(int j)
    {
        Flow[] entering =
        [
            j > 0 ? Liquid(j - 1) : Reflux(), j < last ? Vapor(j + 1) : Boilup(),
            .. column.Feeds.Index().Where(feed => feed.Item.Stage == j + 1).Select(feed => Of(Stream($"feed{feed.Index}"))),
        ];
        Flow[] leaving =
        [
            Liquid(j), Vapor(j),
            .. column.Draws.Where(draw => draw.Stage == j + 1)
                .Select(draw => (draw.Phase == Phase.Liquid ? Liquid(j) : Vapor(j)) with { Moles = draw.Flow }),
        ];
        foreach (var (i, name) in column.Components.Index())
        {
            yield return (Relative(entering.Sum(s => s.Moles * s.Z[i]), leaving.Sum(s => s.Moles * s.Z[i])),
                $"{name} on stage {j + 1}");
        }

        var duty = (j == 0 && column.Condenser == "partial" ? Number("condenser_duty") : 0)
            + (j == last && column.Reboiler == "partial" ? Number("reboiler_duty") : 0);
        var heat = entering.Sum(s => s.Moles * s.Enthalpy) + duty - leaving.Sum(s => s.Moles * s.Enthalpy);
        yield return (Math.Abs(heat) / leaving.Sum(s => s.Moles * (Math.Abs(s.Enthalpy) + (PropertyModel.GasConstant * t[j]))),
            $"heat on stage {j + 1}");
    }

    private IEnumerable<(double Error, string Where)> Equilibria(int j)
    {
        double[] inLiquid = new double[x[j].Length], inVapor = new double[x[j].Length];
        model.LnFugacity(Phase.Liquid, t[j], p[j], x[j], inLiquid);
        model.LnFugacity(Phase.Vapor, t[j], p[j], y[j], inVapor);
        var isTray = !(j == 0 && column.Condenser == "partial") && (j < last || column.Reboiler == "total");
        var (efficiency, below) = (isTray ? column.Efficiency : 1, j < last ? y[j + 1] : x[j]);
        foreach (var (i, name) in column.Components.Index())
        {
            var reached = (efficiency * Math.Exp(inLiquid[i] - inVapor[i]) * x[j][i]) + ((1 - efficiency) * below[i]);
            yield return (Relative(y[j][i], reached), $"equilibrium of {name} on stage {j + 1}");
        }

        yield return (Math.Abs(x[j].Sum() - 1) + Math.Abs(y[j].Sum() - 1), $"sums on stage {j + 1}");
        yield return (Relative(p[j], column.Pressure + (column.PressureDrop * j / last)), $"pressure on stage {j + 1}");
        var distinct = model.Density(Phase.Liquid, t[j], p[j], x[j]) > 1.2 * model.Density(Phase.Vapor, t[j], p[j], y[j]);
        yield return (distinct ? 0 : 1, $"two phases on stage {j + 1}");
    }

    private Flow Liquid(int j) => new(liquid[j], x[j], model.Enthalpy(Phase.Liquid, t[j], p[j], x[j]));

    private Flow Vapor(int j) => new(vapor[j], y[j], model.Enthalpy(Phase.Vapor, t[j], p[j], y[j]));

    private Flow Reflux()
    {
        var distillate = Of(Stream("column.distillate"));
        return distillate with { Moles = column.Condenser == "total" ? Number("reflux_ratio") * distillate.Moles : 0 };
    }

    private Flow Boilup()
    {
        if (column.Reboiler != "total")
            return new(0, x[last], 0);
        var moles = Number("boilup_ratio") * Stream("column.bottoms").Flow;
        return new(moles, x[last], Liquid(last).Enthalpy + (Number("reboiler_duty") / moles));
    }

    private MaterialStream Stream(string name) => result.Streams.First(stream => stream.Name == name).Stream!;

    private double Number(string key) => (double)result.Units[0].Values.First(value => value.Key == key).Value!;

    private sealed record Flow(double Moles, double[] Z, double Enthalpy);
}
