namespace ProcessSim.Engine;

/// <summary>A unit or property package's reference, from its declarations.</summary>
public sealed class TypeDescription
{
    private readonly PluginType type;

    internal TypeDescription(PluginType type) => this.type = type;

    /// <summary>What a flowsheet writes after <c>type</c>.</summary>
    public string Name => type.UniqueName;

    /// <summary>What it does.</summary>
    public string Description => type.Attribute.Description;

    /// <summary>"unit", "property package" or "cost model".</summary>
    public string Kind => type.IsUnit ? "unit" : type.IsPackage ? "property package" : "cost model";

    /// <summary>Where its plugin is; null for a built-in one.</summary>
    public string? Folder => type.File.IsOurs ? null : type.File.Folder;

    /// <summary>Whether it hides a built-in type of the same name, which flowsheets can name as <c>ProcessSim.NAME</c>.</summary>
    public bool HidesBuiltIn => type.SharesName && !type.File.IsOurs;

    /// <summary>The keys that name a unit's inlet streams.</summary>
    public IReadOnlyList<string> Inlets => type.Inlets;

    /// <summary>A unit's outlets with its default settings. Empty if only its settings name them.</summary>
    public IReadOnlyList<string> Outlets
    {
        get
        {
            try
            {
                return type.Create() is UnitModel unit ? [.. unit.Outlets] : [];
            }
            catch (Exception error) when (error is NullReferenceException or ArgumentNullException)
            {
                // They come from a required setting, which a blank unit lacks.
                return [];
            }
        }
    }

    /// <summary>Its settings, each group followed by those in it.</summary>
    public IReadOnlyList<KeyDescription> Settings => [.. KeyDescription.OfSettings(type.Settings, type.Create(), "")];

    /// <summary>Its results.</summary>
    public IReadOnlyList<KeyDescription> Results => [.. KeyDescription.OfResults(type.Results, "")];
}
