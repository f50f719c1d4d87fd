namespace ProcessSim.Reporting;

/// <summary>One result with a value for each of many names, such as a K value for each component.</summary>
/// <param name="Key">The part of the address that they share.</param>
/// <param name="Members">The values, each named by the end of its path.</param>
internal sealed record ValueGroup(string Key, IReadOnlyList<ResultValue> Members)
{
    /// <summary>Sets apart the groups with at least <paramref name="least"/> members from the other values.</summary>
    public static (List<ResultValue> Others, List<ValueGroup> Groups) Split(IReadOnlyList<ResultValue> values, int least)
    {
        if (values.Count < least)
            return ([.. values], []);
        List<ValueGroup> groups =
        [
            .. from value in values
               where value.Path.Count > 1
               group value by string.Join('.', value.Path.SkipLast(1)) into members
               let first = members.First()
               where members.Count() >= least
               where members.All(other => other.Description == first.Description && other.Dimension == first.Dimension)
               select new ValueGroup(members.Key, [.. members]),
        ];
        return ([.. values.Except(groups.SelectMany(group => group.Members))], groups);
    }

    /// <summary>The key, with the unit of the values if they have one.</summary>
    public string Heading(ShownUnits units) =>
        Members[0].Dimension.UnitIn(units).Symbol is { Length: > 0 } symbol ? $"{Key} ({symbol})" : Key;
}
