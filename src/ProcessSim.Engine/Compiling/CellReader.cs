namespace ProcessSim.Engine;

/// <summary>Reads the <c>values</c> section and the formulas in settings, each after those that it reads.</summary>
/// <param name="plant">With stand-ins for the settings that formulas give. Its <see cref="FormulaPlan"/> is filled in here.</param>
/// <param name="binder">Takes the errors.</param>
internal sealed class CellReader(Plant plant, Binder binder)
{
    private readonly FormulaPlan plan = plant.Plan.Formulas;
    private readonly List<Cell> cells = [], chain = [];
    private readonly HashSet<Cell> broken = [];

    /// <summary>Finds each setting again, once its formula's dimension is known.</summary>
    private readonly Dictionary<Cell, Func<TargetScope, Target>> targets = [];

    /// <summary>Every cell, by its index.</summary>
    public List<Cell> Read(Node? values, Dictionary<Site, List<ScalarNode>> formulas)
    {
        AddValues(values);
        foreach (var (i, package) in plant.Packages.Index())
            AddSettings(PartKind.Package, i, package.Site, package.Type.Settings, formulas);
        foreach (var (i, feed) in plant.Feeds.Index())
            AddSettings(PartKind.Feed, i, feed.Site, Binder.ShapeOf<FeedSettings>(), formulas);
        foreach (var (i, unit) in plant.Units.Index())
            AddSettings(PartKind.Unit, i, unit.Site, unit.Type.Settings, formulas);
        if (plant.Economics is { } costs)
            AddSettings(PartKind.Costs, 0, costs.Site, costs.Type.Settings, formulas);

        if (cells.Count > Limits.Formulas)
            binder.Diagnostics.Add(cells[Limits.Formulas].Explain(Limits.Passed("the number of formulas", $"{Limits.Formulas}")));
        binder.Diagnostics.ThrowIfInvalid();
        cells.ForEach(cell => TryCompile(cell));
        binder.Diagnostics.ThrowIfInvalid();
        return cells;
    }

