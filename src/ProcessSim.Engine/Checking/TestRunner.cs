using System.Diagnostics;

namespace ProcessSim.Engine;

/// <summary>Checks the <c>expect</c> sections of files, several at a time.</summary>
internal sealed class TestRunner(EngineServices services, TestOptions options)
{
    private const string Example = "Add, for example, expect: {drum.duty: 490 kW ± 1 %}.";

    /// <summary>The test of a flowsheet that is already compiled.</summary>
    public static TestOutcome Test(Plant plant, CancellationToken cancellation)
    {
        var document = plant.Plan.Document;
        var result = Engine.Run.Check(plant, SolveOptions.Default, cancellation);
        return Conclude(document.Source.Name, new Expectations(document, plant).Compare(result));
    }

    /// <summary>
    /// The outcomes in the order of the paths, each as soon as it is known. A file is tested once, however often it is named.
    /// </summary>
    /// <exception cref="SimulationException">A path does not exist.</exception>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public IEnumerable<TestOutcome> Run(IReadOnlyList<string> paths, CancellationToken cancellation)
    {
        var places = paths.Distinct().Select(path => (Path: path, Files: TestFile.At(path))).ToList();
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, options.Threads).ConcurrentScheduler;
        var factory = new TaskFactory(cancellation, TaskCreationOptions.None, TaskContinuationOptions.None, scheduler);
        var tests = places.SelectMany(place => place.Files).GroupBy(file => file.Key)
            .Select(same => same.First() with { IsNamed = same.Any(file => file.IsNamed) })
            .ToDictionary(file => file.Key, file => factory.StartNew(() => Test(file, cancellation), cancellation));
        HashSet<string> shown = [];
        foreach (var (path, files) in places)
        {
            var isIdle = true;
            foreach (var file in files)
            {
                var outcome = tests[file.Key].WaitAsync(cancellation).GetAwaiter().GetResult();
                isIdle &= outcome.Status == TestStatus.Skipped;
                if (shown.Add(file.Key))
                    yield return outcome;
            }

            if (isIdle)
            {
                yield return TestOutcome.NothingToTest(path, "the folder has no .yaml or .yml file with an expect section",
                    "Check the path.");
            }
        }
    }

    private TestOutcome Test(TestFile file, CancellationToken cancellation)
    {
        var (deadline, start) = (new Deadline(options.TimeLimit), Stopwatch.GetTimestamp());
        var outcome = deadline.Run(stop => Check(file, deadline, stop), cancellation)
            ?? new TestOutcome(file.Path, [], [deadline.Error]);
        return outcome with { Time = Stopwatch.GetElapsedTime(start) };
    }

    private TestOutcome Check(TestFile file, Deadline deadline, CancellationToken cancellation)
    {
        try
        {
            var document = FlowsheetDocument.Read(file.Path);
            var keys = document.Root.Entries.Select(entry => entry.Key.Text);
            if (Wording.DidYouMean("expect", keys) is null)
            {
                return file.IsNamed
                    ? TestOutcome.NothingToTest(file.Path, "the file has no expect section", Example)
                    : new TestOutcome(file.Path, [], []);
            }

            var verdict = Expectations.Test(services, document, SolveOptions.Default with { Deadline = deadline }, cancellation);
            cancellation.ThrowIfCancellationRequested();
            return options.Save is { } save && file.Path != "-" && verdict.Result.Status == SolveStatus.Solved
                ? Update(file.Path, document, verdict, save)
                : Conclude(file.Path, verdict);
        }
        catch (InvalidFlowsheetException invalid)
        {
            return ExpectedOfUnreadable(file.Path) is { ExpectsError: true } section
                ? Conclude(file.Path, section.Compare(FlowsheetResult.Failure(invalid.Errors)))
                : new TestOutcome(file.Path, [], invalid.Errors);
        }
    }

    /// <summary>An error other than the one expected is shown in full, to say why.</summary>
    private static TestOutcome Conclude(string path, Verdict verdict) =>
        verdict is { Comparisons.Count: 0, Errors.Count: 0 }
            ? TestOutcome.NothingToTest(path, "its expect section is empty", Example)
        : new TestOutcome(path, verdict.Comparisons, verdict.IsPassed ? [] : [.. verdict.Errors.Union(verdict.Result.Errors)]);

    /// <summary>A file that is not valid YAML may be meant to be: its last section is then read by itself.</summary>
    private static Expectations? ExpectedOfUnreadable(string path)
    {
        try
        {
            var text = path == "-"
                ? ""
                : TextDecoder.Normalize(TextDecoder.Decode(InputFiles.ReadFile(path, path, Limits.TextBytes)));
            if (text.LastIndexOf("\nexpect:", StringComparison.OrdinalIgnoreCase) is not (>= 0 and var start))
                return null;
            var linesAbove = new string('\n', text.AsSpan(0, start).Count('\n'));
            return new Expectations(FlowsheetDocument.Parse(new SourceText(path, linesAbove + text[start..]), "."), null);
        }
        catch (Exception error) when (error is SimulationException or InvalidFlowsheetException)
        {
            // The fault that made the file unreadable is the one to report.
            return null;
        }
    }

    private TestOutcome Update(string path, FlowsheetDocument document, Verdict verdict, Action<string, byte[]> save)
    {
        var update = new ExpectationUpdate(document.Source, verdict.Comparisons, options.Units);
        if (update.Changed.Count == 0)
            return Conclude(path, verdict);
        try
        {
            // The new text is judged before it is saved, by the same reader as always.
            var bytes = update.Apply(InputFiles.ReadFile(path, path, Limits.TextBytes));
            var changed = FlowsheetDocument.Parse(new SourceText(path, TextDecoder.Decode(bytes)), ".");
            var after = new Expectations(changed, verdict.Result.Solution!.Plant).Compare(verdict.Result);
            save(path, bytes);
            return Conclude(path, after) with { Updated = update.Changed };
        }
        catch (Exception error) when (error is SimulationException or IOException or UnauthorizedAccessException)
        {
            var fault = new Diagnostic(ErrorCode.BadValue.Text(), "", $"the file was not updated: {error.Message.TrimEnd('.')}")
            {
                Hint = (error as SimulationException)?.Hint ?? "Check its permissions and the free space.",
                Location = document.Source.Whole,
            };
            return new TestOutcome(path, verdict.Comparisons, [.. verdict.Errors, fault]);
        }
    }
}
