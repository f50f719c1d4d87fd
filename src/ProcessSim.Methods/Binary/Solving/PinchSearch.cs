namespace ProcessSim.Methods;

/// <summary>
/// Finds the tie line that asks the most heat of a column. An operating line touches the equilibrium curve where its pole
/// lies on the extended tie line, so each tie line between the products sets a lower limit to the top heat. That limit has a
/// corner at every feed and draw, and a smooth peak at every tangent.
/// </summary>
internal sealed class PinchSearch
{
    private const int Intervals = 12, SubdivisionsOfEquation = 2, SubdivisionsOfTable = 5;

    /// <summary>Intervals whose ends come this near to the highest demand, as a share of it, are sampled more finely.</summary>
    private const double Contending = 0.85;

    /// <summary>How far beside a corner, in logit, to look for a tangent that the corner would hide.</summary>
    private const double Beside = 1e-5;

    private readonly BinaryProducts products;
    private readonly BinarySetup setup;
    private readonly BinaryCurve curve;
    private readonly ColumnBalance unheated;
    private readonly List<Demand> samples = new(4 * Intervals);

    private PinchSearch(BinaryProducts products)
    {
        (this.products, setup, curve) = (products, products.Setup, products.Setup.Curve);
        unheated = new(products, 0);
    }

    /// <summary>The worst tie line, or null if one equilibrium stage already spans the products.</summary>
    /// <param name="products">The products.</param>
    /// <param name="findings">Takes the property model's warnings about liquids where the curve runs backwards.</param>
    /// <exception cref="SimulationException">An azeotrope lies between the products.</exception>
    public static Demand? Find(BinaryProducts products, Findings? findings)
    {
        var search = new PinchSearch(products);
        if (!search.Sample())
            return null;
        search.Subdivide();
        if (findings is not null)
            search.InspectUnstableLiquid(findings);
        return search.HighestPeak();
    }

    private bool Sample()
    {
        var (low, high) = (Evaluate(products.Bottom), Evaluate(products.Top));
        var corners = Array.ConvertAll(setup.Junctions, junction => (Tie: junction.TieThrough(curve), junction.Draw));

        // Without a reboiler or condenser, the limit is where the end of the column would pinch against its feed.
        foreach (var (tie, draw) in corners)
        {
            if (draw is null && setup.Reboiler == ReboilerKind.None && low.Tie.X.Minus(tie.X) > 0)
                low = Evaluate(tie, PinchKind.Feed);
            if (draw is null && setup.Condenser == CondenserKind.None && tie.X.Minus(high.Tie.X) > 0)
                high = Evaluate(tie, PinchKind.Feed);
        }

        if (high.Logit <= low.Logit)
            return false;
        samples.Add(low);
        samples.Add(high);
        for (var i = 1; i < Intervals; i++)
            samples.Add(Evaluate(low.Tie.X.Toward(high.Tie.X, (1 - Math.Cos(Math.PI * i / Intervals)) / 2)));
        foreach (var (tie, draw) in corners)
            AddCorner(tie, draw is null ? PinchKind.Feed : PinchKind.SideDraw, low.Logit, high.Logit);
        samples.Sort(static (a, b) => a.Logit.CompareTo(b.Logit));
        return true;
    }

    private void AddCorner(TieLine tie, PinchKind kind, double low, double high)
    {
        var logit = tie.X.Logit;
        if (logit < low || logit > high)
            return;
        samples.RemoveAll(sample => Math.Abs(sample.Logit - logit) < Beside / 2);
        samples.Add(Evaluate(tie, kind));
        if (logit - Beside > low)
            samples.Add(Evaluate(Pair.FromLogit(logit - Beside)));
        if (logit + Beside < high)
            samples.Add(Evaluate(Pair.FromLogit(logit + Beside)));
    }