    /// <summary>The keys and positions that lead to each of some nodes.</summary>
    private static IEnumerable<(string[] Path, ScalarNode Node)> Paths(Node node, HashSet<ScalarNode> wanted, string[] path) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => Paths(entry.Value, wanted, [.. path, entry.Key.Text])),
        ListNode list => list.Items.SelectMany((item, i) => Paths(item, wanted, [.. path, $"{i + 1}"])),
        _ => node is ScalarNode scalar && wanted.Contains(scalar) ? [(path, scalar)] : [],
    };

    private void AddValues(Node? section)
    {
        if (section is { IsEmpty: false } and not MapNode)
            binder.Error(ErrorCode.BadValue, $"expected values by name, but found {section.Shown}", "Write NAME: VALUE.", section);

        foreach (var (key, value) in (section as MapNode)?.Entries ?? [])
        {
            if (plant.Plan.Names.Units.ContainsKey("values") || plant.Plan.Names.Streams.ContainsKey("values"))
                binder.Error(ErrorCode.Specification, "a feed or unit is named 'values' too", "Rename it.", section!);
            else if (key.Text.Length is 0 or > Limits.NameLength || key.Text.AsSpan().ContainsAny('.', '='))
                binder.Error(ErrorCode.BadValue, $"{key.Shown} cannot be a name", "A name holds no '.' or '='.", key);
            else if (value is not ScalarNode { IsEmpty: false } scalar)
                binder.Error(ErrorCode.BadValue, $"expected a value, but found {value.Shown}", "Write a quantity or a formula.", key);
            else
                cells.Add(plan.Values[key.Text] = new Cell(cells.Count, $"values.{key.Text}", "values", scalar));
        }
    }

    private void AddSettings(PartKind kind, int index, Site site, ObjectShape shape, Dictionary<Site, List<ScalarNode>> formulas)
    {
        if (!formulas.TryGetValue(site, out var nodes))
            return;

        var owner = kind == PartKind.Package && index > 0 ? $"{site.Name}.properties" : site.Name;
        var own = plan.Settings[(kind, index)] = [];
        foreach (var (path, node) in Paths(site.Body, [.. nodes], []).Where(found => shape.Named(found.Path[0]) is not null))
        {
            Target Find(TargetScope scope) => shape.Find(plant.SettingsOf(kind, index), path, scope);

            var cell = new Cell(cells.Count, string.Join('.', [owner, .. path]), site.Name, node);
            if (binder.Try(node, () => Find(new TargetScope(binder.Components, null))) is not { } target)
                continue;

            (cell.Setting, targets[cell]) = (new InputAddress(cell.Address, kind, index, target), Find);
            cells.Add(cell);
            own.Add(cell);
        }
    }

    /// <summary>False if it has an error, or reads a cell that has. Each error is reported once, at its own place.</summary>
    private bool TryCompile(Cell cell)
    {
        if (cell.Calculation is not null || broken.Contains(cell))
            return !broken.Contains(cell);

        chain.Add(cell);
        try
        {
            cell.Calculation = cell.Node.IsFormula ? Compile(cell) : Constant(cell.Node.Text);
            return true;
        }
        catch (Exception error) when (error is SimulationException or BrokenCellException)
        {
            if ((error as SimulationException ?? error.InnerException) is SimulationException cause)
                binder.Diagnostics.Add(cell.Explain(cause));
            return !broken.Add(cell);
        }
        finally
        {
            chain.Remove(cell);
        }
    }

    /// <summary>A quantity is read as anywhere else, with its decimal commas, and takes its dimension from its unit.</summary>
    private static Calculation Constant(string text)
    {
        if (NumberText.Measure(text.Trim()) == 0)
            throw Quantity.Bad($"{Wording.Quote(text)} is not a number", "Write a quantity such as 380 K. A formula starts with =.");

        var (number, unit) = Quantity.Split(text, Dimension.None);
        var isPure = unit.ToUpperInvariant() is "" or "%" or "PPM" or "PPB";
        var dimension = isPure ? Dimension.None : UnitText.DimensionOf(unit);
        var written = FormattableString.Invariant($"{number:R} {unit}");
        return new Calculation(Methods.Formula.Compile(written, _ => null) is var formula && formula.Dimension.HasPowersOf(dimension)
            ? formula
            : throw Quantity.Bad($"the unit {Wording.Quote(unit)} is not known", "Write it like kJ/(kmol K)."), []);
    }

    private Calculation Compile(Cell cell)
    {
        var calculation = plant.Calculate(cell.Node.Text, address => Resolve(cell, address));
        if (calculation.Depth > Limits.FormulaChain)
            throw ChainTooLong();
        if (cell.Setting is { } setting)
        {
            cell.Setting = setting with { Target = targets[cell](TargetScope.For(calculation.Formula, binder.Components)) };
            calculation.Formula.Require(cell.Dimension);
        }

        return calculation;
    }

    private static SimulationException ChainTooLong() =>
        Limits.Passed("the chain of formulas that read each other", $"{Limits.FormulaChain}");

    private Operand Resolve(Cell reader, string address)
    {
        var operand = plant.Operand(address);

        // A part has no results before it is solved, and nothing has before the main package is built.
        bool IsTooEarly(Source source) => reader.Setting is { Kind: PartKind.Package or PartKind.Costs, Index: 0 }
            || (source.Kind == reader.Setting?.Kind && source.Index == reader.Setting.Index);
        if (operand.Output is { Sources: { } sources } result && sources.Any(IsTooEarly) && plant.GivenSetting(address) is { } setting
            && Prepare(setting).Dimension.HasPowersOf(result.Dimension))
            return setting;

        return Prepare(operand);
    }

    private Operand Prepare(Operand operand)
    {
        if (operand.Cell is not { } cell)
            return operand;
        if (chain.Count > Limits.FormulaChain)
            throw new BrokenCellException(ChainTooLong());
        if (chain.IndexOf(cell) is >= 0 and var first)
        {
            var circle = Wording.List(chain[first..].Select(link => link.Address), most: 8);
            throw new BrokenCellException(new SimulationException(ErrorCode.Specification,
                first == chain.Count - 1 ? $"{circle} refers to itself" : $"{circle} only refer to each other",
                "Give one of them a number, or make it from results."));
        }

        return TryCompile(cell) ? operand : throw new BrokenCellException(null);
    }

    /// <summary>Ends the reading of a formula, whose parser would take a <see cref="SimulationException"/> for an unknown name.</summary>
    private sealed class BrokenCellException(SimulationException? cause) : Exception(null, cause);
}
