namespace ProcessSim.Methods.Stages;

/// <summary>Everything about a column but its specifications: stages from the top, feeds and products. Immutable.</summary>
/// <param name="Flash">Finds equilibria with the column's property model.</param>
/// <param name="Components">Those that enter the column. Every array of flows in the solver is in this order.</param>
/// <param name="Stages">From the top, with a total condenser, a total reboiler or a steam inlet as one more each.</param>
/// <param name="Products">The distillate, the bottoms and the side draws, in the order of the outlets.</param>
/// <param name="TotalFeed">Each component's flow in all the feeds together, in mol/s. Open steam is not a feed.</param>
internal sealed record ColumnLayout(Flash Flash, Component[] Components, Stage[] Stages, Product[] Products, double[] TotalFeed)
{
    /// <summary>
    /// Every stage is fed this share of every component, so that no flow is zero and each has a logarithm. It is far less
    /// than a molecule, and is dropped from the results.
    /// </summary>
    public const double Phantom = 1e-130;

    /// <summary>
    /// The unit's feeds as they enter. Where the model has enthalpies and no q is given, Q is only the liquid fraction.
    /// </summary>
    public required ColumnFeed[] Feeds { get; init; }

    /// <summary>The number of the stage that each of <see cref="Feeds"/> enters.</summary>
    public required IReadOnlyList<int> FeedStages { get; init; }

    /// <summary>The open steam, if there is any.</summary>
    public EquilibriumState? Steam { get; init; }

    /// <summary>The position in <see cref="Components"/> of the open steam, or -1.</summary>
    public int SteamComponent { get; init; } = -1;

    /// <summary>All the feeds together, in mol/s.</summary>
    public double FeedFlow { get; } = TotalFeed.Sum();

    public PropertyModel Model => Flash.Model;

    /// <summary>The position of the lowest stage.</summary>
    public int Last => Stages.Length - 1;

    public Product Distillate => Products[0];

    public Product Bottoms => Products[1];

    public ReadOnlySpan<Product> SideDraws => Products.AsSpan(2);

    public bool HasCondenser => Stages[0].Kind is StageKind.TotalCondenser or StageKind.PartialCondenser;

    /// <summary>Whether the boil-up is free: there is a reboiler or open steam.</summary>
    public bool HasReboiler => Stages[^1].Kind is StageKind.PartialReboiler or StageKind.TotalReboiler or StageKind.OpenSteam;

    /// <summary>The unknowns of one stage: ln l of each component, ln v of each component, and T.</summary>
    public int Unknowns => (2 * Components.Length) + 1;

    /// <summary>The size of a latent heat, by which heat balances are scaled, in J/mol.</summary>
    public double EnthalpyScale => Model.HasEnthalpy ? 3e4 : 1;

    /// <summary>The position in <see cref="Stages"/> of the stage that the user calls by this number.</summary>
    public int PositionOf(int number) => number - Stages[0].Number;

    /// <summary>The same column with a share of its side draws and stage duties.</summary>
    public ColumnLayout WithLoad(double share) => this with
    {
        Stages = Array.ConvertAll(Stages, stage => stage with { Duty = share * stage.Duty }),
        Products = Array.ConvertAll(
            Products, one => one.Rate is { } rate ? one with { Rate = rate with { Value = share * rate.Value } } : one),
    };

    /// <summary>Mole fractions of all the flowsheet's components, from amounts of the column's.</summary>
    public double[] Composition(ReadOnlySpan<double> amounts)
    {
        const double Nothing = 1e-100;
        double total = 0;
        foreach (var amount in amounts)
            total += amount;
        var fractions = new double[Model.Components.Count];
        for (var i = 0; i < amounts.Length; i++)
            fractions[Components[i].Index] = amounts[i] < Nothing * total ? 0 : amounts[i] / total;
        return fractions;
    }
}
