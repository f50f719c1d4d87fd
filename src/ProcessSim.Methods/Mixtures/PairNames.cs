namespace ProcessSim.Methods;

/// <summary>Pairs of components, and how messages name them.</summary>
public static class PairNames
{
    private const int Shown = 6;

    /// <summary>Every pair once, in the components' order.</summary>
    internal static IEnumerable<(Component First, Component Second)> All(IReadOnlyList<Component> components)
    {
        for (var i = 0; i < components.Count; i++)
        {
            for (var j = i + 1; j < components.Count; j++)
                yield return (components[i], components[j]);
        }
    }

    /// <summary>The source of each pair of the components that can be in a liquid.</summary>
    public static IReadOnlyList<PairSource> Describe(IReadOnlyList<Component> components, Func<Component, Component, PairSource> source)
    {
        var sources = new List<PairSource>();
        for (var i = 0; i < components.Count; i++)
        {
            for (var j = i + 1; j < components.Count; j++)
            {
                if (components[i].OnlyPhase != Phase.Vapor && components[j].OnlyPhase != Phase.Vapor)
                    sources.Add(source(components[i], components[j]));
            }
        }

        return sources;
    }

    /// <summary>"a with b; a with c", cut short after a few.</summary>
    public static string List(IEnumerable<(Component First, Component Second)> pairs)
    {
        var names = pairs.Select(pair => $"{pair.First} with {pair.Second}").ToList();
        return string.Join("; ", names.Take(Shown)) + (names.Count > Shown ? $"; and {names.Count - Shown} more pairs" : "");
    }
}
