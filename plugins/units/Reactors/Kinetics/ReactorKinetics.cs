namespace ProcessSim.Units;

/// <summary>The rates of all reactions over a whole reactor, as if it were filled with one state.</summary>
internal sealed class ReactorKinetics
{
    /// <summary>A phase with less than this share of the moles fills its volume only in proportion, so that rates never jump.</summary>
    private const double Vanishing = 1e-3;

    private readonly RateLaw[] laws;
    private readonly double[] sizes;
    private readonly ReactingPhase contents;
    private readonly bool staysInItsPhase;

    /// <param name="reactions">The reactions.</param>
    /// <param name="size">The reactor's size.</param>
    /// <param name="phase">The phase that the user says they run in, if any.</param>
    /// <param name="inlet">The feed at the reactor's conditions.</param>
    public ReactorKinetics(IReadOnlyList<KineticReaction> reactions, ReactorSize size, Phase? phase, EquilibriumState inlet)
    {
        var model = inlet.Model;
        laws = [.. reactions.Select((reaction, j) => reaction.Law(model.Components, $"reactions.{j + 1}"))];
        sizes = Array.ConvertAll(laws, law => (law.IsPerMass ? size.CatalystMass : size.Volume).GetValueOrDefault());
        Heats = [.. reactions.Select(reaction => reaction.Heat(model).GetValueOrDefault())];
        (Reactions, contents, staysInItsPhase, Phase) = (reactions, new ReactingPhase(model), phase is not null, phase ?? Heavier(inlet));
    }

    public IReadOnlyList<KineticReaction> Reactions { get; }

    /// <summary>Of each reaction, between ideal gases at 298.15 K, in J/mol.</summary>
    public double[] Heats { get; }

    /// <summary>The phase that fills the volume wherever it is present.</summary>
    public Phase Phase { get; }

    /// <summary>Fills in each reaction's extent, in mol/s. A rate with no value is NaN.</summary>
    /// <returns>The volume of the reacting phase for each mole of the state, in m³.</returns>
    public double Extents(EquilibriumState state, Span<double> extents)
    {
        extents.Clear();
        var share = Math.Min(Fraction(state, Phase) / Vanishing, 1);
        var volume = share > 0 ? Add(state, Phase, share, extents) : 0;
        if (share < 1 && !staysInItsPhase)
            volume += Add(state, Phase == Phase.Vapor ? Phase.Liquid : Phase.Vapor, 1 - share, extents);
        return volume;
    }

    /// <summary>Changes flows by these extents.</summary>
    public void Advance(Span<double> flows, ReadOnlySpan<double> extents)
    {
        for (var j = 0; j < laws.Length; j++)
        {
            var coefficients = Reactions[j].Equation.Coefficients;
            for (var i = 0; i < flows.Length; i++)
                flows[i] += coefficients[i] * extents[j];
        }
    }

    /// <summary>Checks that every rate has a value at a state that the reactor cannot avoid.</summary>
    /// <exception cref="SimulationException">One has none.</exception>
    public void Check(EquilibriumState state)
    {
        Span<double> extents = stackalloc double[laws.Length];
        Extents(state, extents);
        for (var j = 0; j < laws.Length; j++)
        {
            if (!double.IsFinite(extents[j]))
            {
                throw laws[j].Explain(contents) ?? new SimulationException(ErrorCode.BadValue,
                    $"the rate is too large to compute at {Dimension.Temperature.Format(state.Temperature)}",
                    "Check k, the activation energy and ln_k, and their units.", $"reactions.{j + 1}");
            }
        }
    }

    /// <summary>Warns if a state that the reactor holds has phases that the user may not have expected.</summary>
    public void Inspect(EquilibriumState state, Findings findings)
    {
        var (own, other) = Phase == Phase.Vapor ? ("vapor", "liquid") : ("liquid", "vapor");
        if (staysInItsPhase && Fraction(state, Phase) < Vanishing)
            findings.Warn(WarningCode.OutOfRange, $"the reactions are to run in the {own}, and they stop where there is none");
        else if (!staysInItsPhase && Fraction(state, Phase) < Vanishing)
            findings.Warn(WarningCode.OutOfRange, $"the {own} turns to {other}, in which the reactions go on; give phase to stop them");
        else if (!staysInItsPhase && Fraction(state, Phase) < 1 - Vanishing)
            findings.Warn(WarningCode.OutOfRange, $"there is also {other}, but the {own} is taken to fill the reactor; phase chooses");
    }

    private static double Fraction(EquilibriumState state, Phase phase) =>
        phase == Phase.Vapor ? state.VaporFraction : state.LiquidFraction;

    private static Phase Heavier(EquilibriumState state)
    {
        var massRatio = state.Model.MolarMass(state.Y) / state.Model.MolarMass(state.X) ?? 1;
        return state.LiquidFraction == 0 || state.VaporFraction * massRatio > state.LiquidFraction ? Phase.Vapor : Phase.Liquid;
    }

    /// <summary>Two liquids are stirred together, so each has its share of their volume.</summary>
    private double Add(EquilibriumState state, Phase phase, double share, Span<double> extents)
    {
        if (phase == Phase.Vapor || state.LiquidCount == 1)
            return Fraction(state, phase) / Add(state, phase, phase == Phase.Vapor ? state.Y : state.X, share, extents);
        var volume = state.LiquidFraction / state.Liquid.Density.GetValueOrDefault(double.NaN);
        foreach (var liquid in state.Liquids)
            Add(state, phase, liquid.State.X, share * liquid.Fraction / liquid.State.Density.GetValueOrDefault() / volume, extents);
        return volume;
    }

    /// <summary>Returns the phase's density.</summary>
    private double Add(EquilibriumState state, Phase phase, ReadOnlySpan<double> composition, double share, Span<double> extents)
    {
        contents.Fill(phase, state, composition);
        for (var j = 0; j < laws.Length; j++)
            extents[j] += share * sizes[j] * laws[j].Rate(contents);
        return contents.Density;
    }
}
