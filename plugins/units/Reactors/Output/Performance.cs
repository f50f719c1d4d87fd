namespace ProcessSim.Units;

/// <summary>Conversion, selectivity and yield over one pass.</summary>
internal sealed class Performance(MaterialStream feed, double[] generation, IReadOnlyList<Reaction> reactions, Component? chosenKey)
{
    /// <summary>A change below this share of the feed is rounding.</summary>
    private const double Noise = 1e-13;

    private readonly IReadOnlyList<Component> components = feed.State.Model.Components;

    /// <summary>The limiting reactant of the first reaction; null if there is none or it is not fed.</summary>
    public static Component? KeyOf(IReadOnlyList<Reaction> reactions, MaterialStream feed) =>
        reactions.Count > 0 && Stoichiometry.Limit(reactions[0].Equation, feed.ComponentFlows()) is (var limiting, > 0) ? limiting : null;

    public ReactorResults AddTo(ReactorResults results)
    {
        var conversion = components.Where(IsReactant).ToDictionary(each => each, each => Math.Min(Used(each) / feed.FlowOf(each), 1));
        var key = chosenKey ?? KeyOf(reactions, feed) ?? conversion.OrderByDescending(entry => entry.Value).FirstOrDefault().Key;
        if (key is null || feed.FlowOf(key) == 0)
            return results with { Conversion = conversion };

        var needs = KeyForEachProduct(key);
        var spent = components.Where(each => each != key && IsProduct(each))
            .ToDictionary(each => each, each => generation[each.Index] * (needs[each.Index] ?? ByAtoms(key, each)));
        return results with
        {
            Conversion = conversion,
            KeyReactant = key.Name,
            Selectivity = Used(key) > Noise * feed.Flow ? spent.ToDictionary(entry => entry.Key, entry => entry.Value / Used(key)) : null,
            Yield = spent.ToDictionary(entry => entry.Key, entry => entry.Value / feed.FlowOf(key)),
        };
    }

    /// <summary>With no equation to link them, the moles of key in a product go by carbon, or else by any shared element.</summary>
    private static double ByAtoms(Component key, Component product)
    {
        if (key.Elements is not { } ofKey || product.Elements is not { } ofProduct)
            return 1;
        var shared = ofKey.Keys.Where(ofProduct.ContainsKey).OrderBy(symbol => symbol != "C").FirstOrDefault();
        return shared is null ? 1 : ofProduct[shared] / ofKey[shared];
    }

    private double Used(Component component) => 0 - generation[component.Index];

    private bool IsReactant(Component component) => feed.FlowOf(component) > 0
        && (Used(component) > Noise * feed.Flow || (Used(component) >= 0 && Coefficients(component).Any(coefficient => coefficient < 0)));

    private bool IsProduct(Component component) =>
        -Used(component) > Noise * feed.Flow || (Used(component) <= 0 && Coefficients(component).Any(coefficient => coefficient > 0));

    private IEnumerable<double> Coefficients(Component component) => reactions.Select(each => each.Equation.Coefficients[component.Index]);

    /// <summary>
    /// The stoichiometric factor: the moles of key that a mole of each component takes, by the first chain of equations that leads to it.
    /// </summary>
    private double?[] KeyForEachProduct(Component key)
    {
        var needs = new double?[components.Count];
        needs[key.Index] = 1;
        for (var round = 0; round < reactions.Count; round++)
        {
            foreach (var equation in reactions.Select(reaction => reaction.Equation))
            {
                var taken = equation.Components.Sum(each => Math.Max(-equation.Coefficients[each.Index], 0) * needs[each.Index] ?? 0);
                foreach (var product in equation.Components.Where(each => taken > 0 && equation.Coefficients[each.Index] > 0))
                    needs[product.Index] ??= taken / equation.Coefficients[product.Index];
            }
        }

        return needs;
    }
}
