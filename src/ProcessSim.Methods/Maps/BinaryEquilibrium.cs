namespace ProcessSim.Methods;

/// <summary>The bubble points of a model of two components at one pressure. Compositions are those of the first.</summary>
public sealed class BinaryEquilibrium
{
    private const int Intervals = 200;

    /// <summary>How far below their bubble point two liquids are followed, and in what steps, in K.</summary>
    private const double CoolingRange = 30, CoolingStep = 2;

    private readonly Flash flash;

    private BinaryEquilibrium(Flash flash, double pressure)
    {
        (this.flash, Pressure) = (flash, pressure);

        // The curve's points are closer at the ends, where it is steepest.
        var curve = At(Enumerable.Range(0, Intervals + 1).Select(i => (1 - Math.Cos(Math.PI * i / Intervals)) / 2));
        var splitting = curve.Where(state => state.LiquidCount == 2).DistinctBy(state => Math.Round(state.Y[0], 6));
        Gaps = [.. splitting.Select(Cool)];
        Curve = [.. curve.Concat(Gaps.SelectMany(gap => new[] { gap[0].First, gap[0].Second })).OrderBy(state => state.X[0])];
        Azeotropes = BinaryScan.Azeotropes(new(flash, pressure, [.. flash.Model.Components], CancellationToken.None));
    }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>Enough points for a smooth line, with x rising. Mixtures with no bubble point are left out.</summary>
    public IReadOnlyList<EquilibriumState> Curve { get; }

    /// <summary>With x rising, each with whether it boils below the mixtures beside it, as most do.</summary>
    public IReadOnlyList<(EquilibriumState State, bool BoilsLowest)> Azeotropes { get; }

    /// <summary>For each range of x that boils as two liquids, those liquids: at the bubble point, and then ever colder.</summary>
    public IReadOnlyList<IReadOnlyList<LiquidPair>> Gaps { get; }

    /// <summary>Why the first mixture that has no bubble point has none; null if they all have one.</summary>
    public SimulationException? Failure { get; private set; }

    /// <summary>Works it out for a flash of two components.</summary>
    public static BinaryEquilibrium Of(Flash flash, double pressure)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(flash.Model.Components.Count, 2);
        return new(flash, pressure);
    }

    /// <summary>α = (y₁/x₁)/(y₂/x₂). A pure liquid has none.</summary>
    public static double? RelativeVolatility(EquilibriumState state) =>
        state.Y[0] * state.X[1] / (state.X[0] * state.Y[1]) is > 0 and < double.PositiveInfinity and var alpha ? alpha : null;

    /// <summary>The bubble points of those of these liquids that have one.</summary>
    public IReadOnlyList<EquilibriumState> At(IEnumerable<double> liquids)
    {
        List<EquilibriumState> states = [];
        EquilibriumState? near = null;
        foreach (var x in liquids)
        {
            try
            {
                states.Add(near = flash.BubblePoint([x, 1 - x], Pressure, near));
            }
            catch (SimulationException failure)
            {
                (Failure, near) = (Failure ?? failure, null);
            }
        }

        return states;
    }

    private static LiquidPair InOrder(EquilibriumState state) => (state.Liquids[0].State, state.Liquids[1].State) is var (light, heavy)
        && light.X[0] < heavy.X[0] ? new(light, heavy) : new(heavy, light);

    private List<LiquidPair> Cool(EquilibriumState boiling)
    {
        List<LiquidPair> pairs = [InOrder(boiling)];
        for (var cooling = CoolingStep; cooling <= CoolingRange && flash.Model.HasTemperature; cooling += CoolingStep)
        {
            var x = (pairs[^1].First.X[0] + pairs[^1].Second.X[0]) / 2;
            if (flash.SplitLiquid([x, 1 - x], boiling.Temperature - cooling, Pressure) is not { LiquidCount: 2 } colder)
                break;
            pairs.Add(InOrder(colder));
        }

        return pairs;
    }
}
