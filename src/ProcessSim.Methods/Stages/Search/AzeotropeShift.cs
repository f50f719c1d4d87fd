namespace ProcessSim.Methods.Stages;

/// <summary>Says whether another pressure moves an azeotrope enough.</summary>
internal sealed class AzeotropeShift(AzeotropeMap map, SingularPoint azeotrope, ColumnLayout layout, CancellationToken cancellation)
{
    /// <summary>The pressures at which columns are built, in Pa, and the ratio of one that is tried to the next.</summary>
    private const double LowestPressure = 2e3, HighestPressure = 3e6, PressureStep = 1.25;

    /// <summary>The shift in a mole fraction that two columns at different pressures need to get round an azeotrope.</summary>
    private const double SwingShift = 0.05;

    /// <summary>An azeotrope that is lost this near to a pure component or an edge has merged with it.</summary>
    private const double Merging = 0.06;

    /// <summary>Whole sentences, each followed by a space. Empty if the model knows no other pressure.</summary>
    /// <param name="purity">What is asked of the product that the azeotrope limits, if it is a fraction.</param>
    public string Advice(SplitSpecification? purity)
    {
        if (!layout.Model.HasTemperature || !FeelsPressure())
            return "";
        List<(double Pressure, EquilibriumState? Moved)> path = [.. Path(1 / PressureStep), .. Path(PressureStep)];
        path.Sort((a, b) => Math.Abs(Math.Log(a.Pressure / map.Pressure)).CompareTo(Math.Abs(Math.Log(b.Pressure / map.Pressure))));

        var range = $"{Dimension.Pressure.Format(LowestPressure)} to {Dimension.Pressure.Format(HighestPressure)}";
        var clear = path.FindIndex(point => point.Moved is null || (purity is not null && IsPast(point.Moved, purity)));
        var alone = clear < 0 ? (purity is null ? "" : $"No pressure from {range} moves it enough for one column. ")
            : path[clear].Moved is null ? $"At {Dimension.Pressure.Format(path[clear].Pressure)} the azeotrope is gone. "
            : $"At {Dimension.Pressure.Format(path[clear].Pressure)} it lies just past this product. ";

        var swing = path.FindIndex(point => point.Moved is not null && Shift(point.Moved) >= SwingShift);
        if (swing < 0)
            return clear < 0 ? $"{alone}From {range} it moves too little for a pressure swing. " : alone;
        var shift = Dimension.None.Format(Math.Round(Shift(path[swing].Moved!), 2));
        return $"{alone}At {Dimension.Pressure.Format(path[swing].Pressure)} it has moved by {shift}, enough for a pressure swing. ";
    }

    /// <summary>A table holds for its own pressure alone.</summary>
    private bool FeelsPressure()
    {
        var nearby = KeyAzeotrope.TryBoil(layout.Flash, azeotrope.State.X, map.Pressure / PressureStep);
        return nearby is not null && Math.Abs(nearby.Temperature - azeotrope.State.Temperature) > 1e-6;
    }

    /// <summary>The azeotrope at pressures that lead away from the column's. The last has none if it vanishes there.</summary>
    private IEnumerable<(double, EquilibriumState?)> Path(double ratio)
    {
        List<double> pressures = [];
        for (var pressure = map.Pressure * ratio; pressure is >= LowestPressure and <= HighestPressure; pressure *= ratio)
            pressures.Add(pressure);
        var moved = map.Follow(azeotrope, pressures, cancellation);
        foreach (var state in moved)
            yield return (state.Pressure, state);
        var last = moved.Count > 0 ? moved[^1] : azeotrope.State;
        if (moved.Count < pressures.Count && azeotrope.Components.Min(c => last.Y[c.Index]) < Merging)
            yield return (pressures[moved.Count], null);
    }

    private double Shift(EquilibriumState moved) => azeotrope.Components.Max(c => Math.Abs(moved.Y[c.Index] - azeotrope.State.Y[c.Index]));

    /// <summary>Whether the purity lies on the other side of the moved azeotrope than of the column's own.</summary>
    private bool IsPast(EquilibriumState moved, SplitSpecification purity)
    {
        double Miss(EquilibriumState state) =>
            purity.Level(layout, Array.ConvertAll(layout.Components, c => state.Y[c.Index]), []) - purity.Target;
        return Miss(moved) * Miss(azeotrope.State) < 0;
    }
}
