namespace ProcessSim.Methods.Stages;

/// <summary>Everything about a column but its specifications: its stages, and the streams that enter, join and leave them.</summary>
/// <param name="Flash">Finds equilibria with the column's property model.</param>
/// <param name="Components">Those that enter the column. Every array of flows in the solver is in this order.</param>
/// <param name="Stages">
/// From the top, with a total condenser, a total reboiler or a steam inlet as one more each. Those of side strippers follow.
/// </param>
/// <param name="Products">In the order of the outlets: distillate, bottoms, side draws, side strippers' products, vent.</param>
/// <param name="TotalFeed">Each component's flow in all the feeds, in mol/s. Open steam is not a feed; a side stripper's is.</param>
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

    public required LiquidSplitting Splitting { get; init; }

    /// <summary>The open steam, if there is any.</summary>
    public EquilibriumState? Steam { get; init; }

    /// <summary>The position in <see cref="Components"/> of the open steam, or -1.</summary>
    public int SteamComponent { get; init; } = -1;

    /// <summary>The pumparounds, and the feed and the vapor of each side stripper.</summary>
    public Transfer[] Transfers { get; init; } = [];

    /// <summary>How many of the stages are those of side strippers.</summary>
    public int SideStages { get; init; }

    /// <summary>How many <see cref="ColumnProfile.Free"/> unknowns each stage has room for.</summary>
    public int FreeSlots { get; init; }

    /// <summary>
    /// What divides the products of a vented condenser. It is always held, so the column is left with as many specifications as
    /// any other, and its top stage's vapor flow is that of both products.
    /// </summary>
    public Specification? VentSpecification { get; init; }

    public Subcooling? Subcooling { get; init; }

    /// <summary>Whether what rises is a second liquid. It stands wherever the equations speak of vapor.</summary>
    public bool IsExtraction { get; init; }

    /// <summary>All the feeds together, in mol/s.</summary>
    public double FeedFlow { get; init; } = TotalFeed.Sum();

    public PropertyModel Model => Flash.Model;

    /// <summary>The position of the lowest stage of the column itself.</summary>
    public int Last => Stages.Length - 1 - SideStages;

    public Product Distillate => Products[0];

    public Product Bottoms => Products[1];

    /// <summary>All the other products, the side strippers' and a vent included. Not each has a <see cref="Product.Rate"/>.</summary>
    public ReadOnlySpan<Product> SideDraws => Products.AsSpan(2);

    public bool IsVented => VentSpecification is not null;

    public bool DecantsWhole => Array.Exists(Products, product => product.IsDecantedWhole);

    public bool HasCondenser => Stages[0].Kind is StageKind.TotalCondenser or StageKind.PartialCondenser;

    /// <summary>Whether the boil-up is free: there is a reboiler or open steam.</summary>
    public bool HasReboiler => Stages[Last].Kind is StageKind.PartialReboiler or StageKind.TotalReboiler or StageKind.OpenSteam;

    /// <summary>Whether it has anything that <see cref="WithLoad"/> scales.</summary>
    public bool IsLoaded => Products.Length > (IsVented ? 3 : 2) || Transfers.Length > 0 || Array.Exists(Stages, stage => stage.Duty != 0);

    /// <summary>The unknowns of one stage: ln l of each component, ln v of each component, any free flows, and T.</summary>
    public int Unknowns => FreeColumn + FreeSlots + 1;

    /// <summary>The position of the first free flow among a stage's unknowns.</summary>
    public int FreeColumn => 2 * Components.Length;

    /// <summary>The size of a latent heat, by which heat balances are scaled, in J/mol.</summary>
    public double EnthalpyScale => Model.HasEnthalpy ? 3e4 : 1;

    /// <summary>The position in <see cref="Stages"/> of the stage that the user calls by this number.</summary>
    public int PositionOf(int number) => number - Stages[0].Number;

    /// <summary>The product of the side stripper that a transfer feeds.</summary>
    public Product ProductOf(Transfer feed)
    {
        var p = 2;
        while (Products[p].Stage < feed.To)
            p++;
        return Products[p];
    }

    /// <summary>The same column with a share of its side draws, stage duties, pumparounds and side strippers.</summary>
    public ColumnLayout WithLoad(double share)
    {
        Product Scaled(Product one) => one.Rate is { } rate ? one with { Rate = rate with { Value = share * rate.Value } } : one;
        var stages = Array.ConvertAll(Stages, stage => stage.WithLoad(share));
        double[] fed = [.. Components.Select((_, i) => stages.Sum(stage => stage.Feed[i]))];
        return this with
        {
            Stages = stages,
            Products = Array.ConvertAll(Products, Scaled),
            Transfers = Array.ConvertAll(Transfers, one => one with { Draw = Scaled(one.Draw), Duty = share * one.Duty }),
            TotalFeed = SideStages > 0 ? fed : TotalFeed,
            FeedFlow = SideStages > 0 ? fed.Sum() : FeedFlow,
        };
    }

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
