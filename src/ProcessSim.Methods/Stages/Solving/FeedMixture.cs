namespace ProcessSim.Methods.Stages;

/// <summary>All the feeds together, part boiled: the one equilibrium that every estimate starts from.</summary>
internal sealed class FeedMixture
{
    private const double LargestLnK = 50;

    private readonly ColumnLayout layout;

    /// <param name="layout">The column.</param>
    /// <param name="state">The feeds in one stage, if that is already known.</param>
    public FeedMixture(ColumnLayout layout, EquilibriumState? state = null)
    {
        (this.layout, State) = (layout, state ?? Boil(layout));
        if (layout.Splitting.IsBlind && ShowsSecondLiquid())
            layout.Splitting.TurnOn();
        double Enthalpy(Phase phase) => layout.Model.Enthalpy(phase, State.Temperature, State.Pressure, State.Y);
        var latent = layout.Model.HasEnthalpy ? Enthalpy(Phase.Vapor) - Enthalpy(Phase.Liquid) : 1;
        LatentHeat = latent > layout.EnthalpyScale / 4 ? latent : layout.EnthalpyScale / (layout.Transfers.Length > 0 ? 1 : 2);
        LnK = Volatilities();
    }

    /// <summary>In an extractor its vapor stands for the liquid that rises.</summary>
    public EquilibriumState State { get; }

    /// <summary>The same, or boiled less if that has used up one of two liquids: a column that is filled with it needs both.</summary>
    public EquilibriumState WithBothLiquids => field ??= State.LiquidCount > 1 ? State : BarelyBoiled() ?? State;

    /// <summary>Of each of the column's components.</summary>
    public double[] LnK { get; }

    /// <summary>Roughly, in J/mol.</summary>
    public double LatentHeat { get; }

    /// <summary>Of the vapor, which is the kind of liquid that a pumparound takes, in J/(mol K).</summary>
    public double HeatCapacity
    {
        get
        {
            double Enthalpy(double temperature) => layout.Model.Enthalpy(Phase.Vapor, temperature, State.Pressure, State.Y);
            return Enthalpy(State.Temperature + 1) - Enthalpy(State.Temperature);
        }
    }

    /// <summary>Roughly where the vapor has all condensed, in K.</summary>
    private double CondensateTemperature => 0.9 * State.Temperature;

    /// <summary>The distillate flows that take the lightest component whole, the lightest two, and so on.</summary>
    public IEnumerable<double> Cuts()
    {
        double lighter = 0;
        var lightestFirst = Enumerable.Range(0, LnK.Length).OrderByDescending(i => LnK[i]);
        return [.. lightestFirst.SkipLast(1).Select(i => lighter += layout.TotalFeed[i])];
    }

    /// <summary>A flow in mol/s, if it had the feed's molar mass.</summary>
    public double Moles(FlowRate rate) => rate.Moles(State.Model, State.Composition);

    /// <summary>A flow in mol/s, if it had the vapor's molar mass.</summary>
    public double VentMoles(FlowRate rate) => rate.Moles(State.Model, State.Y);

    /// <summary>
    /// What a draw of all of one liquid might take, in mol/s: most of the feed of the component that is richest in that liquid of
    /// the condensed vapor. Of several such draws, the highest is taken to get it.
    /// </summary>
    public double Decanted(Product draw)
    {
        const double Most = 0.8, MostOfFeed = 0.15;
        if (Array.Exists(layout.Products, other => other.Rule == draw.Rule && other.Stage < draw.Stage && other.Name != draw.Name))
            return 0;
        var condensate = layout.Flash.SplitLiquid(State.Y, CondensateTemperature, State.Pressure);
        if (condensate.LiquidCount < 2)
            return 0;
        var drawn = condensate.Liquids[draw.Rule == FlowRule.LightLiquid ? 0 : 1].State;
        var main = Enumerable.Range(0, LnK.Length).MaxBy(i => drawn.X[layout.Components[i].Index]);
        return Math.Min(Most * layout.TotalFeed[main], MostOfFeed * layout.FeedFlow);
    }

