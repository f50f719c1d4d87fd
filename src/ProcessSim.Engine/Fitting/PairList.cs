namespace ProcessSim.Engine;

/// <summary>A package's setting that lists pairs: groups with <c>components</c> and numbers. Each may say <c>fit</c>.</summary>
/// <param name="Setting">The list.</param>
/// <param name="Pair">An entry of it.</param>
internal sealed record PairList(Setting Setting, ObjectShape Pair)
{
    public const string FitKey = "fit", ErrorKey = "error", ComponentsKey = "components";

    /// <summary>The numbers of a pair's equation.</summary>
    public IEnumerable<Setting> Parameters =>
        Pair.Settings.Where(setting => setting is { Shape: NumberShape { IsInteger: false }, Key: not ErrorKey });

    public static IEnumerable<PairList> In(ObjectShape package)
    {
        foreach (var setting in package.Settings)
        {
            if (setting.Shape is ListShape { Item: ObjectShape pair } && IsPair(pair))
                yield return new(setting, pair);
        }
    }

    /// <summary>A plugin that has a <c>fit</c> of its own keeps it.</summary>
    public static bool IsPair(ObjectShape shape) => shape.Named(ComponentsKey)?.Shape is ListShape { Item: ComponentShape }
        && shape.Named(FitKey) is null && shape.Settings.Any(setting => setting.Shape is NumberShape);

    public Array Entries(object package) => (Array)Setting.Property.GetValue(package)!;

    public IReadOnlyList<Component> ComponentsOf(object pair) =>
        (IReadOnlyList<Component>)Pair.Named(ComponentsKey)!.Property.GetValue(pair)!;
}
