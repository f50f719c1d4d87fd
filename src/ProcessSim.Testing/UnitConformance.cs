using System.Collections;

namespace ProcessSim.Testing;

/// <summary>The checks of units. The engine itself checks the balances in each of these solves.</summary>
/// <param name="flowsheet">The flowsheet.</param>
/// <param name="first">Its first solve, which succeeded.</param>
internal sealed class UnitConformance(Flowsheet flowsheet, FlowsheetResult first)
{
    private const int Threads = 4, Rounds = 3;
    private const string KeepNothing = "Keep nothing in a unit's fields; use UnitContext.Memory.";

    private readonly string[] feeds = [.. first.Streams.Where(stream => stream.From is null).Select(stream => stream.Name)];

    public IEnumerable<string> Failures() => Repeated().Concat(Emptied()).Concat(Concurrent());

    /// <summary>Everything that a solve reports, value by value.</summary>
    private static IEnumerable<(string Name, object? Value)> Answer(FlowsheetResult result)
    {
        static IEnumerable<(string, object?)> Each(string name, object? value) =>
            value is IEnumerable list and not string ? list.Cast<object?>().Select((item, i) => ($"{name}[{i}]", item))
                : [(name, value)];

        static IEnumerable<(string, object?)> Of(string name, MaterialStream stream) =>
        [
            ($"{name}.flow", stream.Flow), ($"{name}.temperature", stream.Temperature), ($"{name}.pressure", stream.Pressure),
            ($"{name}.vapor_fraction", stream.VaporFraction), .. Each($"{name}.composition", stream.Composition.ToArray()),
        ];

        return
        [
            ("status", result.Status),
            .. result.Errors.SelectMany(error => Each("error", error.Message)),
            .. result.Units.SelectMany(unit => unit.Values.SelectMany(value => Each($"{unit.Name}.{value.Key}", value.Value))),
            .. result.Streams.SelectMany(named => named.Stream is { } stream ? Of(named.Name, stream) : []),
            .. result.Units.SelectMany(unit => unit.Tables.SelectMany(table =>
                table.Columns.SelectMany(column => Each($"{unit.Name}.{table.Name}.{column.Name}", column.Values)))),
            ("nothing more", ""),
        ];
    }

    /// <summary>The first difference, if there is one. With no tolerance, numbers must agree to their last bit.</summary>
    private static IEnumerable<string> Compare(FlowsheetResult one, FlowsheetResult other, string when, string remedy,
        double tolerance = 0)
    {
        bool Agree(object? a, object? b) =>
            Equals(a, b) || (a is double x && b is double y && Math.Abs(x - y) < tolerance * (1 + Math.Abs(x)));

        return Answer(one).Zip(Answer(other), (a, b) => (a, b))
            .Where(pair => pair.a.Name != pair.b.Name || !Agree(pair.a.Value, pair.b.Value))
            .Take(1)
            .Select(pair => FormattableString.Invariant($"The answer changes {when}: first {pair.a}, then {pair.b}. {remedy}"));
    }

    private IEnumerable<string> Repeated()
    {
        // Another case in between shows a unit that remembers its last one.
        Scaled(_ => 0.9).Solve();
        if (Compare(first, flowsheet.Solve(), "when solved again", KeepNothing).ToList() is { Count: > 0 } failures)
            return failures;

        // The flashes behind a chart may move the starting points of later ones, and so their last digits.
        var charted = flowsheet.Solve(new SolveOptions { Charts = true });
        return Compare(first, charted, "with charts", "Let WantsCharts change nothing else.", tolerance: 1e-7);
    }

    /// <summary>With a feed empty the specifications may have no answer, but saying so is no fault.</summary>
    private IEnumerable<string> Emptied()
    {
        var cases = feeds.Select(feed =>
            (Name: $"the feed {Wording.Quote(feed)}", Case: Scaled(other => other == feed ? 0 : 1)));
        return from each in feeds.Length > 1 ? cases.Append((Name: "every feed", Case: Scaled(_ => 0))) : cases
               from error in each.Case.Solve().Errors
               where error.Code == "unit-fault"
               select $"With {each.Name} empty, {error.Message}.";
    }

    /// <summary>
    /// Each thread has a case of its own, because threads that write the same values would hide a shared field.
    /// </summary>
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
            Task.Factory.StartNew(() => Repeat(each), default, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        return Task.WhenAll(tasks).GetAwaiter().GetResult()
            .SelectMany((results, i) => results.SelectMany(result => Compare(alone[i], result, "across threads", KeepNothing)))
            .Take(1);
    }

    /// <summary>The flowsheet with each feed's flow times a factor. It shares its units' instances with the original.</summary>
    private Flowsheet Scaled(Func<string, double> factor) => flowsheet.With(
        (from feed in feeds
         from address in FlowsOf(feed)
         let flow = flowsheet.Setting(address)
         where flow is not null
         select KeyValuePair.Create(address, flow.Value * factor(feed))).ToDictionary());

    private IEnumerable<string> FlowsOf(string feed) =>
        first.Components.Select(component => $"{feed}.flows.{component.Name}").Prepend($"{feed}.flow");
}
