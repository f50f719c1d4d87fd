namespace ProcessSim.Engine;

internal enum PartKind
{
    Package,
    Feed,
    Unit,
    Costs,

    /// <summary>A named value, or a setting that a formula gives.</summary>
    Cell,
}

/// <summary>An address of a numeric setting, resolved once so that it can be set again and again.</summary>
/// <param name="Address">As the user wrote it.</param>
/// <param name="Kind">What holds the setting.</param>
/// <param name="Index">Which one.</param>
/// <param name="Target">The number inside its settings.</param>
internal sealed record InputAddress(string Address, PartKind Kind, int Index, Target Target)
{
    /// <summary>Its dimension and range.</summary>
    public NumberShape Number => Target.Number;

    /// <summary>An address that changes no setting, but has a package built again, and all that rests on it checked.</summary>
    public static InputAddress Rebuilding(int package) =>
        new("properties", PartKind.Package, package, new(new NumberShape(Dimension.None), 0, (settings, _) => settings!));
}
