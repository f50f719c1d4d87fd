namespace ProcessSim.Testing;

/// <summary>What every plugin must do, checked on a flowsheet that uses it. The built-in plugins pass the same checks.</summary>
public static class Conformance
{
    /// <summary>Checks that the flowsheet meets its <c>expect</c> section, as <c>processsim test</c> does.</summary>
    /// <exception cref="ConformanceException">It does not, or the section is empty.</exception>
    public static void CheckExpectations(Flowsheet flowsheet)
    {
        var outcome = flowsheet.Test();
        if (outcome is { Comparisons.Count: 0, Errors: [{ Where: "", Code: "specification" }] })
            Require(["The flowsheet expects nothing. Give it an expect section."]);
        Require(outcome.Errors.Concat<object>(outcome.Unmet).Select(failure => $"{failure}"));
    }

    /// <summary>
    /// Checks the flowsheet's units. They conserve each component and energy, cope with empty feeds, and give the same
    /// answer a second time, with charts, and while other threads solve other cases.
    /// </summary>
    /// <exception cref="ConformanceException">One of them does not.</exception>
    public static void CheckUnits(Flowsheet flowsheet) => Require(new UnitConformance(flowsheet, Solved(flowsheet)).Failures());

    /// <summary>
    /// Checks the flowsheet's property packages at the states of its streams. Their values are finite, their derivatives
    /// agree with finite differences, an ideal model's K ignores composition, no bubble point lies above its dew point,
    /// the fugacities obey Gibbs-Duhem, and a pure liquid's activity coefficient is 1.
    /// </summary>
    /// <exception cref="ConformanceException">One of them fails.</exception>
    public static void CheckProperties(Flowsheet flowsheet)
    {
        var result = Solved(flowsheet);
        Require(
            from package in flowsheet.Packages
            from named in result.Streams
            where named.Stream is { Flow: > 0 } stream && stream.State.Model == package.Flash.Model
            from failure in new PackageConformance(package.Flash, named.Stream!.State).Failures()
            select $"{package.Type}, at the state of {Wording.Quote(named.Name)}: {failure}.");
    }

    private static FlowsheetResult Solved(Flowsheet flowsheet)
    {
        var result = flowsheet.Solve();
        Require(result.Errors.Select(error => error.ToString()));
        return result;
    }

    private static void Require(IEnumerable<string> failures)
    {
        if (failures.ToList() is { Count: > 0 } all)
            throw new ConformanceException(all);
    }
}
