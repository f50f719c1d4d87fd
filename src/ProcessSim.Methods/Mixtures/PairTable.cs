namespace ProcessSim.Methods;

/// <summary>Where a pair's parameters came from.</summary>
public enum PairOrigin
{
    /// <summary>The flowsheet's <c>pairs</c>.</summary>
    Flowsheet,
    /// <summary>The flowsheet's <c>pairs_file</c>.</summary>
    File,
    /// <summary>A table that comes with the package.</summary>
    BuiltIn,
}

/// <summary>The parameters of two components, which are in the order that the values refer to.</summary>
/// <param name="First">Component i.</param>
/// <param name="Second">Component j.</param>
/// <param name="Values">The numbers, as their origin lists them.</param>
/// <param name="Origin">Where they came from.</param>
public sealed record BinaryPair(Component First, Component Second, IReadOnlyList<double> Values, PairOrigin Origin);

/// <summary>Gathers a package's binary parameters. A pair keeps the first values that it is given.</summary>
/// <param name="components">The flowsheet's components.</param>
/// <param name="findings">Takes errors in the settings <c>pairs</c> and <c>pairs_file</c>.</param>
public sealed class PairTable(IReadOnlyList<Component> components, Findings findings)
{
    private readonly List<BinaryPair> pairs = [];
    private readonly bool[] isGiven = new bool[components.Count * components.Count];

    /// <summary>The pairs so far.</summary>
    public IReadOnlyList<BinaryPair> Pairs => pairs;

    /// <summary>Whether an error was reported.</summary>
    public bool HasErrors { get; private set; }

    /// <summary>Whether two components have parameters, in either order.</summary>
    public bool Has(Component a, Component b) => isGiven[(a.Index * components.Count) + b.Index];

    /// <summary>Adds an entry of <c>pairs</c>, which must name two components that no earlier entry has paired.</summary>
    public void Add(IReadOnlyList<Component> pair, params double[] values)
    {
        if (pair.Count != 2 || pair[0].Index == pair[1].Index)
            Fail($"[{string.Join(", ", pair)}] is not a pair", "Name two different components in each entry.", "pairs");
        else if (!TryAdd(pair[0], pair[1], values, PairOrigin.Flowsheet))
            Fail($"the pair {pair[0]} and {pair[1]} is given twice", "Keep one entry: it holds both directions.", "pairs");
    }

    /// <summary>
    /// Adds the pairs of a ChemSep .ipd file, matched by CAS number. Energies are divided by R, which gives kelvins.
    /// </summary>
    /// <param name="file">The file.</param>
    /// <param name="model">What it must be for: NRTL, Wilson, UNIQUAC, Peng-Robinson or Soave-Redlich-Kwong.</param>
    /// <param name="valueCount">The numbers on a line: 1 for kij, 2 for A12 and A21, 3 with alpha.</param>
    public void AddFile(InputFile file, string model, int valueCount)
    {
        var byCas = components.Where(c => c.Cas is not null).ToLookup(c => c.Cas!);

        // Of several lines for one pair, the first counts.
        HashSet<(string, string)> seen = [];
        bool IsWanted(string first, string second) =>
            byCas[first].Any(a => byCas[second].Any(b => !Has(a, b))) && !seen.Contains((second, first)) && seen.Add((first, second));
        try
        {
            foreach (var (first, second, values) in new IpdReader(file, model, valueCount).Read(IsWanted))
            {
                foreach (var (a, b) in byCas[first].SelectMany(_ => byCas[second], (a, b) => (a, b)))
                    TryAdd(a, b, values, PairOrigin.File);
            }
        }
        catch (SimulationException error)
        {
            HasErrors = true;
            findings.Error(error.Code, error.Message, error.Hint, "pairs_file");
        }
    }

    /// <summary>Adds from a package's own CSV table: a header, then lines of two databank names and numbers.</summary>
    public void AddBuiltIn(Stream csv)
    {
        var table = new EmbeddedTable(csv);
        var listed = new List<Component>();
        foreach (var component in components)
        {
            if (component.DatabankName is { } name && table.Mentions(name))
                listed.Add(component);
        }

        foreach (var a in listed)
        {
            foreach (var b in listed)
            {
                if (!Has(a, b) && table.Find(a.DatabankName!, b.DatabankName!)?.NumbersAfter(2) is { } values)
                    TryAdd(a, b, values, PairOrigin.BuiltIn);
            }
        }
    }

    private bool TryAdd(Component a, Component b, double[] values, PairOrigin origin)
    {
        if (a.Index == b.Index || Has(a, b))
            return false;
        isGiven[(a.Index * components.Count) + b.Index] = isGiven[(b.Index * components.Count) + a.Index] = true;
        pairs.Add(new BinaryPair(a, b, values, origin));
        return true;
    }

    private void Fail(string message, string hint, string setting)
    {
        HasErrors = true;
        findings.Error(ErrorCode.Specification, message, hint, setting);
    }
}
