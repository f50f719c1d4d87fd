namespace ProcessSim.Engine;

/// <summary>Finds the results that addresses name.</summary>
internal static class OutputAddresses
{
    /// <summary>A formula, a named value, a result, or a setting where there is no such result.</summary>
    /// <exception cref="SimulationException">It is none of these.</exception>
    public static OutputAddress Output(this Plant plant, string address) =>
        address is ['=', ..] ? plant.Calculate(address).AsOutput(address) : plant.Operand(address).AsOutput(address);

    /// <exception cref="SimulationException">The address names nothing that can be read.</exception>
    public static Operand Operand(this Plant plant, string address)
    {
        if (plant.NamedValue(address) is { } value)
            return new Operand(value, null);

        try
        {
            return new Operand(null, Find(plant, address));
        }
        catch (SimulationException error)
        {
            return plant.GivenSetting(address)
                ?? throw new SimulationException(error.Code, $"{Wording.Quote(address)} is not a result: {error.Message}", error.Hint);
        }
    }

    /// <summary>A numeric setting that has a value, or that the flowsheet itself varies. Null for any other address.</summary>
    public static Operand? GivenSetting(this Plant plant, string address)
    {
        InputAddress input;
        try
        {
            input = plant.Setting(address);
        }
        catch (SimulationException)
        {
            return null;
        }

        if (plant.CellOf(input) is { } cell)
            return new Operand(cell, null);
        if (input.Target.Current is null && !IsVaried(plant.Plan.Document.Root, address))
            return null;

        // A study may set a flow by mass that the file gives by moles. It is then unknown, and not a number in the wrong unit.
        var dimension = DimensionOf(plant, input);
        double? Peek(Plant solved) => dimension is Dimension.MolarFlow or Dimension.MassFlow or Dimension.VolumeFlow
            ? solved.Setting(address, dimension).Target.Current
            : input.Target.Peek(solved.SettingsOf(input.Kind, input.Index));

        object? Read(Solution solution) => Peek(solution.Plant) is { } number ? input.Number.Box(number) : null;
        return new Operand(null, new OutputAddress(address, dimension, true, Read) { Sources = [] });
    }

    /// <summary>A flow is by moles or by mass as <c>adjust</c> sets it.</summary>
    private static Dimension DimensionOf(Plant plant, InputAddress input) =>
        plant.Plan.Adjustments.Select(adjustment => adjustment.Vary)
            .FirstOrDefault(vary => vary.Address.Equals(input.Address, StringComparison.OrdinalIgnoreCase), input).Number.Dimension;

    private static bool IsVaried(MapNode root, string address)
    {
        bool Names(Node? vary) => vary is ScalarNode one
            ? one.Text.Equals(address, StringComparison.OrdinalIgnoreCase)
            : (vary as MapNode)?.Find(address) is not null;

        Node?[] studies = [root["adjust"], .. (root["adjust"] as ListNode)?.Items ?? [], root["optimize"], root["sweep"]];
        return studies.OfType<MapNode>().Any(study => Names(study["vary"]));
    }

    private static OutputAddress Find(Plant plant, string address)
    {
        var path = address.Split('.', StringSplitOptions.TrimEntries);
        var (names, components) = (plant.Plan.Names, plant.Plan.Scope.Components);
        OutputAddress OfStream(int stream, int skip)
        {
            var (dimension, read) = StreamKeys.Resolve(path[skip..], components);
            var from = plant.Plan.Streams[stream].From;
            return new OutputAddress(address, dimension, true, solution => solution.Streams[stream] is { } solved ? read(solved) : null)
            {
                Sources = [from == Link.Outside ? new Source(PartKind.Feed, stream) : new Source(PartKind.Unit, from)],
            };
        }

        if (names.Streams.TryGetValue(path[0], out var feed))
            return OfStream(feed, 1);
        if (CostAddresses.IsCosts(path[0]) && !names.Units.ContainsKey(path[0]))
            return CostAddresses.Find(plant, address, path[1..]);
        if (!names.Units.TryGetValue(path[0], out var index))
            throw names.Unknown(path[0]);
        var (unit, key) = (plant.Units[index], path.ElementAtOrDefault(1) ?? "");
        var isOutlet = names.Streams.TryGetValue($"{path[0]}.{key}", out var outlet);
        if (isOutlet && path.Length > 2 && StreamKeys.IsReserved(path[2]))
            return OfStream(outlet, 2);
        if (FindResult() is var (member, value))
        {
            return new OutputAddress(address, member.Attribute.Dimension, member.IsNumeric,
                solution => solution.Units[index] is { IsSolved: true, Results: { } results } ? value(results) : null)
            {
                Sources = [new Source(PartKind.Unit, index, IsResult: true)],
            };
        }

        return isOutlet ? OfStream(outlet, 2) : throw new SimulationException(
            ErrorCode.UnknownKey, $"{unit.Type.Name} has no result or outlet {Wording.Quote(key)}",
            plant.IsCell(address) ? "A cell of a table can be read by expect and by a host, but not while a flowsheet is solved or swept."
                : Wording.Choices(key, [.. unit.OutletNames, .. ResultKeys.Of(unit.Type.Results)], "outlets and results"));

        (ResultMember, Func<object, object?>)? FindResult()
        {
            try
            {
                return ResultKeys.Resolve(unit.Type.Results, path[1..], components);
            }
            catch (SimulationException) when (isOutlet)
            {
                return null;
            }
        }
    }
}
