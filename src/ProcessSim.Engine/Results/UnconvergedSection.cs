namespace ProcessSim.Engine;

/// <summary>The last pass of each loop that failed, kept apart from the results. It is where the cause is found.</summary>
internal static class UnconvergedSection
{
    private const string Caution = "These numbers are not a solution, and do not balance. They show where the loop had got to when it "
        + "was given up. A unit that failed is stood in for by a rough estimate.";

    public static ResultSection Of(Solution solution)
    {
        var components = solution.Plant.Plan.Scope.Components.All;
        List<SectionTable> tables = [];
        foreach (var (i, pass) in solution.LastPasses.Index())
        {
            var suffix = i == 0 ? "" : $"_{i + 1}";
            tables.Add(Balance(pass, components, $"balance{suffix}"));
            tables.Add(Streams(pass, components, $"streams{suffix}"));
            if (pass.Settings.Count > 0)
                tables.Add(Settings(pass, $"settings{suffix}"));
        }

        var loops = solution.LastPasses.Select(pass => Values(pass, components).ToList()).ToList();
        return new ResultSection("unconverged", "NOT CONVERGED: the last pass")
        {
            Values = [new ResultValue(["last_passes"], loops, Dimension.None, Caution)],
            Notes = [Caution],
            Tables = tables,
        };
    }

    private static SectionTable Balance(LastPass pass, IReadOnlyList<Component> components, string name)
    {
        var table = new SectionTable(name, "component", "enters or is made", "leaves", "builds up");
        foreach (var component in components)
        {
            var (enters, leaves) = (pass.Entering[component.Index], pass.Leaving[component.Index]);
            table.Add(component.Name, Flow(enters), Flow(leaves), Flow(enters - leaves));
        }

        return table;
    }

    private static SectionTable Streams(LastPass pass, IReadOnlyList<Component> components, string name)
    {
        string[] headings = ["unconverged stream", "temperature", "pressure", "vapor fraction", "flow", .. components.Select(c => c.Name)];
        var table = new SectionTable(name, headings);
        foreach (var (label, stream) in pass.Streams)
            table.Add([label, .. State(stream, []), .. components.Select(component => Flow(stream.FlowOf(component)))]);
        return table;
    }

    private static SectionTable Settings(LastPass pass, string name)
    {
        var table = new SectionTable(name, "setting", "was taken as", "its formula gave");
        foreach (var (cell, began, ended) in pass.Settings)
            table.Add(cell.Address, (began, cell.Dimension), (ended, cell.Dimension));
        return table;
    }

    private static IEnumerable<ResultValue> Values(LastPass pass, IReadOnlyList<Component> components) =>
    [
        .. components.Select(c => Flow(pass.Entering[c.Index], "entering", c.Name)),
        .. components.Select(c => Flow(pass.Leaving[c.Index], "leaving", c.Name)),
        .. pass.Streams.SelectMany(named => State(named.Stream, ["streams", named.Name])
            .Concat(components.Select(c => Flow(named.Stream.FlowOf(c), "streams", named.Name, "flows", c.Name)))),
        .. pass.Settings.Select(torn => new ResultValue(["settings", torn.Cell.Address], torn.Began, torn.Cell.Dimension, "")),
    ];

    private static ResultValue[] State(MaterialStream stream, string[] path) =>
    [
        new([.. path, "temperature"], stream.Temperature, Dimension.Temperature, ""),
        new([.. path, "pressure"], stream.Pressure, Dimension.Pressure, ""),
        new([.. path, "vapor_fraction"], stream.VaporFraction, Dimension.Fraction, ""),
        Flow(stream.Flow, [.. path, "flow"]),
    ];

    private static ResultValue Flow(double flow, params string[] path) => new(path, flow, Dimension.MolarFlow, "");
}
