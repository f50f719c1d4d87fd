using ProcessSim.Methods;

namespace ProcessSim.Properties;

public enum MissingPairs
{
    Error,
    Ideal,
}

/// <summary>The settings and checks that the activity models share.</summary>
public abstract class ActivityPackage : PropertyPackage
{
    private protected ActivityPackage()
    {
    }

    [Setting("A ChemSep .ipd file of binary parameters.")]
    public InputFile? PairsFile { get; init; }

    [Setting("Whether a pair with no parameters is an error or has no interaction.")]
    public MissingPairs MissingPairs { get; init; }

    public sealed override PropertyModel? Create(IReadOnlyList<Component> components, Findings findings)
    {
        var table = new PairTable(components, findings);
        Gather(table);

        // A misspelt component lacks pairs too, but saying so would only hide the cause.
        return ActivityModel.HasVaporPressures(components, findings) && !table.HasErrors
            && HasAllPairs(components, table, findings)
            ? Build(components, table.Pairs, findings)
            : null;
    }

    private protected static string List(IEnumerable<(Component First, Component Second)> pairs)
    {
        const int Shown = 6;
        var names = pairs.Select(pair => $"{pair.First} with {pair.Second}").ToList();
        return string.Join("; ", names.Take(Shown)) + (names.Count > Shown ? $"; and {names.Count - Shown} more pairs" : "");
    }

    private protected abstract void Gather(PairTable table);

    private protected abstract PropertyModel? Build(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, Findings findings);

    private protected List<string> Credit(IReadOnlyList<BinaryPair> pairs) =>
        pairs.Any(pair => pair.Origin == PairOrigin.File) ? [$"Binary parameters from {PairsFile!.Name}"] : [];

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
            $"{GetType().Name} has no parameters for {List(missing)}",
            "Give them under pairs or in a pairs_file. If these liquids are much alike, write missing_pairs: ideal.");
        return false;
    }
}
