using System.Text.RegularExpressions;

namespace ProcessSim.Tests.Rigorous;

/// <summary>A rated column, asked for its own products in another way.</summary>
/// <param name="Seed">Makes the column.</param>
/// <param name="Kind">Its property package.</param>
/// <param name="Question">What was left free.</param>
/// <param name="Yaml">The request.</param>
/// <param name="Result">The answer.</param>
/// <param name="Fault">What is wrong with the answer, or null.</param>
internal sealed partial record RoundTrip(int Seed, string Kind, string Question, string Yaml, FlowsheetResult Result, string? Fault)
{
    /// <summary>More reflux than the rated column's by this share is rounding, on a margin that is nearly flat.</summary>
    private const double SameReflux = 1e-3;

    /// <summary>Whether the answer is wrong, or calls the request impossible.</summary>
    public bool IsFalse =>
        Fault?.StartsWith("wrong", StringComparison.Ordinal) == true || Result.Errors.Any(error => error.Code != "not-converged");

    /// <summary>Rates a random column, and asks for its products with the reflux, the feed stages too, or the stages left free.</summary>
    public static IEnumerable<RoundTrip> Of(int seed)
    {
        var generator = new RoundTripGenerator(seed);
        return Of(seed, generator, generator.Next());
    }

    /// <summary>The same for a column of the survey of ratings, with its traces, exact cuts and feeds on any stage.</summary>
    public static IEnumerable<RoundTrip> OfAwkward(int seed)
    {
        var column = new ColumnGenerator(seed).Next() with { Efficiency = 1, Draws = [] };
        return column is { Specifications.Length: 2, Stages: <= 60, Components.Length: <= 8 } ? Of(seed, new(seed), column) : [];
    }

    public override string ToString() => $"seed {Seed}, {Kind}, {Question}: {Fault}";

    private static IEnumerable<RoundTrip> Of(int seed, RoundTripGenerator generator, SurveyColumn rated)
    {
        var result = Sim.Run(rated.Yaml());
        if (result.Status != SolveStatus.Solved)
            yield break;
        var (products, reflux) = (generator.Products(rated, new(rated, result)), rated.Specifications[0]);
        if (Array.Exists(products, one => one.Value < 1e-12))
            yield break;

        RoundTrip Ask(string question, string yaml)
        {
            var answer = Sim.Run(yaml);
            var fault = answer.Status == SolveStatus.Solved ? Judge(rated, products, answer) : $"{answer.Errors[0]}";
            return new(seed, rated.Package, question, yaml, answer, fault);
        }

        var restated = (rated with { Specifications = products }).Yaml();
        yield return Ask("reflux", restated);
        yield return Ask("feed stage", FeedStageAndEfficiency().Replace(restated, ""));
        var design = (rated with { Specifications = [reflux, .. products] }).Yaml();
        yield return Ask("design", Stages().Replace(FeedStageAndEfficiency().Replace(design, ""), ""));
    }

    /// <summary>The answer must hold every stage's equations, make the products, and need no more than the rated column.</summary>
    private static string? Judge(SurveyColumn rated, SurveySpecification[] products, FlowsheetResult answer)
    {
        var (stages, reflux) = ((int)answer.Number("column.stages"), answer.Number("column.reflux_ratio"));
        int FeedStage(int f) => (int)answer.Number($"column.feed_stage.{f + 1}");
        var found = rated with
        {
            Stages = stages,
            Feeds = [.. rated.Feeds.Select((feed, f) => feed with { Stage = FeedStage(f) })],
            Specifications = [],
        };
        var audit = new ColumnAudit(found, answer);
        if (stages > 1 && audit.Worst() is { Error: not < SurveyRun.Tolerance } worst)
            return $"wrong: {worst.Where} is off by {worst.Error:g2}";

        // Every specification is of a loss, an impurity or a flow, so less is better. A fraction above the feed's may be a purity.
        double Fed(string name) => rated.Feeds.Sum(feed => feed.Flows[Array.IndexOf(rated.Components, name)]);
        bool IsEnriched(SurveySpecification one) =>
            one.Setting.EndsWith("composition", StringComparison.Ordinal) && one.Value > Fed(one.Key!) / rated.Components.Sum(Fed);
        if (Array.Find(products, one => audit.Actual(one).Value > one.Value * (1 + 1e-6) && !IsEnriched(one)) is { } missed)
            return $"wrong: {missed.Setting} is {audit.Actual(missed).Value}, not {missed.Value}";
        var ratedReflux = rated.Specifications[0].Value;
        if (stages > rated.Stages || reflux > ratedReflux * (1 + SameReflux))
            return $"{stages} stages at {reflux:g6}, where {rated.Stages} do it at {ratedReflux:g6}";
        return answer.Read("column.min_reflux").Value as double? > reflux * (1 + 1e-12) ? "wrong: min_reflux is too high" : null;
    }

    [GeneratedRegex(@"    (feed_stage|murphree_vapor):.*\n")]
    private static partial Regex FeedStageAndEfficiency();

    [GeneratedRegex(@"    stages:.*\n")]
    private static partial Regex Stages();
}
