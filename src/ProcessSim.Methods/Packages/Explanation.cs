namespace ProcessSim.Methods;

/// <summary>Says what a <see cref="Recipe"/> is, and why.</summary>
internal static class Explanation
{
    public static string Summary(Recipe recipe) =>
        recipe.IsCubic ? "Peng-Robinson, fitted to each vapor pressure" + (recipe.MixesByNrtl ? ", with NRTL for the liquids" : "")
        : "NRTL under a real vapor" + (recipe.Gases.Count > 0 ? ", with Henry's law" : "");

    public static string StaysIdeal(IEnumerable<Component> components) =>
        $"the vapor of {Names(components)} is taken as an ideal gas, for want of critical constants";

    public static List<string> Reasons(Recipe recipe, bool wasAskedFor)
    {
        var light = Recipe.CallingForCubic(recipe.Components);
        var acids = recipe.Components.Where(c => c.IsCarboxylicAcid() && c.OnlyPhase is null).ToList();
        var plain = recipe.Components.Where(c => !c.HasCriticalConstants()).ToList();
        var reasons = new List<string>();
        if (recipe.IsCubic && !wasAskedFor)
            reasons.Add($"An equation of state holds at any pressure, which is needed for {Names(light)}.");
        if (recipe.IsCubic && recipe.MixesByNrtl)
            reasons.Add("The liquids mix by NRTL inside the equation, so at low pressure they behave as they would with no gas.");
        if (!recipe.IsCubic && light.Count == 0)
            reasons.Add("Every component that can condense is a liquid at ordinary conditions, which an activity model describes best.");
        if (!recipe.IsCubic && acids.Count > 0)
            reasons.Add($"The vapor holds dimers of {Names(acids)}, which no cubic equation of state describes.");
        if (!recipe.IsCubic && plain.Count > 0)
            reasons.Add($"There are no critical constants of {Names(plain)}, for an equation of state or a real vapor.");
        if (recipe.Gases.Count > 0)
            reasons.Add($"Henry's law holds for {Names(recipe.Gases)}, as long as little dissolves.");
        return reasons;
    }

    private static string Names(IEnumerable<Component> components) => components.Select(c => c.Name).ToList() switch
    {
        [var only] => only,
        { Count: > 6 } many => $"{string.Join(", ", many.Take(5))} and {many.Count - 5} more",
        var few => $"{string.Join(", ", few.SkipLast(1))} and {few[^1]}",
    };
}
