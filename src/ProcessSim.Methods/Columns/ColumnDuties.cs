namespace ProcessSim.Methods;

/// <summary>Heat balances of a column, in W with heat put in as positive. Null if the model has no enthalpies.</summary>
public static class ColumnDuties
{
    /// <summary>The balance around a condenser that returns saturated reflux: Q = D hD + L hL - V HV.</summary>
    /// <param name="flash">The column's flash.</param>
    /// <param name="distillate">At its bubble point from a total condenser, at its dew point from a partial one.</param>
    /// <param name="refluxRatio">L/D.</param>
    public static double? Condenser(Flash flash, MaterialStream distillate, double refluxRatio)
    {
        if (!flash.Model.HasEnthalpy)
            return null;
        var reflux = distillate.State.Liquid;
        Span<double> y = stackalloc double[reflux.Composition.Length];
        for (var i = 0; i < y.Length; i++)
            y[i] = (distillate.Composition[i] + (refluxRatio * reflux.Composition[i])) / (refluxRatio + 1);
        var vapor = flash.DewPoint(y, distillate.Pressure, distillate.State);
        return distillate.Flow * (distillate.Enthalpy + (refluxRatio * reflux.Enthalpy) - ((refluxRatio + 1) * vapor.Enthalpy));
    }

    /// <summary>
    /// The enthalpy flow of the outlets, which must be set, less that of the inlets: the sum of all duties. The reboiler's
    /// is what remains of it after the others.
    /// </summary>
    public static double? Net(UnitContext unit)
    {
        double? sum = 0;
        foreach (var outlet in unit.Outlets)
            sum += outlet.EnthalpyFlow;
        for (var i = 0; i < unit.Feeds.Count; i++)
            sum -= unit.Feeds[i].EnthalpyFlow;
        return sum;
    }

    /// <summary>Warns of a reboiler that would have to cool: the sign of a method whose flows ignore the heat balance.</summary>
    public static void CheckReboiler(double? duty, Findings findings)
    {
        if (duty < -1e-6)
        {
            findings.Warn(
                WarningCode.OutOfRange,
                "the reboiler duty is negative, so molar overflow is too far from constant for so little boil-up; "
                + "raise the reflux, or use a method with heat balances such as RigorousColumn");
        }
    }
}
