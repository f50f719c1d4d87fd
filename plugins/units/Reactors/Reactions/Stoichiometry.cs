using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>How an equation changes the flows of the components.</summary>
internal static class Stoichiometry
{
    private const double Rounding = 1e-15;

    /// <summary>The component that runs out first, and the extent at which it does; below zero for the reverse direction.</summary>
    public static (Component Limiting, double Extent) Limit(ReactionEquation equation, ReadOnlySpan<double> flows, int direction = 1)
    {
        var (limiting, least) = (equation.Components[0], double.PositiveInfinity);
        foreach (var component in equation.Components)
        {
            var used = -direction * equation.Coefficients[component.Index];
            if (used > 0 && flows[component.Index] / used < least)
                (limiting, least) = (component, flows[component.Index] / used);
        }

        return (limiting, direction * least);
    }

    /// <summary>What is used up to within rounding becomes exactly zero.</summary>
    public static void Advance(ReactionEquation equation, Span<double> flows, double extent)
    {
        var coefficients = equation.Coefficients;
        for (var i = 0; i < flows.Length; i++)
        {
            var after = flows[i] + (coefficients[i] * extent);
            flows[i] = after > Rounding * flows[i] ? after : 0;
        }
    }
}
