namespace ProcessSim.Methods;

/// <summary>Hands a binary column's products to the flowsheet.</summary>
internal static class BinaryOutlets
{
    /// <summary>Sets the outlets, and declares the open steam and the net heat.</summary>
    public static void Set(UnitContext unit, BinaryProducts products)
    {
        var setup = products.Setup;
        unit.Outlets[0] = new(products.Distillate.Total, Distillate(products));
        unit.Outlets[1] = new(products.Bottoms.Total, products.Bottom.State);
        var outlet = 2;
        foreach (var junction in setup.Junctions)
        {
            if (junction is { Draw.Phase: var phase, Tie.State: var state })
                unit.Outlets[outlet++] = new(-junction.Flow, phase == Phase.Liquid ? state.Liquid : state.Vapor);
        }

        if (setup.Steam is { } steam)
            unit.AddSupply(new(Math.Max(0, products.Steam), steam.State));
        unit.AddEnergy(NetHeat(unit, products));
    }

    /// <summary>The sum of all duties, by the property package's enthalpies.</summary>
    public static double? NetHeat(UnitContext unit, BinaryProducts products) =>
        ColumnDuties.Net(unit) - (products.Setup.Steam is { } steam ? products.Steam * steam.State.Enthalpy : 0);

    private static EquilibriumState Distillate(BinaryProducts products)
    {
        var setup = products.Setup;
        if (setup.Condenser != CondenserKind.Total)
            return products.Top.State;
        var boiling = products.Condensate.State;
        var temperature = setup.RefluxTemperature?.Invoke(boiling.Temperature) ?? boiling.Temperature;
        if (temperature > boiling.Temperature || temperature <= 0)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"the reflux cannot be a liquid at {Dimension.Temperature.Format(temperature)}",
                $"Its bubble point is {Dimension.Temperature.Format(boiling.Temperature)}. Stay a little below that.",
                temperature > 0 ? "reflux_temperature" : "reflux_subcooling");
        }

        return temperature == boiling.Temperature
            ? boiling
            : setup.Curve.Flash.AtTP(boiling.Composition, temperature, boiling.Pressure);
    }
}
