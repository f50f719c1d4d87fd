using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>The parameters that were chosen for two components: NRTL's, an equation of state's, or Henry's constant.</summary>
internal sealed record ChosenPair(PairSource Source)
{
    private static readonly ConditionalWeakTable<Component, ConditionalWeakTable<Component, ChosenPair?>> Liquids = [];

    public Component First => Source.First;

    public Component Second => Source.Second;

    public NrtlParameters? Nrtl { get; init; }

    /// <summary>Together with <see cref="Nrtl"/>, it is a kij that sets in near the critical point.</summary>
    public Interaction? Cubic { get; init; }

    /// <summary>Of the first component in the second.</summary>
    public HenryConstant? Henry { get; init; }

    /// <summary>NRTL from a fit to measurements, else from a prediction; null if there are neither data nor groups.</summary>
    public static ChosenPair? OfLiquids(Component a, Component b) => Liquids.GetOrCreateValue(a).GetValue(b, _ => Look(a, b));

    public static ChosenPair Ideal(Component a, Component b) =>
        new(new PairSource(a, b, PairBasis.Ideal, "no data, so taken as ideal") { Doubt = 1 }) { Nrtl = new(0, 0, 0, 0, 0.3) };

    public static NrtlActivity Activity(IEnumerable<ChosenPair> pairs, int count, Func<Component, int> position) =>
        new(count, pairs.Where(pair => pair.Nrtl is not null).Select(pair => (position(pair.First), position(pair.Second), pair.Nrtl!)));

    public bool Joins(Component a, Component b) => (First == a && Second == b) || (First == b && Second == a);

    /// <summary>The mixing rule of these two components alone.</summary>
    public PolarRule BinaryRule() =>
        new([First, Second], [(0, 1, Cubic ?? default)], Nrtl is null ? null : new NrtlActivity(2, [(0, 1, Nrtl)]), [0, 1]);

    /// <summary>
    /// The kij that gives an equal mixture the attraction that it has by NRTL. For hydrocarbons that is as good, and faster.
    /// </summary>
    public ChosenPair AsKij()
    {
        var t = Math.Min(
            ((Source.MinTemperature + Source.MaxTemperature) / 2) ?? 330,
            0.75 * Math.Min(First.CriticalTemperature!.Value, Second.CriticalTemperature!.Value));
        var rule = BinaryRule();
        double Attraction(double x) => rule.Mix(t, [x, 1 - x], stackalloc double[2], [], []).Value;
        var cross = (2 * Attraction(0.5)) - ((Attraction(0) + Attraction(1)) / 2);
        var kij = 1 - (cross / Math.Sqrt(Attraction(0) * Attraction(1)));
        return new(Source with { Description = $"kij from {Source.Description}" }) { Cubic = new(new Trend(Math.Round(kij, 5))) };
    }

    private static ChosenPair? Look(Component a, Component b)
    {
        if ((PairBank.Find(a, b) ?? NrtlEstimate.From(a, b)) is not { } found)
            return null;
        var source = found.Points > 0
            ? new PairSource(a, b, PairBasis.Measured, "NRTL, measured") { Points = found.Points, Error = found.Error }
            : new PairSource(a, b, PairBasis.Predicted, "NRTL, predicted");
        return new(source with { MinTemperature = found.MinTemperature, MaxTemperature = found.MaxTemperature, Doubt = found.Doubt })
        {
            Nrtl = found.Parameters,
        };
    }
}
