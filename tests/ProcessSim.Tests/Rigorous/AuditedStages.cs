namespace ProcessSim.Tests.Rigorous;

/// <summary>A stream as the audit sees it, in SI.</summary>
internal sealed record AuditedFlow(double Moles, double[] Z, double Enthalpy)
{
    public static AuditedFlow Of(MaterialStream stream) => new(stream.Flow, stream.Composition.ToArray(), stream.Enthalpy!.Value);
}

/// <summary>The profile table of a column or a side stripper, with the equations that each of its rows must meet.</summary>
internal sealed class AuditedStages
{
    /// <summary>Results show less than 1e-100 as zero, so equations among flows not far above that cannot be checked.</summary>
    private const double Unseen = 1e-85;

    private readonly Flash flash;
    private readonly PropertyModel model;
    private readonly string name;
    private readonly double[] liquid, vapor, liquidCount;

    public AuditedStages(Table profile, Flash flash)
    {
        (this.flash, model, name) = (flash, flash.Model, profile.Name);
        var table = profile.Columns.ToDictionary(one => one.Name, one => one.Values.Select(value => value!.Value).ToArray());
        (T, P, liquid, vapor) = (table["temperature"], table["pressure"], table["liquid_flow"], table["vapor_flow"]);
        liquidCount = table["liquid_count"];
        double[][] Rows(string symbol) => [.. T.Select((_, j) => model.Components.Select(c => table[$"{symbol}.{c.Name}"][j]).ToArray())];
        (X, Y) = (Rows("x"), Rows("y"));
    }

    public double[] T { get; }

    public double[] P { get; }

    public double[][] X { get; }

    public double[][] Y { get; }

    public int Last => T.Length - 1;

    public bool HasTwoLiquids => liquidCount.Contains(2);

    public static double Relative(double a, double b) => Math.Abs(a - b) / (Math.Max(Math.Abs(a), Math.Abs(b)) + Unseen);

    /// <summary>A search from nothing can miss the split of a boiling liquid, so one liquid is tried again from a colder split.</summary>
    public static EquilibriumState Settle(Flash flash, double[] x, double t, double p) =>
        flash.SplitLiquid(x, t, p) is { LiquidCount: 2 } split ? split : flash.SplitLiquid(x, t, p, flash.SplitLiquid(x, 0.85 * t, p));

    public AuditedFlow Liquid(int j) => new(liquid[j], X[j], Settle(X[j], j).Enthalpy!.Value);

    public AuditedFlow Vapor(int j) => new(vapor[j], Y[j], model.Enthalpy(Phase.Vapor, T[j], P[j], Y[j]));

    /// <summary>The component and heat balances of a stage, given all that enters and leaves beside its own liquid and vapor.</summary>
    public IEnumerable<(double Error, string Where)> Balances(
        int j, IEnumerable<AuditedFlow> fed, IEnumerable<AuditedFlow> drawn, double duty)
    {
        AuditedFlow[] entering = [.. fed, .. j > 0 ? new[] { Liquid(j - 1) } : [], .. j < Last ? new[] { Vapor(j + 1) } : []];
        AuditedFlow[] leaving = [.. drawn, Liquid(j), Vapor(j)];
        foreach (var component in model.Components)
        {
            double Sum(AuditedFlow[] flows) => flows.Sum(flow => flow.Moles * flow.Z[component.Index]);
            yield return (Relative(Sum(entering), Sum(leaving)), $"{component} on {Place(j)}");
        }

        var heat = entering.Sum(s => s.Moles * s.Enthalpy) + duty - leaving.Sum(s => s.Moles * s.Enthalpy);
        var scale = leaving.Sum(s => s.Moles * (Math.Abs(s.Enthalpy) + (PropertyModel.GasConstant * T[j])));
        yield return (Math.Abs(heat) / scale, $"heat on {Place(j)}");
    }

    /// <summary>The vapor is in equilibrium with each liquid that x settles into, so a liquid that should have split fails.</summary>
    public IEnumerable<(double Error, string Where)> Equilibria(int j, double[] x, double efficiency = 1)
    {
        double[] inLiquid = new double[x.Length], inVapor = new double[x.Length], below = j < Last ? Y[j + 1] : x;
        model.LnFugacity(Phase.Vapor, T[j], P[j], Y[j], inVapor);
        foreach (var settled in Settle(x, j).Liquids.Select(one => one.State))
        {
            model.LnFugacity(Phase.Liquid, T[j], P[j], settled.X, inLiquid);
            for (var i = 0; i < x.Length; i++)
            {
                var reached = (efficiency * Math.Exp(inLiquid[i] - inVapor[i]) * settled.X[i]) + ((1 - efficiency) * below[i]);
                var isSeen = x[i] > 0 || Y[j][i] > 1e-60;
                yield return (isSeen ? Relative(Y[j][i], reached) : 0, $"equilibrium of {model.Components[i]} on {Place(j)}");
            }

            var distinct = settled.Density > 1.2 * model.Density(Phase.Vapor, T[j], P[j], Y[j]);
            yield return (distinct ? 0 : 1, $"two phases on {Place(j)}");
        }

        yield return (Math.Abs(x.Sum() - 1) + Math.Abs(Y[j].Sum() - 1), $"sums on {Place(j)}");
    }

    private EquilibriumState Settle(double[] x, int j) => Settle(flash, x, T[j], P[j]);

    private string Place(int j) => $"stage {j + 1} of {name}";
}