    /// <summary>Measured tables have several small peaks, which a coarse grid would take for one.</summary>
    private void Subdivide()
    {
        double highest = double.NegativeInfinity, floor = products.Distillate.Total * products.Top.LiquidEnthalpy;
        foreach (var sample in samples)
            highest = Math.Max(highest, sample.Heat);
        var threshold = floor + (Contending * (highest - floor));
        var isSmooth = curve.Flash.Model is ActivityModel or { Kind: not ModelKind.Nonideal };
        var parts = isSmooth ? SubdivisionsOfEquation : SubdivisionsOfTable;
        for (var i = samples.Count - 1; i > 0; i--)
        {
            var (a, b) = (samples[i - 1], samples[i]);
            if (Math.Max(a.Heat, b.Heat) < threshold || b.Logit - a.Logit < 2 * Beside)
                continue;
            for (var k = parts - 1; k > 0; k--)
                samples.Insert(i, Evaluate(a.Tie.X.Toward(b.Tie.X, (double)k / parts)));
        }
    }

    /// <summary>
    /// In a stable liquid y rises with x. Testing only where it does not saves a stability test on every stage.
    /// </summary>
    private void InspectUnstableLiquid(Findings findings)
    {
        for (var i = 1; i < samples.Count; i++)
        {
            if (samples[i].Tie.Y.Minus(samples[i - 1].Tie.Y) >= 0)
                continue;
            curve.Flash.Model.Inspect(samples[i].Tie.State, findings);
            return;
        }
    }

    private Demand HighestPeak()
    {
        var best = samples[0];
        for (var i = 0; i < samples.Count; i++)
        {
            var (before, here, after) = (samples[Math.Max(i - 1, 0)], samples[i], samples[Math.Min(i + 1, samples.Count - 1)]);
            if (double.IsNegativeInfinity(here.Heat) || here.Heat < before.Heat || here.Heat < after.Heat)
                continue;
            var peak = here.Kind == PinchKind.Tangent ? Refine(before, here, after) : here;
            best = peak.Heat > best.Heat ? peak : best;
        }

        return best;
    }

    private Demand Refine(Demand before, Demand here, Demand after)
    {
        var (logit, heat) = Roots.Maximize(at => Evaluate(Pair.FromLogit(at)).Heat, before.Logit, after.Logit, 1e-7);
        return heat > here.Heat ? Evaluate(Pair.FromLogit(logit)) : here;
    }

    private Demand Evaluate(Pair x) => Evaluate(curve.At(Phase.Liquid, x));

    private Demand Evaluate(TieLine tie, PinchKind kind = PinchKind.Tangent)
    {
        var width = tie.Y.Minus(tie.X);

        // Open steam takes the last operating line below the diagonal, and so past a maximum-boiling azeotrope.
        if (width <= 0 && setup.Steam is not null && setup.FeedTie.X.Minus(tie.X) > 0)
            return new(tie, tie.X.Logit, double.NegativeInfinity, kind);
        if (!(width > 0))
            throw Azeotrope.Blocks(products, tie);

        var section = unheated.Top;
        for (var j = 0; j < setup.Junctions.Length; j++)
        {
            if (setup.Junctions[j].Overshoot(tie, tie) > 0)
                section = unheated.Across(section, j, setup.Junctions[j].Inflow);
        }

        // The flows at which liquid and vapor in equilibrium would pass each other. Between junctions neither may be negative.
        var net = section.Net;
        double liquid = net.Material.Minus(tie.Y) / width, vapor = net.Material.Minus(tie.X) / width;
        var isInner = section.JunctionsAbove != 0 && section.JunctionsAbove != setup.AllJunctions;
        var lacking = isInner ? Math.Max(0, -Math.Min(liquid, vapor)) : 0;
        var heat = ((vapor + lacking) * tie.VaporEnthalpy) - ((liquid + lacking) * tie.LiquidEnthalpy) - net.Heat;
        return new(tie, tie.X.Logit, heat, lacking > 0 ? PinchKind.DrySection : kind);
    }

    /// <summary>The top heat at which the column would pinch on a tie line.</summary>
    internal sealed record Demand(TieLine Tie, double Logit, double Heat, PinchKind Kind);
}
