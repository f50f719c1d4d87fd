using ProcessSim.Methods;

namespace ProcessSim.Properties;

public enum MissingPairs
{
    Error,
    Ideal,
}

/// <summary>The settings and checks that the activity models share.</summary>
public abstract class ActivityPackage : GammaPhiPackage
{
    private protected ActivityPackage()
    {
    }

    [Setting("A ChemSep .ipd file of binary parameters.")]
    public InputFile? PairsFile { get; init; }

    [Setting("Whether a pair with no parameters is an error or has no interaction.")]
    public MissingPairs MissingPairs { get; init; }

    protected sealed override ActivityModel? CreateLiquid(IReadOnlyList<Component> components, Findings findings)
    {
        var table = new PairTable(components, findings);
        Gather(table);

        // A misspelt component lacks pairs too, but saying so would only hide the cause.
        return ActivityModel.HasVaporPressures(components, findings) && !table.HasErrors
            && HasAllPairs(components, table, findings)
            ? Build(components, table.Pairs, findings)
            : null;
    }

    private protected abstract void Gather(PairTable table);

    private protected abstract ActivityModel? Build(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, Findings findings);

    private protected Provenance Credit(IReadOnlyList<BinaryPair> pairs, IReadOnlyList<ActivityPair> given) => new(pairs, given, PairsFile);

    private bool HasAllPairs(IReadOnlyList<Component> components, PairTable table, Findings findings)
    {
        var missing = new List<(Component First, Component Second)>();
        foreach (var a in components)
        {
            foreach (var b in components)
            {
                if (a.Index < b.Index && a.OnlyPhase != Phase.Vapor && b.OnlyPhase != Phase.Vapor && !table.Has(a, b))
                    missing.Add((a, b));
            }
        }

        if (missing.Count == 0 || MissingPairs == MissingPairs.Ideal)
            return true;
        findings.Error(
            ErrorCode.MissingData,
            $"{GetType().Name} has no parameters for {PairNames.List(missing)}",
            "Give them under pairs or in a pairs_file. If these liquids are much alike, write missing_pairs: ideal.");
        return false;
    }
}
