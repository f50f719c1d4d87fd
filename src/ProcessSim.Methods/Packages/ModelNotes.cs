namespace ProcessSim.Methods;

/// <summary>What the model of a <see cref="Recipe"/> says about itself: its sources, its choices, and where it cannot be trusted.</summary>
internal sealed class ModelNotes(Recipe recipe, Func<ModelChoice>? explain)
{
    public ModelChoice? Choice => field ??= explain?.Invoke();

    public IReadOnlyList<PairSource> Pairs => field ??= [.. recipe.Pairs.Select(pair => pair.Source)];

    public IReadOnlyList<string> Sources
    {
        get
        {
            var sources = new List<string> { Explanation.Summary(recipe) };
            var builtIn = Pairs.Where(pair => pair.Basis is PairBasis.Measured or PairBasis.Predicted);
            var byGas = builtIn.ToLookup(pair => !recipe.Liquids.Contains(pair.First) || !recipe.Liquids.Contains(pair.Second));
            if (byGas[false].Any(pair => pair.Basis == PairBasis.Measured))
                sources.Add(PairBank.Credit);
            if (byGas[false].Any(pair => pair.Basis == PairBasis.Predicted))
                sources.Add("Predicted pairs: modified UNIFAC (Dortmund), by Gmehling et al. and by Hayer, Hasse and Jirasek (2025)");
            if (byGas[true].Any())
                sources.Add(GasPairs.Credit);
            return sources;
        }
    }

    public void Inspect(EquilibriumState state, Findings findings)
    {
        PairDoubts.Inspect(state, Pairs, findings);
        Ions.Inspect(state, findings);
        ModelRange.Inspect(state, findings);
    }
}
