namespace ProcessSim.Methods;

/// <summary>A column's stages from the top down.</summary>
/// <param name="Stages">The stages.</param>
/// <param name="Fractional">Their number, with only the needed part of the last step; null if the steps fell short.</param>
internal sealed record Staircase(List<BinaryStage> Stages, double? Fractional)
{
    public const int MaxStages = 10_000;

    /// <summary>A step that misses the product by this share of its impurity has reached it.</summary>
    private const double Rounding = 1e-9;

    /// <summary>
    /// Steps from one product to the other: from the bottom for a vapor efficiency, unless feed stages are fixed.
    /// </summary>
    public static Staircase Design(ColumnBalance balance, int limit = MaxStages)
    {
        var setup = balance.Setup;
        return StepOff(balance, down: setup.Murphree?.Phase != Phase.Vapor || setup.LastFixedStage > 0, limit);
    }

    /// <summary>The equilibrium stages between the products at total reflux, or null if there is no end to them.</summary>
    public static double? MinimumStages(BinaryProducts products)
    {
        var (curve, target) = (products.Setup.Curve, products.Bottom.X);
        var tie = products.Top;
        for (var stages = 1; stages <= MaxStages && tie.Y.Minus(tie.X) > 0; stages++, tie = curve.At(Phase.Vapor, tie.X))
        {
            if (IsReached(tie.X, target, down: true))
                return stages - 1 + Math.Min(1, tie.Y.Minus(target) / tie.Y.Minus(tie.X));
        }

        return null;
    }

    public static Staircase StepOff(ColumnBalance balance, bool down, int limit)
    {
        var products = balance.Products;
        var (stepper, phase, before, target) = down
            ? (Stepper.FromTop(balance), Phase.Liquid, products.Top.Y, products.Bottom.X)
            : (Stepper.FromBottom(balance), Phase.Vapor, products.Bottom.X, products.Top.Y);
        var lastFixed = balance.Setup.LastFixedStage;
        var stages = new List<BinaryStage>(16);
        double? fractional = null;
        while (fractional is null && stages.Count < limit)
        {
            stages.Add(stepper.Step(isFarEnd: IsReached(stepper.Next.Of(phase), target, down)));
            var here = stages[^1][phase].Of(phase);
            if (IsReached(here, target, down))
                fractional = stages.Count - 1 + Math.Min(1, before.Minus(target) / before.Minus(here));
            else if (stages.Count > Math.Max(1, lastFixed) && (down ? before.Minus(here) : here.Minus(before)) <= 0)
                break;
            before = here;
        }

        if (!down)
            stages.Reverse();
        return new(stages, fractional);
    }

    /// <summary>The stage of a feed or draw, from 1. One that the steps never passed is on the last.</summary>
    public int StageOf(int junction) =>
        Stages.FindIndex(stage => stage.Below.IsBelow(junction)) is >= 0 and var index ? index + 1 : Stages.Count;

    /// <summary>The liquid and vapor that pass each other under a stage, counted from 0.</summary>
    public (double Liquid, double Vapor) FlowsUnder(int index)
    {
        var (stage, vapor) = (Stages[index], Stages[index + 1].Vapor.VaporEnthalpy);
        var (net, liquid) = (stage.Below.Net, stage.Liquid.LiquidEnthalpy);
        return (net.LiquidFlow(liquid, vapor), net.VaporFlow(liquid, vapor));
    }

    /// <summary>The first stage, from 1, under which a flow is negative, and which one; null if there is none.</summary>
    public (int Stage, Phase Phase)? FindDryStage()
    {
        for (var i = 0; i < Stages.Count - 1; i++)
        {
            var (liquid, vapor) = FlowsUnder(i);
            if (Math.Min(liquid, vapor) < -Rounding * Math.Abs(liquid - vapor))
                return (i + 1, liquid < vapor ? Phase.Liquid : Phase.Vapor);
        }

        return null;
    }

    /// <summary>Whether both components balance between every two stages, each within a millionth of its own flow.</summary>
    public bool IsBalanced()
    {
        for (var i = 0; i < Stages.Count - 1; i++)
        {
            var (liquid, vapor) = FlowsUnder(i);
            var (falling, rising, net) = double.IsPositiveInfinity(liquid)
                ? (Stages[i].Liquid.X, Stages[i + 1].Vapor.Y, default)
                : (liquid * Stages[i].Liquid.X, vapor * Stages[i + 1].Vapor.Y, Stages[i].Below.Net.Material);
            var (miss, passing) = (rising - falling - net, rising + falling);
            var allowed = (1e-6 * passing) + (1e-14 * new Pair(passing.Total, passing.Total));
            if (!(Math.Abs(miss.Light) <= allowed.Light && Math.Abs(miss.Heavy) <= allowed.Heavy))
                return false;
        }

        return true;
    }

    private static bool IsReached(Pair x, Pair target, bool down)
    {
        var (lean, rich) = down ? (x, target) : (target, x);
        return lean.Light * rich.Heavy <= rich.Light * lean.Heavy * (1 + Rounding);
    }
}
