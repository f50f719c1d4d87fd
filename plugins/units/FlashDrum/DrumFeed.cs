namespace ProcessSim.Units;

/// <summary>The inlets added up. Their mixture is not flashed, because the drum needs only what it holds.</summary>
internal readonly struct DrumFeed
{
    private readonly double[]? blend;

    private DrumFeed(double flow, double pressure, double? enthalpy, EquilibriumState largest, double[]? blend) =>
        (Flow, Pressure, Enthalpy, Largest, this.blend) = (flow, pressure, enthalpy, largest, blend);

    public double Flow { get; }

    /// <summary>The lowest of the inlets that flow.</summary>
    public double Pressure { get; }

    /// <summary>In J/mol.</summary>
    public double? Enthalpy { get; }

    /// <summary>The state of the largest inlet, for a flash to start from.</summary>
    public EquilibriumState Largest { get; }

    public ReadOnlySpan<double> Composition => blend is null ? Largest.Composition : blend;

    public static DrumFeed Of(UnitContext unit)
    {
        var feeds = unit.Feeds;
        var largest = feeds[0];
        if (feeds.Count == 1)
            return new(largest.Flow, largest.Pressure, largest.Enthalpy, largest.State, null);

        var z = new double[unit.Components.Count];
        double flow = 0, pressure = double.PositiveInfinity;
        double? enthalpyFlow = 0;
        for (var s = 0; s < feeds.Count; s++)
        {
            var feed = feeds[s];
            if (feed.Flow == 0)
                continue;
            flow += feed.Flow;
            enthalpyFlow += feed.EnthalpyFlow;
            pressure = Math.Min(pressure, feed.Pressure);
            largest = feed.Flow > largest.Flow ? feed : largest;
            var composition = feed.Composition;
            for (var i = 0; i < z.Length; i++)
                z[i] += feed.Flow * composition[i];
        }

        for (var i = 0; i < z.Length; i++)
            z[i] /= flow;
        return new(flow, pressure, enthalpyFlow / flow, largest.State, z);
    }
}
