using Fractions = System.Collections.Generic.IReadOnlyDictionary<ProcessSim.Sdk.Component, double>;

namespace ProcessSim.Units;

/// <summary>A specification that no flash takes as an argument, so that a search must meet it.</summary>
/// <param name="Setting">The key that the user wrote.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Value">The value asked for.</param>
/// <param name="Measure">Its value in a state.</param>
internal sealed record Target(string Setting, Dimension Dimension, double Value, Func<EquilibriumState, double> Measure)
{
    /// <summary>What a miss is judged against.</summary>
    public double Scale { get; private init; } = Math.Abs(Value);

    /// <summary>All but a duty speak of a phase, and so mean nothing where it is absent.</summary>
    public bool NeedsBothPhases => Dimension != Dimension.Power;

    /// <summary>The drum's targets. Those that rise or fall steadily with the vapor fraction come first.</summary>
    public static List<Target> AllOf(FlashDrum drum, PropertyModel model, DrumFeed feed)
    {
        List<Target> targets = [];
        if (drum.Duty is { } duty)
        {
            targets.Add(new("duty", Dimension.Power, duty, state => feed.Flow * (state.Enthalpy - feed.Enthalpy)!.Value)
            {
                Scale = Math.Abs(duty) + (1e4 * feed.Flow),
            });
        }

        MassFlow("vapor_flow", drum.VaporFlow, state => state.VaporFraction * MolarMass(state.Y));
        MassFlow("liquid_flow", drum.LiquidFlow, state => state.LiquidFraction * MolarMass(state.X));
        Each("vapor_recovery", drum.VaporRecovery, (state, c) => Recovery(state.VaporFraction * state.Y[c.Index], c));
        Each("liquid_recovery", drum.LiquidRecovery, (state, c) => Recovery(state.LiquidFraction * state.X[c.Index], c));
        Each("vapor_composition", drum.VaporComposition, (state, c) => state.Y[c.Index]);
        Each("liquid_composition", drum.LiquidComposition, (state, c) => state.X[c.Index]);
        Each("vapor_mass_composition", drum.VaporMassComposition, (state, c) => MassFraction(state.Y, c));
        Each("liquid_mass_composition", drum.LiquidMassComposition, (state, c) => MassFraction(state.X, c));
        return targets;

        double MolarMass(ReadOnlySpan<double> x) => model.MolarMass(x)!.Value;

        double MassFraction(ReadOnlySpan<double> x, Component c) => x[c.Index] * c.MolarMass!.Value / MolarMass(x);

        double Recovery(double moles, Component component) => moles / feed.Composition[component.Index];

        void MassFlow(string key, FlowRate? flow, Func<EquilibriumState, double> perMoleOfFeed)
        {
            if (flow is { IsMass: true, Value: var value })
                targets.Add(new(key, Dimension.MassFlow, value, state => feed.Flow * perMoleOfFeed(state)));
        }

        void Each(string key, Fractions? values, Func<EquilibriumState, Component, double> measure)
        {
            foreach (var (component, value) in values ?? Enumerable.Empty<KeyValuePair<Component, double>>())
            {
                if (feed.Composition[component.Index] == 0)
                {
                    throw new SimulationException(
                        ErrorCode.Infeasible,
                        $"the feed holds no {component}",
                        "Name a component of the feed.",
                        $"{key}.{component}");
                }

                targets.Add(new($"{key}.{component}", Dimension.Fraction, value, state => measure(state, component)));
            }
        }
    }

    public override string ToString() => $"{Setting} = {Dimension.Format(Value)}";
}
