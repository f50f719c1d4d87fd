using System.Globalization;

namespace ProcessSim.Testing;

/// <summary>The checks of units. The engine itself checks the balances in each of these solves.</summary>
/// <param name="flowsheet">The flowsheet.</param>
/// <param name="first">Its first solve, which succeeded.</param>
internal sealed class UnitConformance(Flowsheet flowsheet, FlowsheetResult first)
{
    private const int Threads = 4, Rounds = 3;
    private const string KeepNothing = "Keep nothing in a unit's fields; use UnitContext.Memory.";

    public IEnumerable<string> Failures() => Repeated().Concat(Emptied()).Concat(Concurrent());

    /// <summary>Everything that a solve reports, with numbers to their last bit.</summary>
    private static List<string> Answer(FlowsheetResult result)
    {
        static string Text(object? value) => value switch
        {
            object?[] list => $"[{string.Join(", ", list.Select(Text))}]",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

        static object?[] Numbers(MaterialStream? stream) => stream is null ? []
            : [stream.Flow, stream.Temperature, stream.Pressure, stream.VaporFraction, .. stream.Composition.ToArray().Cast<object>()];

        return
        [
            .. result.Errors.Select(error => error.ToString()),
            .. result.Units.SelectMany(unit => unit.Values.Select(value => $"{unit.Name}.{value.Key} = {Text(value.Value)}")),
            .. result.Streams.Select(named => $"{named.Name} = {Text(Numbers(named.Stream))}"),
            .. from unit in result.Units
               from table in unit.Tables
               from column in table.Columns
               select $"{unit.Name}.{table.Name}.{column.Name} = {Text(column.Values.Cast<object?>().ToArray())}",
        ];
    }

    private static IEnumerable<string> Compare(FlowsheetResult wanted, FlowsheetResult actual, string when, string remedy) =>
        Answer(wanted).Append("nothing more").Zip(Answer(actual).Append("nothing more")).Where(pair => pair.First != pair.Second).Take(1)
            .Select(pair => $"The answer changes {when}: first {pair.First}, then {pair.Second}. {remedy}");

    private IEnumerable<string> Repeated()
    {
        // Another case in between shows a unit that remembers its last one.
        Scaled(_ => 0.9).Solve();
        return Compare(first, flowsheet.Solve(), "when solved again", KeepNothing).ToList() is { Count: > 0 } failures ? failures
            : Compare(first, flowsheet.Solve(new SolveOptions { Charts = true }), "with charts", "Let WantsCharts change nothing else.");
    }

    /// <summary>With a feed empty the specifications may have no answer, but saying so is no fault.</summary>
    private IEnumerable<string> Emptied()
    {
        var feeds = flowsheet.Feeds;
        var cases = feeds.Select(feed => (Name: $"the feed {Wording.Quote(feed.Site.Name)}", Case: Scaled(other => other == feed ? 0 : 1)));
        return from each in feeds.Length > 1 ? cases.Append((Name: "every feed", Case: Scaled(_ => 0))) : cases
               from error in each.Case.Solve().Errors
               where error.Code == ErrorCode.UnitFault.Text()
               select $"With {each.Name} empty, {error.Message}.";
    }

    /// <summary>Each thread has a case of its own, because threads that write the same values would hide a shared field.</summary>
    private IEnumerable<string> Concurrent()
    {
        Flowsheet[] cases = [.. Enumerable.Range(0, Threads).Select(thread => Scaled(_ => 1 - (0.01 * thread)))];
        var alone = Array.ConvertAll(cases, each => each.Solve());
        using var start = new Barrier(Threads);
        FlowsheetResult[] Repeat(Flowsheet each)
        {
            start.SignalAndWait();
            return [.. Enumerable.Range(0, Rounds).Select(_ => each.Solve())];
        }

        var tasks = Array.ConvertAll(cases, each =>
            Task.Factory.StartNew(() => Repeat(each), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        return Task.WhenAll(tasks).GetAwaiter().GetResult()
            .SelectMany((results, thread) => results.SelectMany(result => Compare(alone[thread], result, "on several threads", KeepNothing)))
            .Take(1);
    }

    /// <summary>The flowsheet with each feed's flow times a factor. It shares its units' instances with the original.</summary>
    private Flowsheet Scaled(Func<Feed, double> factor) =>
        flowsheet.Feeds.SelectMany(feed => Flows(feed).Select(flow => (flow.Address, Value: flow.Value * factor(feed))))
            .Aggregate(flowsheet, (changed, flow) => changed.With(flow.Address, flow.Value));

    private static IEnumerable<(string Address, double Value)> Flows(Feed feed) => feed.Settings.Flows is { } flows
        ? flows.Select(entry => ($"{feed.Site.Name}.flows.{entry.Key.Name}", entry.Value.Value))
        : [($"{feed.Site.Name}.flow", feed.Settings.Flow.GetValueOrDefault().Value)];
}
