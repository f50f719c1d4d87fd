namespace ProcessSim.Engine;

/// <summary>Finds the results that addresses name.</summary>
internal static class OutputAddresses
{
    /// <exception cref="SimulationException">It names no result.</exception>
    public static OutputAddress Output(this Plant plant, string address)
    {
        try
        {
            return Find(plant, address);
        }
        catch (SimulationException error)
        {
            // A setting that adjust varies is a result too.
            foreach (var (i, adjustment) in plant.Plan.Adjustments.Index())
            {
                if (adjustment.Vary.Address.Equals(address, StringComparison.OrdinalIgnoreCase))
                    return new OutputAddress(address, adjustment.Vary.Number.Dimension, true,
                        solution => solution.Adjustments.ElementAtOrDefault(i)?.Value);
            }

            throw new SimulationException(error.Code, $"{Wording.Quote(address)} is not a result: {error.Message}", error.Hint);
        }
    }

    private static OutputAddress Find(Plant plant, string address)
    {
        var path = address.Split('.', StringSplitOptions.TrimEntries);
        var (names, components) = (plant.Plan.Names, plant.Plan.Scope.Components);
        OutputAddress OfStream(int stream, int skip)
        {
            var (dimension, read) = StreamKeys.Resolve(path[skip..], components);
            return new OutputAddress(address, dimension, true, solution => solution.Streams[stream] is { } solved ? read(solved) : null);
        }

        if (names.Streams.TryGetValue(path[0], out var feed))
            return OfStream(feed, 1);
        if (!names.Units.TryGetValue(path[0], out var index))
            throw names.Unknown(path[0]);
        var (unit, key) = (plant.Units[index], path.ElementAtOrDefault(1) ?? "");
        var isOutlet = names.Streams.TryGetValue($"{path[0]}.{key}", out var outlet);
        if (isOutlet && path.Length > 2 && StreamKeys.IsReserved(path[2]))
            return OfStream(outlet, 2);
        if (FindResult() is var (member, value))
        {
            return new OutputAddress(address, member.Attribute.Dimension, member.IsNumeric,
                solution => solution.Units[index] is { IsSolved: true, Results: { } results } ? value(results) : null);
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
