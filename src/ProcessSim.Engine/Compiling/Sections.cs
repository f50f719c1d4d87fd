namespace ProcessSim.Engine;

/// <summary>The top level of a flowsheet. Most sections stay nodes, because they are read against the components.</summary>
internal sealed class Sections
{
    /// <summary>The newest version of the flowsheet format that this program reads.</summary>
    public const int CurrentFormat = 1;

    [Setting("The version of the flowsheet format.", Min = 1)]
    public int Format { get; init; } = CurrentFormat;

    [Setting("The title of reports.")]
    public string? Name { get; init; }

    [Setting("ChemSep XML or YAML files of components, searched in this order before the built-in databank.")]
    public IReadOnlyList<Node>? Databanks { get; init; }

    [Setting("A list of the chemicals, such as [benzene, toluene].")]
    public required Node Components { get; init; }

    [Setting("The property package, such as {type: AntoineRaoult}. Left out, it is Auto.")]
    public Node? Properties { get; init; }

    [Setting("Quantities and formulas by name, which formulas read as values.NAME.")]
    public Node? Values { get; init; }

    [Setting("The streams that enter the flowsheet, by name.")]
    public Node? Feeds { get; init; }

    [Setting("The unit operations by name, in any order.")]
    public Node? Units { get; init; }

    [Setting("Names for outlets, as in {product: column.distillate}.")]
    public Node? Streams { get; init; }

    [Setting("Which streams the reports show, and in what units.")]
    public Node? Report { get; init; }

    [Setting("Optional guesses and limits for converging loops.")]
    public Node? Recycles { get; init; }

    [Setting("Settings to vary until results meet their targets.")]
    public Node? Adjust { get; init; }

    [Setting("Coolers whose heat goes to heaters, each as {from, to}.")]
    public Node? HeatLinks { get; init; }

    [Setting("Prices the equipment and the utilities. {} takes the defaults.")]
    public Node? Costs { get; init; }

    [Setting("Settings to vary until a result is as small or as large as it can be.")]
    public Node? Optimize { get; init; }

    [Setting("The results that 'processsim run' gives error bars, and the settings that are in doubt.")]
    public Node? Uncertainty { get; init; }

    [Setting("The results that 'processsim test' checks.")]
    public Node? Expect { get; init; }

    [Setting("The cases that 'processsim sweep' solves.")]
    public Node? Sweep { get; init; }
}

/// <summary>The <c>recycles</c> section.</summary>
internal sealed class RecycleSettings
{
    [Setting("How closely each component's balance over a loop must close, relative to what enters the loop.", Min = 1e-13, Max = 1e-2)]
    public double Tolerance { get; init; } = 1e-8;

    [Setting("The most passes through one loop.", Min = 1, Max = 1_000_000)]
    public int MaxPasses { get; init; } = 1000;

    [Setting("Streams of a loop to start from, by UNIT.OUTLET, each written like a feed; and settings that close one, by address.")]
    public Node? Guesses { get; init; }
}

/// <summary>An entry of the <c>adjust</c> section.</summary>
internal sealed class AdjustSettings
{
    [Setting("The address of the setting to vary.")]
    public required string Vary { get; init; }

    [Setting("Its lowest and highest value, such as [360 K, 400 K].")]
    public required IReadOnlyList<string> Between { get; init; }

    [Setting("The address of the result that has a target.")]
    public required string Until { get; init; }

    [Setting("The target.", Key = "equals")]
    public required string Target { get; init; }
}
