namespace ProcessSim.Engine;

/// <summary>Sums what enters and leaves a unit or a flowsheet.</summary>
/// <param name="buffer">Room for two numbers for each component, all zero.</param>
internal ref struct Balance(Span<double> buffer)
{
    /// <summary>A component's flow below this share of the whole is known only to the rounding of the others.</summary>
    private const double Trace = 1e-9;

    private double total, turnover;

    /// <summary>By component, in mol/s.</summary>
    public Span<double> In { get; } = buffer[..(buffer.Length / 2)];

    public Span<double> Out { get; } = buffer[(buffer.Length / 2)..];

    /// <summary>What enters less what leaves, in W; null if part of it cannot be known.</summary>
    public double? Surplus { get; set; } = 0;

    /// <summary>The surplus relative to the enthalpy flows and duties.</summary>
    public readonly double? Energy => Surplus is { } surplus ? surplus == 0 ? 0 : Math.Abs(surplus) / turnover : null;

    public void Enter(MaterialStream stream) => Add(stream, In, 1);

    public void Leave(MaterialStream stream) => Add(stream, Out, -1);

    public void Add(Ledger ledger)
    {
        (Surplus, turnover) = (Surplus + ledger.Energy, turnover + (ledger.Turnover / 2));
        for (var i = 0; i < ledger.Material?.Length; i++)
            (ledger.Material[i] > 0 ? In : Out)[i] += Math.Abs(ledger.Material[i]);
    }

    /// <summary>The worst component's imbalance relative to its own flow.</summary>
    public readonly double Material(out int component)
    {
        double worst = component = 0;
        for (var i = 0; i < In.Length; i++)
        {
            var imbalance = In[i] == Out[i] ? 0 : Math.Abs(In[i] - Out[i]) / Math.Max(Math.Max(In[i], Out[i]), Trace * total);
            if (imbalance > worst || double.IsNaN(imbalance))
                (worst, component) = (imbalance, i);
        }

        return worst;
    }

    private void Add(MaterialStream stream, Span<double> flows, int sign)
    {
        if (stream.Flow == 0)
            return;
        var composition = stream.Composition;
        for (var i = 0; i < flows.Length; i++)
            flows[i] += stream.Flow * composition[i];
        total += stream.Flow / 2;
        var power = Surplus is null ? null : stream.EnthalpyFlow;
        Surplus += sign * power;

        // Enthalpies can be near zero by the choice of their datum, so RT sets a floor.
        turnover += (Math.Abs(power ?? 0) + (stream.Flow * PropertyModel.GasConstant * 298.15)) / 2;
    }
}
