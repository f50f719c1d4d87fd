namespace ProcessSim.Sdk;

/// <summary>
/// The <c>costs</c> section: prices equipment and the utilities that it takes. Mark the class with <see cref="PluginAttribute"/>.
/// The engine adds up the units, the feeds and the products.
/// </summary>
/// <remarks>Like a unit, it keeps nothing but its settings, and is used on many threads.</remarks>
public abstract class CostModel
{
    /// <summary>365.25 days, in s.</summary>
    public const double Year = 365.25 * 24 * 3600;

    /// <summary>In s.</summary>
    [Setting("How long the plant runs in a year.", Unit = "h", Above = 0, Max = Year)]
    public double Hours { get; init; } = 8000 * 3600;

    /// <summary>In s.</summary>
    [Setting("The time over which the capital is spread in the annual cost.", Unit = "yr", Above = 0)]
    public double Payback { get; init; } = 3 * Year;

    /// <summary>In USD/kg, by the stream's name.</summary>
    [Setting("What feeds cost and products fetch, by stream. A waste that costs money has a negative price.", Unit = "USD/kg")]
    public IReadOnlyDictionary<string, double>? Prices { get; init; }

    /// <summary>Sentences for the report: what the estimate is, and what it leaves out.</summary>
    public virtual IReadOnlyList<string> Basis => [];

    /// <summary>The true capital lies between these multiples of the estimate; null if the model cannot say.</summary>
    public virtual (double Low, double High)? CapitalRange => null;

    /// <summary>Checks the settings. It runs before anything is solved, and again whenever one is varied.</summary>
    /// <param name="units">The names of the flowsheet's units.</param>
    /// <param name="findings">Takes the errors.</param>
    public virtual void Validate(IReadOnlyCollection<string> units, Findings findings)
    {
    }

    /// <summary>Prices one item of a unit.</summary>
    /// <exception cref="SimulationException">It cannot be run at any price, as when no utility is cold enough.</exception>
    public abstract EquipmentCost Price(string unit, EquipmentItem item);
}

/// <summary>What a piece of equipment costs to build and to run.</summary>
/// <param name="Capital">Installed, in USD. Null lists the item as not costed, and <see cref="Remark"/> says why.</param>
public sealed record EquipmentCost(double? Capital)
{
    /// <summary>The utility that it takes, if any.</summary>
    public UtilityUse? Utility { get; init; }

    /// <summary>The area that a heater needs with that utility, in m².</summary>
    public double? Area { get; init; }

    /// <summary>A lower-case clause for the cost table: "2 in parallel".</summary>
    public string? Remark { get; init; }

    /// <summary>Whether it lies outside its correlation's range. The engine warns if such items make up much of the capital.</summary>
    public bool IsExtrapolated { get; init; }
}

/// <summary>A utility as one piece of equipment takes it.</summary>
/// <param name="Name">Its key, such as <c>cooling_water</c>.</param>
/// <param name="Duty">The heat, cold or power that is taken, in W; negative if it is given back.</param>
/// <param name="Price">In USD/J.</param>
/// <param name="Co2">The carbon dioxide that making it gives off, in kg/J.</param>
public sealed record UtilityUse(string Name, double Duty, double Price, double Co2);
