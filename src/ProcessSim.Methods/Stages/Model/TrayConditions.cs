namespace ProcessSim.Methods.Stages;

/// <summary>The settings of <c>murphree_vapor</c> that are words.</summary>
public enum MurphreeSource
{
    /// <summary>From mass transfer on the column's <c>internals</c>.</summary>
    Predicted,
}

/// <summary>What a column's internals do to its trays, from the top. A column with other trays takes them by relative depth.</summary>
/// <param name="PressureDrops">In Pa; null where the settings give the pressures.</param>
/// <param name="Efficiencies">Murphree's, on the vapor; null unless they are predicted.</param>
internal sealed record TrayConditions(double[]? PressureDrops, double[]? Efficiencies)
{
    /// <summary>The rise in pressure over the first of a column's trays.</summary>
    public double? DropOver(int trays, int allTrays)
    {
        if (PressureDrops is null)
            return null;
        double sum = 0;
        for (var tray = 0; tray < trays; tray++)
            sum += At(PressureDrops, tray, allTrays);
        return sum;
    }

    /// <summary>Of a tray, counted from 0.</summary>
    public double? Efficiency(int tray, int allTrays) => Efficiencies is null ? null : At(Efficiencies, tray, allTrays);

    private static double At(double[] values, int tray, int allTrays) => values[(int)((tray + 0.5) * values.Length / allTrays)];
}