    private static EquilibriumState Boil(ColumnLayout layout)
    {
        var (z, pressure) = (layout.Composition(layout.TotalFeed), layout.Stages[layout.Last / 2].Pressure);
        double Share(Phase phase) => layout.Components.Sum(c => c.OnlyPhase == phase ? z[c.Index] : 0);

        // With no reboiler the feeds' own heat decides the temperature, as it does in an absorber.
        if (!layout.HasReboiler && layout.Model.HasEnthalpy)
        {
            var mixed = layout.Flash.AtPH(z, pressure, layout.Stages.Sum(stage => stage.FeedEnthalpy + stage.Duty) / layout.FeedFlow);
            if (mixed.IsSaturated)
                return mixed;
        }

        var (gas, boilable) = (Share(Phase.Vapor), 1 - Share(Phase.Vapor) - Share(Phase.Liquid));
        var fed = layout.Stages.Sum(stage => stage.FeedVapor) / layout.FeedFlow;
        var wanted = layout.HasReboiler ? gas + (boilable / 2) : Math.Clamp(fed, gas + (0.001 * boilable), gas + (0.999 * boilable));
        foreach (var share in (ReadOnlySpan<double>)[wanted, gas + (0.9 * boilable), gas + (0.1 * boilable)])
        {
            try
            {
                return layout.Flash.AtPV(z, pressure, share);
            }
            catch (SimulationException error) when (error.Code == ErrorCode.Infeasible)
            {
                // Near its critical point, or with much gas in it, a mixture takes only some vapor fractions.
            }
        }

        // Three vapor fractions prove nothing, unless the feed is a single component, which has no other way to boil.
        throw new SimulationException(
            layout.Components.Length == 1 || IsFarAboveCritical(layout, pressure) ? ErrorCode.Infeasible : ErrorCode.NotConverged,
            $"the feed does not divide into liquid and vapor at {Dimension.Pressure.Format(pressure)}",
            "Lower the pressure: a column works only below the critical pressure of its mixtures.",
            "pressure");
    }

    private static bool IsFarAboveCritical(ColumnLayout layout, double pressure) =>
        Array.TrueForAll(layout.Components, component => pressure > component.CriticalPressure);

    private EquilibriumState? BarelyBoiled()
    {
        try
        {
            var barely = layout.Flash.AtPV(State.Composition, State.Pressure, 0.02 * State.VaporFraction);
            return barely.LiquidCount == 2 ? barely : null;
        }
        catch (SimulationException)
        {
            // With a gas in it, the feed has no such state.
            return null;
        }
    }

    /// <summary>In a feed, in the part-boiled mixture, or in its vapor once that has condensed.</summary>
    private bool ShowsSecondLiquid()
    {
        if (State.LiquidCount > 1 || Array.Exists(layout.Feeds, feed => feed.Stream.Flow > 0 && feed.Stream.State.LiquidCount > 1))
            return true;
        return new LiquidSplit(layout.Flash).Find(CondensateTemperature, State.Pressure, State.Y);
    }

    /// <summary>Between the vapor and all the liquid.</summary>
    private double[] Volatilities()
    {
        var (model, count) = (layout.Model, State.X.Length);
        var lnK = new double[layout.Components.Length];
        Span<double> liquid = stackalloc double[count], vapor = stackalloc double[count];
        model.LnFugacity(Phase.Liquid, State.Temperature, State.Pressure, State.X, liquid);
        model.LnFugacity(Phase.Vapor, State.Temperature, State.Pressure, State.Y, vapor);
        foreach (var (i, component) in layout.Components.Index())
        {
            var (x, y) = (State.X[component.Index], State.Y[component.Index]);
            var value = State.LiquidCount > 1 && x * y > 0 ? Math.Log(y / x) : liquid[component.Index] - vapor[component.Index];
            lnK[i] = component.OnlyPhase is { } only ? (only == Phase.Vapor ? LargestLnK : -LargestLnK)
                : Math.Clamp(value, -LargestLnK, LargestLnK);
        }

        return lnK;
    }
}
