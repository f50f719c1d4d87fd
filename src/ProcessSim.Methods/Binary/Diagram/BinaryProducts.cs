namespace ProcessSim.Methods;

/// <summary>
/// A binary column's distillate and bottoms, with the balances around its two ends. They turn a reflux or boil-up ratio into
/// the top heat, which is the net enthalpy flow up the top section, and back.
/// </summary>
internal sealed class BinaryProducts(BinarySetup setup, Pair distillate, Pair bottoms, double steam)
{
    private TieLine? top, condensate, bottom;

    public BinarySetup Setup => setup;

    public Pair Distillate => distillate;

    public Pair Bottoms => bottoms;

    public double Steam => steam;

    public bool ArePositive => distillate is { Light: > 0, Heavy: > 0 } && bottoms is { Light: > 0, Heavy: > 0 };

    /// <summary>The distillate at its dew point.</summary>
    public TieLine Top => top ??= Tie(Phase.Vapor, distillate.Fractions);

    /// <summary>The distillate at its bubble point.</summary>
    public TieLine Condensate => condensate ??= Tie(Phase.Liquid, distillate.Fractions);

    /// <summary>The bottoms at their bubble point.</summary>
    public TieLine Bottom => bottom ??= Tie(Phase.Liquid, bottoms.Fractions);

    /// <summary>The distillate's molar enthalpy as it leaves.</summary>
    public double DistillateEnthalpy => setup.Condenser == CondenserKind.Total ? CondensateEnthalpy : Top.VaporEnthalpy;

    private BinaryCurve Curve => setup.Curve;

    private double CondensateEnthalpy
    {
        get
        {
            if (setup.RefluxTemperature is null)
                return Curve.Basis.IsConstantOverflow ? 0 : Condensate.LiquidEnthalpy;
            var boiling = Condensate.State;
            var cooled = Math.Min(boiling.Temperature, setup.RefluxTemperature(boiling.Temperature));
            var cooling = (boiling.Enthalpy - Curve.Flash.SplitLiquid(boiling.X, cooled, boiling.Pressure, boiling).Enthalpy)!.Value;
            var scale = Curve.Basis.IsConstantOverflow ? Top.State.Enthalpy!.Value - boiling.Enthalpy!.Value : 1;
            return Condensate.LiquidEnthalpy - (cooling / scale);
        }
    }

    /// <summary>The same products from a column whose feeds and draws are free to take their best stages.</summary>
    public BinaryProducts WithFreeStages()
    {
        var free = Array.ConvertAll(setup.Junctions, junction => junction with { Stage = null });
        return new(setup with { Junctions = free }, distillate, bottoms, steam);
    }

    /// <summary>(V H - L h)/D under the condenser: the enthalpy of the top pole.</summary>
    public double TopPole(double reflux)
    {
        if (double.IsPositiveInfinity(reflux))
            return reflux;
        if (setup.Condenser != CondenserKind.Partial)
            return ((reflux + 1) * Top.VaporEnthalpy) - (reflux * CondensateEnthalpy);
        var vapor = Curve.SaturatedEnthalpy(Phase.Vapor, Top.X.Toward(Top.Y, 1 / (reflux + 1)));
        return ((reflux + 1) * vapor) - (reflux * Top.LiquidEnthalpy);
    }

    /// <summary>(L h - V H)/B over the reboiler. Except with open steam, it is the enthalpy of the bottom pole.</summary>
    public double BottomPole(double boilup)
    {
        if (setup.Steam is { } open)
            return Bottom.LiquidEnthalpy - (boilup * open.VaporEnthalpy);
        var (liquid, vapor) = setup.Reboiler == ReboilerKind.Total
            ? (Bottom.LiquidEnthalpy, Curve.SaturatedEnthalpy(Phase.Vapor, Bottom.X))
            : (Curve.SaturatedEnthalpy(Phase.Liquid, Bottom.Y.Toward(Bottom.X, 1 / (boilup + 1))), Bottom.VaporEnthalpy);
        return ((boilup + 1) * liquid) - (boilup * vapor);
    }

    public ColumnBalance AtReflux(double reflux) => new(this, distillate.Total * TopPole(reflux), reflux: reflux);

    public ColumnBalance AtBoilup(double boilup) =>
        new(this, setup.Inflow.Heat - (bottoms.Total * BottomPole(boilup)), boilup: boilup);

    /// <summary>L/D of the top section. It is negative if the section has too little heat to exist.</summary>
    public double RefluxOf(NetFlow net)
    {
        var flow = setup.Condenser == CondenserKind.Partial
            ? net.LiquidFlow(Top.LiquidEnthalpy, net.Passing(Curve, Phase.Vapor, Top).VaporEnthalpy)
            : net.LiquidFlow(CondensateEnthalpy, Top.VaporEnthalpy);
        return flow / distillate.Total;
    }

    /// <summary>V/B of the bottom section. It is negative if the section has too little heat to exist.</summary>
    public double BoilupOf(NetFlow net)
    {
        var flow = setup.Reboiler switch
        {
            ReboilerKind.OpenSteam => steam,
            ReboilerKind.Total => net.VaporFlow(Bottom.LiquidEnthalpy, Curve.SaturatedEnthalpy(Phase.Vapor, Bottom.X)),
            _ when Curve.Basis.IsConstantOverflow => net.VaporFlow(0, 1),
            _ => net.VaporFlow(net.Passing(Curve, Phase.Liquid, Bottom).LiquidEnthalpy, Bottom.VaporEnthalpy),
        };
        return flow / bottoms.Total;
    }

    private TieLine Tie(Phase phase, Pair fractions) =>
        setup.HasGivenProducts ? Curve.OfProduct(phase, fractions) : Curve.At(phase, fractions);
}
