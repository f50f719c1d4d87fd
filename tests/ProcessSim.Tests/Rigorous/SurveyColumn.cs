using System.Globalization;
using System.Text;

namespace ProcessSim.Tests.Rigorous;

/// <summary>A feed in mol/s, at a vapor fraction or else at a temperature in K.</summary>
internal sealed record SurveyFeed(int Stage, double[] Flows, double? VaporFraction, double Temperature = 0);

internal sealed record SurveyDraw(int Stage, Phase Phase, double Flow);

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

    public SurveySpecification[] Specifications { get; init; } = [];

    public string Yaml()
    {
        var (text, plain) = (new StringBuilder(), CultureInfo.InvariantCulture);
        text.AppendLine(plain, $"components: [{string.Join(", ", Components)}]\nproperties: {{type: {Package}}}\nfeeds:");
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

        text.Append(Draws.Length > 0 ? "    side_draws:\n" : "");
        foreach (var (d, draw) in Draws.Index())
            text.AppendLine(plain, $"      draw{d}: {{stage: {draw.Stage}, phase: {draw.Phase}, flow: {draw.Flow} mol/s}}");
        return text.ToString();
    }
}
