namespace ProcessSim.Sdk;

/// <summary>A unit that another has solved inside itself, by <see cref="UnitContext.SolveInner"/>.</summary>
public abstract class InnerUnit
{
    /// <summary>For the engine.</summary>
    protected InnerUnit()
    {
    }

    /// <summary>One of its outlets, such as <c>vapor</c>.</summary>
    /// <exception cref="SimulationException">It has no such outlet.</exception>
    public abstract MaterialStream Outlet(string name);

    /// <summary>One of its results, by a key such as <c>duty</c> or <c>k_value.water</c>; null if unknown or if nothing flows.</summary>
    /// <exception cref="SimulationException">It has no such result.</exception>
    public abstract object? Value(string key);

    /// <summary>A result that is a number, in SI; otherwise as <see cref="Value"/>.</summary>
    public double? Number(string key) => Value(key) is var value && value is int count ? count : value as double?;
}
