namespace ProcessSim.Methods;

/// <summary>What kind of substance a component is, from its formula and its groups.</summary>
internal static class Chemistry
{
    public static bool HasCriticalConstants(this Component component) =>
        component is { CriticalTemperature: not null, CriticalPressure: not null, AcentricFactor: not null };

    /// <summary>Whether it is near or past its critical point at ordinary temperatures: propane and all that is lighter.</summary>
    public static bool IsGas(this Component component) => component.CriticalTemperature < 400;

    public static bool IsWater(this Component component) => component.DatabankName == "water" || component.Formula == "H2O";

    public static bool IsHydrocarbon(this Component component) =>
        component.Elements is { Count: 2 } atoms && atoms.ContainsKey("C") && atoms.ContainsKey("H");

    public static bool IsCarboxylicAcid(this Component component) => component.Count("COOH", "HCOOH") > 0;

    /// <summary>Whether oxygen or nitrogen gives it a dipole or hydrogen bonds. Those of N₂, CO or CO₂ do not.</summary>
    public static bool IsPolar(this Component component) =>
        component.Elements is { } atoms && (atoms.ContainsKey("O") || atoms.ContainsKey("N")) && component.CriticalTemperature is not < 350;

    public static bool IsPolarLiquid(this Component component) => !component.IsGas() && component.IsPolar();

    /// <summary>Two aromatic hydrocarbons mix almost ideally, and so do two that are not aromatic.</summary>
    public static bool AreAlike(Component a, Component b) =>
        a.IsHydrocarbon() && b.IsHydrocarbon() && a.Count("ACH") > 0 == b.Count("ACH") > 0;

    /// <summary>How many of these UNIFAC subgroups it has.</summary>
    public static int Count(this Component component, params ReadOnlySpan<string> subgroups)
    {
        var count = 0;
        foreach (var name in subgroups)
            count += component.Groups?.GetValueOrDefault(name) ?? 0;
        return count;
    }
}
