namespace ProcessSim.Engine;

/// <summary>An address of a result, resolved once so that it can be read again and again.</summary>
/// <param name="Address">As the user wrote it.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="IsNumeric">False for a word or a truth value.</param>
/// <param name="Read">Its value in the form of <see cref="ResultValue.Value"/>; null if unknown or not solved.</param>
internal sealed record OutputAddress(string Address, Dimension Dimension, bool IsNumeric, Func<Solver, object?> Read)
{
    /// <summary>For a fraction: whether it is by mass.</summary>
    public bool IsByMass => Address.Contains("mass_composition", StringComparison.OrdinalIgnoreCase);

    /// <summary>In SI; null if it is unknown, not solved, or not one number.</summary>
    public double? Number(Solver solver) => Read(solver) switch
    {
        double number => number,
        int count => count,
        _ => null,
    };

    /// <exception cref="SimulationException">It names no result.</exception>
    public static OutputAddress Resolve(Flowsheet flowsheet, string address)
    {
        try
        {
            return Find(flowsheet, address);
        }
        catch (SimulationException error)
        {
            // A setting that adjust varies is a result too.
            foreach (var (i, adjustment) in flowsheet.Plan.Adjustments.Index())
            {
                if (adjustment.Vary.Address.Equals(address, StringComparison.OrdinalIgnoreCase))
                    return new OutputAddress(address, adjustment.Vary.Number.Dimension, true,
                        solver => solver.Adjustments.ElementAtOrDefault(i)?.Value);
            }

            throw new SimulationException(error.Code, $"{Wording.Quote(address)} is not a result: {error.Message}", error.Hint);
        }
    }

    private static OutputAddress Find(Flowsheet flowsheet, string address)
    {
        var path = address.Split('.', StringSplitOptions.TrimEntries);
        var (names, components) = (flowsheet.Plan.Names, flowsheet.Plan.Scope.Components);
        OutputAddress OfStream(int stream, int skip)
        {
            var (dimension, read) = StreamKeys.Resolve(path[skip..], components);
            return new OutputAddress(address, dimension, true, solver => solver.Streams[stream] is { } solved ? read(solved) : null);
        }

        if (names.Streams.TryGetValue(path[0], out var feed))
            return OfStream(feed, 1);
        if (!names.Units.TryGetValue(path[0], out var index))
            throw names.Unknown(path[0]);
        var (unit, key) = (flowsheet.Units[index], path.ElementAtOrDefault(1) ?? "");
        var isOutlet = names.Streams.TryGetValue($"{path[0]}.{key}", out var outlet);
        if (isOutlet && path.Length > 2 && StreamKeys.Has(path[2]))
            return OfStream(outlet, 2);
        if (ResultKeys.Resolve(unit.Type.Results, path[1..], components) is var (member, value))
        {
            return new OutputAddress(address, member.Attribute.Dimension, member.IsNumeric,
                solver => solver.Runs[index] is { IsSolved: true, Results: { } results } ? value(results) : null);
        }

        return isOutlet ? OfStream(outlet, 2) : throw new SimulationException(
            ErrorCode.UnknownKey, $"{unit.Type.Name} has no result or outlet {Wording.Quote(key)}",
            Wording.Choices(key, [.. unit.OutletNames, .. ResultKeys.Of(unit.Type.Results)], "outlets and results"));
    }
}
