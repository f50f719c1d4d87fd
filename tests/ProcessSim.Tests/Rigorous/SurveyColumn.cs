using System.Globalization;
using System.Text;

namespace ProcessSim.Tests.Rigorous;

/// <summary>A feed in mol/s, at a vapor fraction or else at a temperature in K.</summary>
internal sealed record SurveyFeed(int Stage, double[] Flows, double? VaporFraction, double Temperature = 0);

internal sealed record SurveyDraw(int Stage, Phase Phase, double Flow);

/// <summary>A draw of all of one liquid. Stage 0 is a total condenser.</summary>
internal sealed record SurveyDecanter(int Stage, string Liquid);

/// <summary>Its <paramref name="Heat"/> is the key <c>duty</c> or <c>return_temperature</c>.</summary>
internal sealed record SurveyPumparound(int From, int To, double Flow, string Heat, double Value);

/// <summary>Its <paramref name="Heat"/> is the key <c>boilup_ratio</c>, <c>reboiler_duty</c> or <c>steam_flow</c>.</summary>
internal sealed record SurveyStripper(int From, int To, int Stages, double Flow, string Heat, double Value);

/// <summary>A setting in SI, such as <c>distillate_composition</c> with the key <c>benzene</c>.</summary>
internal sealed record SurveySpecification(string Setting, double Value, string? Key = null, string Unit = "");

/// <summary>A column of the survey, in SI, which can write its own flowsheet.</summary>
internal sealed record SurveyColumn(string Package, string[] Components, double Pressure, int Stages, SurveyFeed[] Feeds)
{
    public string Condenser { get; init; } = "total";

    public string Reboiler { get; init; } = "partial";

    public double PressureDrop { get; init; }

    public double Efficiency { get; init; } = 1;

    public SurveyDraw[] Draws { get; init; } = [];

    public SurveyDecanter[] Decanters { get; init; } = [];

    public SurveyPumparound[] Pumparounds { get; init; } = [];

    public SurveyStripper[] Strippers { get; init; } = [];

    /// <summary>Of the reflux, in K.</summary>
    public double Subcooling { get; init; }

    /// <summary>The items of the package's <c>pairs</c>.</summary>
    public string Pairs { get; init; } = "";

    public SurveySpecification[] Specifications { get; init; } = [];

    /// <summary>The usual kij of hydrocarbons with water, the last component.</summary>
    public static string WaterPairs(string[] components) =>
        string.Join(", ", components[..^1].Select(name => $"{{components: [{name}, water], kij: 0.5}}"));

    public string Yaml()
    {
        var (text, plain) = (new StringBuilder(), CultureInfo.InvariantCulture);
        var pairs = Pairs == "" ? "" : $", pairs: [{Pairs}]";
        text.AppendLine(plain, $"components: [{string.Join(", ", Components)}]\nproperties: {{type: {Package}{pairs}}}\nfeeds:");
        foreach (var (f, feed) in Feeds.Index())
        {
            var flows = feed.Flows.Index().Where(one => one.Item > 0)
                .Select(one => string.Create(plain, $"{Components[one.Index]}: {one.Item} mol/s"));
            var condition = feed.VaporFraction is { } share ? string.Create(plain, $"vapor_fraction: {share}")
                : string.Create(plain, $"temperature: {feed.Temperature} K");
            text.AppendLine(plain, $"  feed{f}:\n    flows: {{{string.Join(", ", flows)}}}");
            text.AppendLine(plain, $"    pressure: {Pressure + PressureDrop} Pa\n    {condition}");
        }

        text.AppendLine(plain, $"""
            units:
              column:
                type: RigorousColumn
                feed: [{string.Join(", ", Feeds.Select((_, f) => $"feed{f}"))}]
                feed_stage: [{string.Join(", ", Feeds.Select(feed => feed.Stage))}]
                stages: {Stages}
                pressure: {Pressure} Pa
                pressure_drop: {PressureDrop} Pa
                condenser: {Condenser}
                reboiler: {Reboiler}
                murphree_vapor: {Efficiency}
            """);
        foreach (var same in Specifications.GroupBy(one => one.Setting))
        {
            var values = string.Join(
                ", ",
                same.Select(one => string.Create(plain, $"{(one.Key is null ? "" : $"{one.Key}: ")}{one.Value} {one.Unit}")));
            text.AppendLine(plain, $"    {same.Key}: {(same.First().Key is null ? values : $"{{{values}}}")}");
        }

        text.Append(Subcooling > 0 ? string.Create(plain, $"    reflux_subcooling: {Subcooling} K\n") : "");
        AppendSides(text, plain);
        return text.ToString();
    }

    private static string UnitOf(string key) => key switch
    {
        "return_temperature" => "K",
        "steam_flow" => "mol/s",
        "boilup_ratio" => "",
        _ => "W",
    };

    private void AppendSides(StringBuilder text, CultureInfo plain)
    {
        text.Append(Draws.Length + Decanters.Length > 0 ? "    side_draws:\n" : "");
        foreach (var (d, draw) in Draws.Index())
            text.AppendLine(plain, $"      draw{d}: {{stage: {draw.Stage}, phase: {draw.Phase}, flow: {draw.Flow} mol/s}}");
        foreach (var (d, (stage, liquid)) in Decanters.Index())
            text.AppendLine(plain, $"      settled{d}: {{stage: {(stage == 0 ? "condenser" : stage)}, phase: {liquid}}}");
        text.Append(Pumparounds.Length > 0 ? "    pumparounds:\n" : "");
        foreach (var (p, (from, to, flow, heat, value)) in Pumparounds.Index())
            text.AppendLine(plain, $"      loop{p}: {{from: {from}, to: {to}, flow: {flow} mol/s, {heat}: {value} {UnitOf(heat)}}}");
        text.Append(Strippers.Length > 0 ? "    side_strippers:\n" : "");
        foreach (var (s, (from, to, stages, flow, heat, value)) in Strippers.Index())
        {
            text.AppendLine(
                plain, $"      side{s}: {{from: {from}, to: {to}, stages: {stages}, flow: {flow} mol/s, {heat}: {value} {UnitOf(heat)}}}");
        }
    }
}
