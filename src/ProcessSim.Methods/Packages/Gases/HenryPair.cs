namespace ProcessSim.Methods;

/// <summary>A user's Henry's constant: ln H = ln constant + b (1/T - 1/at) + c ln(T / at) + d (T - at).</summary>
public sealed class HenryPair
{
    /// <summary>The gas, then the solvent.</summary>
    [Setting("The gas, then the solvent.")]
    public required IReadOnlyList<Component> Components { get; init; }

    /// <summary>In Pa.</summary>
    [Setting("The gas's fugacity over its mole fraction in the solvent.", Dimension.Pressure)]
    public required double Constant { get; init; }

    /// <summary>In K.</summary>
    [Setting("The temperature at which the constant holds.", Dimension.Temperature)]
    public double At { get; init; } = 298.15;

    /// <summary>In K.</summary>
    [Setting("Adds b (1/T - 1/at) to ln H. It is negative if heating drives the gas out.", Dimension.TemperatureDifference, Min = -1e6,
        Max = 1e6)]
    public double B { get; init; }

    /// <summary>A plain number.</summary>
    [Setting("Adds c ln(T / at) to ln H.", Min = -1e4, Max = 1e4)]
    public double C { get; init; }

    /// <summary>In 1/K.</summary>
    [Setting("Adds d (T - at) to ln H, with temperatures in K.", Min = -10, Max = 10)]
    public double D { get; init; }

    /// <summary>In K.</summary>
    [Setting("Below this, ln H goes on straight in 1/T.", Dimension.Temperature)]
    public double? MinTemperature { get; init; }

    /// <summary>In K.</summary>
    [Setting("Above this, ln H goes on straight in 1/T.", Dimension.Temperature)]
    public double? MaxTemperature { get; init; }

    /// <summary>In m³/mol.</summary>
    [Setting(
        "The dissolved gas's partial molar volume, for Poynting's factor under a real vapor.", Unit = "cm3/mol", Min = -1e-3, Max = 1e-3)]
    public double Volume { get; init; }

    /// <summary>A fraction of the constant.</summary>
    [Setting("How far off the constant may be, for error bars.", Min = 0, Max = 10)]
    public double? Error { get; init; }

    internal ChosenPair Chosen()
    {
        var source = new PairSource(Components[0], Components[1], PairBasis.Given, "Henry's constant from the flowsheet")
        {
            MinTemperature = MinTemperature,
            MaxTemperature = MaxTemperature,
            Doubt = Error / Normal.NineInTen,
        };
        var constant = new HenryConstant(Constant, At, B, C, D)
        {
            MinTemperature = MinTemperature ?? 0,
            MaxTemperature = MaxTemperature ?? double.PositiveInfinity,
            Volume = Volume,
        };
        return new(source) { Henry = constant };
    }
}
