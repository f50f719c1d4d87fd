using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>Where the pairs of a model came from.</summary>
/// <param name="Pairs">All that have parameters.</param>
/// <param name="Given">The flowsheet's entries.</param>
/// <param name="File">Its pairs_file.</param>
internal sealed record Provenance(IReadOnlyList<BinaryPair> Pairs, IReadOnlyList<ActivityPair> Given, InputFile? File)
{
    /// <summary>The few built-in pairs that were fitted to measurements have two more numbers than the estimates.</summary>
    public static bool IsMeasured(BinaryPair pair) => pair is { Origin: PairOrigin.BuiltIn, Values.Count: > 7 };
}

/// <summary>An activity model with parameters for pairs of components.</summary>
internal abstract class PairModel(IReadOnlyList<Component> components, Provenance provenance) : ActivityModel(components)
{
    public override IReadOnlyList<string> Sources
    {
        get
        {
            var sources = new List<string>();
            if (provenance.Pairs.Any(pair => pair.Origin == PairOrigin.File))
                sources.Add($"Binary parameters from {provenance.File!.Name}");
            if (provenance.Pairs.Any(pair => pair.Origin == PairOrigin.BuiltIn && !Provenance.IsMeasured(pair)))
                sources.Add("Built-in NRTL parameters, fitted to modified UNIFAC (Dortmund, Gmehling et al.)");
            if (provenance.Pairs.Any(Provenance.IsMeasured))
                sources.Add("Built-in NRTL parameters, fitted to measurements");
            return sources;
        }
    }

    public override IReadOnlyList<PairSource> PairSources => field ??= PairNames.Describe(Components, Describe);

    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        Suitability.Inspect(state, findings);
    }

    private PairSource Describe(Component a, Component b)
    {
        var pair = provenance.Pairs.FirstOrDefault(p => (p.First == a && p.Second == b) || (p.First == b && p.Second == a));
        return pair?.Origin switch
        {
            PairOrigin.Flowsheet => new(a, b, PairBasis.Given, "from the flowsheet")
            {
                Doubt = provenance.Given.First(given => given.Components.Contains(a) && given.Components.Contains(b)).Error
                    / Normal.NineInTen,
            },
            PairOrigin.File => new(a, b, PairBasis.Given, $"from {provenance.File!.Name}"),
            PairOrigin.BuiltIn when Provenance.IsMeasured(pair) => new(a, b, PairBasis.Measured, "NRTL, fitted to measurements"),
            PairOrigin.BuiltIn => new(a, b, PairBasis.Predicted, "NRTL, fitted to modified UNIFAC")
            {
                MinTemperature = pair.Values[5],
                MaxTemperature = pair.Values[6],
            },
            _ => new(a, b, PairBasis.Ideal, "no parameters"),
        };
    }
}
