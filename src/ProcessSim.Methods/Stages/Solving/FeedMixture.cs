namespace ProcessSim.Methods.Stages;

/// <summary>All the feeds together, part boiled: the one equilibrium that every estimate starts from.</summary>
internal sealed class FeedMixture
{
    private const double LargestLnK = 50;

    private readonly double[] feed;

    public FeedMixture(ColumnLayout layout)
    {
        (State, feed) = (Boil(layout), layout.TotalFeed);
        double Enthalpy(Phase phase) => layout.Model.Enthalpy(phase, State.Temperature, State.Pressure, State.Y);
        var latent = layout.Model.HasEnthalpy ? Enthalpy(Phase.Vapor) - Enthalpy(Phase.Liquid) : 1;
        LatentHeat = latent > layout.EnthalpyScale / 4 ? latent : layout.EnthalpyScale / 2;
        LnK = new double[layout.Components.Length];
        Span<double> liquid = stackalloc double[State.X.Length], vapor = stackalloc double[State.X.Length];
        layout.Model.LnFugacity(Phase.Liquid, State.Temperature, State.Pressure, State.X, liquid);
        layout.Model.LnFugacity(Phase.Vapor, State.Temperature, State.Pressure, State.Y, vapor);
        foreach (var (i, component) in layout.Components.Index())
        {
            LnK[i] = component.OnlyPhase is { } only ? (only == Phase.Vapor ? LargestLnK : -LargestLnK)
                : Math.Clamp(liquid[component.Index] - vapor[component.Index], -LargestLnK, LargestLnK);
        }
    }

    public EquilibriumState State { get; }

    /// <summary>Of each of the column's components.</summary>
    public double[] LnK { get; }

    /// <summary>Roughly, in J/mol.</summary>
    public double LatentHeat { get; }

    /// <summary>The distillate flows that take the lightest component whole, the lightest two, and so on.</summary>
    public IEnumerable<double> Cuts()
    {
        double lighter = 0;
        return [.. Enumerable.Range(0, feed.Length).OrderByDescending(i => LnK[i]).SkipLast(1).Select(i => lighter += feed[i])];
    }

    /// <summary>A flow in mol/s, if it had the feed's molar mass.</summary>
    public double Moles(FlowRate rate) => rate.Moles(State.Model, State.Composition);

    private static EquilibriumState Boil(ColumnLayout layout)
    {
        var (z, pressure) = (layout.Composition(layout.TotalFeed), layout.Stages[layout.Last / 2].Pressure);
        double Share(Phase phase) => layout.Components.Sum(c => c.OnlyPhase == phase ? z[c.Index] : 0);

        // With no reboiler the feeds' own heat decides the temperature, as it does in an absorber.
        if (!layout.HasReboiler && layout.Model.HasEnthalpy)
        {
            var mixed =
                layout.Flash.AtPH(z, pressure, layout.Stages.Sum(stage => stage.FeedEnthalpy + stage.Duty) / layout.FeedFlow);
            if (mixed.IsSaturated)
                return mixed;
        }

        var (gas, boilable) = (Share(Phase.Vapor), 1 - Share(Phase.Vapor) - Share(Phase.Liquid));
        var fed = layout.Stages.Sum(stage => stage.FeedVapor) / layout.FeedFlow;
        var wanted = layout.HasReboiler
            ? gas + (boilable / 2)
            : Math.Clamp(fed, gas + (0.001 * boilable), gas + (0.999 * boilable));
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

        throw new SimulationException(
            ErrorCode.Infeasible,
            $"the feed does not divide into liquid and vapor at {Dimension.Pressure.Format(pressure)}",
            "Lower the pressure: a column works only below the critical pressure of its mixtures.",
            "pressure");
    }
}
