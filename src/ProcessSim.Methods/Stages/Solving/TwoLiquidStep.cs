namespace ProcessSim.Methods.Stages;

/// <summary>
/// A step of a stage's two liquids. In the logarithms of their joint flows a speck of one liquid could neither grow nor vanish, so
/// each liquid's amount moves in a straight line, as the balances do, and only its composition moves in logarithms.
/// </summary>
internal sealed class TwoLiquidStep(int components)
{
    /// <summary>When a liquid vanishes, the other is left at this share of its saturation, so that it does not split again.</summary>
    private const double Undersaturation = 0.9;

    private readonly Liquid first = new(components), second = new(components);

    /// <summary>Whether the stage had two liquids where the step was found.</summary>
    public bool Applies { get; private set; }

    public ReadOnlySpan<double> Fractions(int liquid) => (liquid == 0 ? first : second).Fractions;

    /// <summary>The changes in the logarithms of a liquid's mole fractions.</summary>
    public ReadOnlySpan<double> Changes(int liquid) => (liquid == 0 ? first : second).Changes;

    /// <summary>Divides the step that a system has just found between the liquids of a stage.</summary>
    public void Resolve(MeshSystem system, int stage)
    {
        var whole = system.State.Settled(stage).Liquids is null ? system.State.Liquid(stage) : system.State.Settled(stage);
        Applies = whole.Liquids is not null;
        if (whole.Liquids is not { } pair)
            return;
        var step = system.Step(stage, Phase.Liquid);
        var warming = system.TemperatureStep(stage) * whole.TemperatureSlope;
        first.Complete(pair.Follow(isFirst: true, whole, step, warming, first.Fractions, first.Changes));
        second.Complete(pair.Follow(isFirst: false, whole, step, warming, second.Fractions, second.Changes));
    }

    /// <summary>The joint composition after a share of the step, in amounts of any total.</summary>
    public void Advance(double share, Span<double> amounts)
    {
        var (ofFirst, ofSecond) = (first.AmountAfter(share), second.AmountAfter(share));
        amounts.Clear();
        if (ofFirst > 0 && ofSecond > 0)
        {
            first.AddTo(amounts, ofFirst, share);
            second.AddTo(amounts, ofSecond, share);
            return;
        }

        var (kept, lost) = ofFirst > ofSecond ? (first, second) : (second, first);
        kept.AddTo(amounts, 1, share);
        for (var i = 0; i < amounts.Length; i++)
            amounts[i] *= lost.Fractions[i] > kept.Fractions[i] ? Undersaturation : 1;
    }

    private sealed class Liquid(int components)
    {
        private const double LargestChange = 50;

        private double amount, growth;

        public double[] Fractions { get; } = new double[components];

        public double[] Changes { get; } = new double[components];

        /// <summary>Turns the changes in the logarithms of its flows into those of its amount and its mole fractions.</summary>
        public void Complete(double moles)
        {
            (amount, growth) = (moles, Vectors.Dot(Fractions, Changes));
            foreach (ref var change in Changes.AsSpan())
                change -= growth;
        }

        public double AmountAfter(double share) => amount * (1 + (share * growth));

        public void AddTo(Span<double> amounts, double moles, double share)
        {
            Span<double> moved = stackalloc double[components];
            double total = 0;
            for (var i = 0; i < moved.Length; i++)
                total += moved[i] = Fractions[i] * Math.Exp(Math.Clamp(share * Changes[i], -LargestChange, LargestChange));
            Vectors.Subtract(amounts, -moles / total, moved);
        }
    }
}
