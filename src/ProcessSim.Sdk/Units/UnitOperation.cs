namespace ProcessSim.Sdk;

/// <summary>A unit that has outlets but no values to report.</summary>
public abstract class UnitOperation : UnitModel
{
    /// <summary>Sets every outlet, or throws <see cref="SimulationException"/>. At least one inlet has flow.</summary>
    public abstract void Solve(UnitContext unit);

    internal sealed override object? Run(UnitContext unit)
    {
        Solve(unit);
        return null;
    }
}

/// <summary>A unit that reports values.</summary>
/// <typeparam name="TResults">A class whose properties are marked with <see cref="ResultAttribute"/>.</typeparam>
public abstract class UnitOperation<TResults> : UnitModel
    where TResults : class
{
    /// <summary>
    /// Sets every outlet and returns the values, or throws <see cref="SimulationException"/>. At least one inlet has flow.
    /// </summary>
    public abstract TResults Solve(UnitContext unit);

    internal sealed override object? Run(UnitContext unit) => Solve(unit);
}
