namespace ProcessSim.Methods;

/// <summary>What becomes of a pair that has neither data nor groups.</summary>
public enum UnknownPairs
{
    /// <summary>It is an error.</summary>
    Error,
    /// <summary>It mixes ideally, with a warning.</summary>
    Ideal,
}

/// <summary>A package that takes for each pair the user's values, else a fit to measurements, else a prediction.</summary>
public abstract class AutomaticPackage : PropertyPackage
{
    /// <summary>The user's own pairs.</summary>
    [Setting("Binary parameters, which take precedence over any others: NRTL's for two liquids, or kij.")]
    public IReadOnlyList<GivenPair> Pairs { get; init; } = [];

    /// <summary>What becomes of a pair that has neither data nor groups.</summary>
    [Setting("Whether a pair with neither data nor groups is an error or mixes ideally.")]
    public UnknownPairs MissingPairs { get; init; }

    /// <summary>Whether the model is the equation of state, whatever the components.</summary>
    protected abstract bool IsAlwaysCubic { get; }

    /// <inheritdoc/>
    public sealed override PropertyModel? Create(IReadOnlyList<Component> components, Findings findings)
    {
        var table = new PairTable(components, findings);
        foreach (var pair in Pairs)
            table.Add(pair.Components);
        var isCubic = IsAlwaysCubic || Recipe.WantsCubic(components);
        var hasData = isCubic ? CubicEquation.HasCriticalConstants(components, findings) : Recipe.HasVaporPressures(components, findings);
        if (!hasData || table.HasErrors || !Pairs.All(pair => pair.Check(findings)))
            return null;

        var recipe = new Recipe(components, isCubic, [.. Pairs.Select(pair => pair.Chosen(isCubic))]);
        if (!Check(recipe, findings))
            return null;
        return recipe.Build(
            () => new(Explanation.Summary(recipe), Explanation.Reasons(recipe, IsAlwaysCubic), PinnedBlock.Of(recipe, MaxLiquids)));
    }

    private static (string Message, string Hint) Misfit(Recipe recipe, ChosenPair pair)
    {
        var names = PairNames.List([(pair.First, pair.Second)]);
        if (pair.Cubic is not null && !recipe.IsCubic)
            return ($"{names} cannot take a kij, since these components get an activity model", "Write type: PolarPengRobinson.");
        return pair.Nrtl is not null
            ? ($"{names} cannot take NRTL's parameters, since one is a gas", "Give a kij, or write type: Nrtl.")
            : ($"{names} cannot take a kij, since the liquids here mix by NRTL", "Give NRTL's parameters, or a kij for all the liquids.");
    }

    private bool Check(Recipe recipe, Findings findings)
    {
        if (recipe.Misfits.Count > 0)
        {
            var (message, hint) = Misfit(recipe, recipe.Misfits[0]);
            findings.Error(ErrorCode.Specification, message, hint, "pairs");
            return false;
        }

        if (recipe.Unknown.Count > 0 && MissingPairs == UnknownPairs.Error)
        {
            findings.Error(
                ErrorCode.MissingData,
                $"there are neither measurements nor UNIFAC groups for {PairNames.List(recipe.Unknown)}",
                "Give the components their groups, or give parameters or data to fit under properties: {type: Auto, pairs: [...]}. "
                    + "If these liquids are much alike, write missing_pairs: ideal there.");
            return false;
        }

        return recipe.Gases.Count == 0 || HenryModel.HasAll(recipe.Components, recipe.Gases, recipe.HenryPairs, findings);
    }
}
