namespace ProcessSim.Sdk;

/// <summary>What a process stream does in an exchanger, which sets how well heat passes.</summary>
public enum HeatService
{
    /// <summary>It stays liquid.</summary>
    Liquid,
    /// <summary>It stays a gas.</summary>
    Gas,
    /// <summary>It boils.</summary>
    Boiling,
    /// <summary>It condenses.</summary>
    Condensing,
}

/// <summary>A heater, cooler, reboiler or condenser. Its utility, and so its area, is the cost model's choice.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Duty">The heat put into the process, in W: negative for a cooler.</param>
/// <param name="InletTemperature">Of the process stream, in K.</param>
/// <param name="OutletTemperature">Of the process stream, in K.</param>
/// <param name="Pressure">Of the process stream, in Pa.</param>
/// <param name="Service">What the process stream does.</param>
public sealed record HeaterItem(
    string Name, double Duty, double InletTemperature, double OutletTemperature, double Pressure, HeatService Service) : EquipmentItem(Name)
{
    /// <inheritdoc/>
    public override string Kind => Service switch
    {
        HeatService.Boiling when Duty > 0 => "boiler",
        HeatService.Condensing when Duty < 0 => "condenser",
        _ => Duty > 0 ? "heater" : "cooler",
    };

    /// <inheritdoc/>
    public override IReadOnlyList<EquipmentSize> Sizes =>
    [
        new("duty", Duty, Dimension.Power),
        new("inlet_temperature", InletTemperature, Dimension.Temperature),
        new("outlet_temperature", OutletTemperature, Dimension.Temperature),
    ];

    /// <summary>
    /// The exchanger that takes a stream from one state to another with a duty in W. It is an <see cref="UnsizedItem"/> if the duty
    /// is unknown or the model has no temperatures.
    /// </summary>
    public static EquipmentItem Between(string name, double? duty, EquilibriumState inlet, EquilibriumState outlet)
    {
        if (duty is not { } heat || !outlet.Model.HasTemperature)
            return new UnsizedItem(name, $"the property package has no {(duty is null ? "enthalpies" : "temperatures")}");
        var pressure = Math.Max(inlet.Pressure, outlet.Pressure);
        return new HeaterItem(name, heat, inlet.Temperature, outlet.Temperature, pressure, ServiceOf(inlet, outlet));
    }

    /// <summary>What a stream does between two states. A little boiling or condensing leaves it to its main phase.</summary>
    public static HeatService ServiceOf(EquilibriumState inlet, EquilibriumState outlet) =>
        (outlet.VaporFraction - inlet.VaporFraction) switch
        {
            > 0.1 => HeatService.Boiling,
            < -0.1 => HeatService.Condensing,
            _ => inlet.VaporFraction + outlet.VaporFraction > 1 ? HeatService.Gas : HeatService.Liquid,
        };
}

/// <summary>An exchanger between two process streams, which takes no utility.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Duty">The heat that passes, in W.</param>
/// <param name="Area">In m².</param>
/// <param name="Pressure">The higher of its two sides', in Pa.</param>
public sealed record ExchangerItem(string Name, double Duty, double Area, double Pressure) : EquipmentItem(Name)
{
    /// <inheritdoc/>
    public override string Kind => "exchanger";

    /// <inheritdoc/>
    public override IReadOnlyList<EquipmentSize> Sizes => [new("duty", Duty, Dimension.Power), new("area", Area, Dimension.Area)];
}

/// <summary>Steam that is blown into the process, and so needs no exchanger.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Flow">In mol/s.</param>
/// <param name="Temperature">In K, which the utility must reach.</param>
public sealed record SteamItem(string Name, double Flow, double Temperature) : EquipmentItem(Name)
{
    /// <inheritdoc/>
    public override string Kind => "open steam";

    /// <inheritdoc/>
    public override IReadOnlyList<EquipmentSize> Sizes => [new("flow", Flow, Dimension.MolarFlow)];
}
