using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Reactions may change components, but neither the elements nor the mass.</summary>
internal static class ReactionChecks
{
    /// <summary>Molar masses and coefficients are rounded, so a balanced reaction can miss by this share of what it converts.</summary>
    private const double Rounding = 2e-4;

    /// <summary>What is made in traces is known only to this share of the feed.</summary>
    private const double Noise = 1e-10;

    /// <exception cref="SimulationException">A unit's reactions make or lose mass or an element.</exception>
    public static void Check(RunContext run, double[] generation)
    {
        var noise = Noise * run.Feeds.Sum(feed => feed.Flow);
        double[] masses = [.. run.Components.Select((component, i) => generation[i] == 0 ? 0 : component.MolarMass ?? double.NaN)];
        if (Gain(masses, generation, noise) is { } mass)
            throw Fault(mass, $"{Dimension.MassFlow.Format(Math.Abs(mass))} of mass");
        var elements = run.Plan.Scope.Elements;
        for (var e = 0; e < elements.Symbols.Count && elements.Covers(generation); e++)
        {
            if (Gain(elements.Atoms(e), generation, noise) is { } atoms)
                throw Fault(atoms, $"{Dimension.MolarFlow.Format(Math.Abs(atoms))} of the element {elements.Symbols[e]}");
        }
    }

    /// <summary>The worst element's imbalance relative to its own flow; null if something with no formula reacts.</summary>
    /// <param name="elements">The components' atoms.</param>
    /// <param name="balance">All that enters and leaves, with what the reactions make and use up.</param>
    /// <param name="generation">What the reactions make.</param>
    public static double? Imbalance(ElementMatrix elements, in Balance balance, double[] generation)
    {
        if (!elements.Covers(generation))
            return null;
        double worst = 0;
        for (var e = 0; e < elements.Symbols.Count; e++)
        {
            var (enters, leaves) = (elements.Total(e, balance.In), elements.Total(e, balance.Out));
            var lost = enters - leaves - elements.Total(e, generation);
            worst = enters > 0 ? Math.Max(worst, Math.Abs(lost) / enters) : worst;
        }

        return worst;
    }

    /// <summary>The gain of something of which each component holds an amount; null if it is unknown or within the rounding.</summary>
    private static double? Gain(ReadOnlySpan<double> contents, double[] generation, double noise)
    {
        double gain = 0, converted = 0;
        for (var i = 0; i < contents.Length; i++)
            (gain, converted) = (gain + (contents[i] * generation[i]), converted + (contents[i] * Math.Abs(generation[i])));
        return Math.Abs(gain) > (Rounding * converted) + (noise * Vectors.MaxNorm(contents)) ? gain : null;
    }

    private static SimulationException Fault(double gain, string what) =>
        new(ErrorCode.UnitFault, $"the reactions {(gain > 0 ? "make" : "lose")} {what}", "Balance their equations.");
}
