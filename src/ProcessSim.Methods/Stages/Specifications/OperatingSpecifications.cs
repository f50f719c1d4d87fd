namespace ProcessSim.Methods.Stages;

/// <summary>What an end of the column sends back over what it draws off: the reflux ratio L/D or the boil-up ratio V/B.</summary>
internal sealed record RatioSpecification(string Setting, double Value, bool IsTop) : Specification(Setting, Value)
{
    /// <summary>Stands for no reflux at all, which has no logarithm.</summary>
    private const double Least = 1e-9;

    public static RatioSpecification Reflux(double ratio) => new("reflux_ratio", ratio, IsTop: true);

    public static RatioSpecification Boilup(double ratio) => new("boilup_ratio", ratio, IsTop: false);

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        var stage = IsTop ? 0 : state.Layout.Last;
        StageStream liquid = state.Downflow(stage), vapor = state.Vapor(stage);
        var (returned, drawn) = IsTop ? (liquid, vapor) : (vapor, liquid);
        if (gradient is not null)
        {
            returned.AddFlowGradient(1, gradient[stage]);
            drawn.AddFlowGradient(-1, gradient[stage]);
        }

        return Math.Log(returned.Flow / drawn.Flow);
    }

    protected override double ToScale(double value) => Math.Log(Math.Max(value, Least));
}

/// <summary>The duty of the condenser or the reboiler. The scale is logarithmic above <paramref name="Small"/>, in W.</summary>
internal sealed record DutySpecification(string Setting, double Value, bool IsTop, double Small) : Specification(Setting, Value)
{
    /// <summary>The duty at the target, in W.</summary>
    public double Duty => FromScale(Target);

    protected override Dimension Dimension => Dimension.Power;

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        var stage = IsTop ? 0 : state.Layout.Last;
        var duty = StageEquations.HeatNeeded(state, stage);
        if (gradient is not null)
        {
            var weight = 1 / double.Hypot(duty, Small);
            StageEquations.AddHeatGradient(state, stage, weight, gradient.Around(stage));
            foreach (var inflow in state.Links[stage].Inflows)
                inflow.AddEnthalpyFlowGradient(state, -weight, gradient[inflow.Draw.Stage]);
        }

        return ToScale(duty);
    }

    protected override double ToScale(double value) => Math.Asinh(value / Small);

    protected override double FromScale(double level) => Small * Math.Sinh(level);
}

/// <summary>The temperature of the stage with this number.</summary>
internal sealed record TemperatureSpecification(string Setting, double Value, int Stage) : Specification(Setting, Value)
{
    /// <summary>About what it takes to change a K value by a factor of e, in K.</summary>
    private const double Unit = 20;

    public override bool SetsFlows => false;

    protected override Dimension Dimension => Dimension.Temperature;

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        var stage = state.Layout.PositionOf(Stage);
        if (gradient is not null)
            gradient[stage][^1] += 1 / Unit;
        return ToScale(state.Profile.Temperature[stage]);
    }

    protected override double ToScale(double value) => value / Unit;

    protected override double FromScale(double level) => level * Unit;
}
