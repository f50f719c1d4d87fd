namespace ProcessSim.Methods;

/// <summary>The classical cubic equations of state, with van der Waals mixing and no volume shift.</summary>
public static class CubicEquation
{
    /// <summary>Whether every component has its critical constants. Those that lack them are reported.</summary>
    public static bool HasCriticalConstants(IEnumerable<Component> components, Findings findings)
    {
        var complete = true;
        foreach (var component in components)
        {
            if (component.HasCriticalConstants())
                continue;
            findings.Missing(component, "critical constants", "critical_temperature, critical_pressure and acentric_factor");
            complete = false;
        }

        return complete;
    }

    /// <summary>The equation of Peng and Robinson (1976).</summary>
    /// <param name="components">Components that have passed <see cref="HasCriticalConstants"/>.</param>
    /// <param name="pairs">Each with its kij, and perhaps its <see cref="PairSource.Doubt"/>. Any other pair's kij is zero.</param>
    /// <param name="sources">Where the pairs came from, for reports.</param>
    public static PropertyModel PengRobinson(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, IReadOnlyList<string> sources) =>
        new ClassicalCubic(components, CubicForm.PengRobinson, pairs, sources);

    /// <summary>The equation of Soave (1972). The arguments are those of <see cref="PengRobinson"/>.</summary>
    public static PropertyModel SoaveRedlichKwong(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, IReadOnlyList<string> sources) =>
        new ClassicalCubic(components, CubicForm.SoaveRedlichKwong, pairs, sources);

    private sealed class ClassicalCubic(
        IReadOnlyList<Component> components, CubicForm form, IReadOnlyList<BinaryPair> pairs, IReadOnlyList<string> sources)
        : CubicModel(components, new ClassicalRule(components, form, pairs))
    {
        public override IReadOnlyList<string> Sources => sources;

        public override IReadOnlyList<PairSource> PairSources => field ??= PairNames.Describe(Components, Describe);

        public override void Inspect(EquilibriumState state, Findings findings)
        {
            base.Inspect(state, findings);
            Suitability.Inspect(state, findings);
        }

        private PairSource Describe(Component a, Component b)
        {
            if (pairs.FirstOrDefault(p => (p.First == a && p.Second == b) || (p.First == b && p.Second == a)) is not { } pair)
                return new PairSource(a, b, PairBasis.Ideal, "kij = 0");
            var basis = pair.Origin == PairOrigin.BuiltIn ? PairBasis.Predicted : PairBasis.Given;
            return new PairSource(a, b, basis, $"kij = {Dimension.None.Format(pair.Values[0])}")
            {
                Doubt = pair.Values is [_, var error] ? error / Normal.NineInTen : null,
            };
        }
    }
}
