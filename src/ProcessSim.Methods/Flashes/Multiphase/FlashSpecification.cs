namespace ProcessSim.Methods;

internal enum Specified
{
    VaporFraction,
    Enthalpy,
    Entropy,
}

/// <summary>What a flash must meet by finding its temperature or its pressure.</summary>
/// <param name="Quantity">What is to be met.</param>
/// <param name="Value">Its value, in SI.</param>
/// <param name="Given">The pressure, or the temperature if that is not what is sought.</param>
/// <param name="FindsTemperature">Whether the temperature is the unknown.</param>
internal readonly record struct FlashSpecification(Specified Quantity, double Value, double Given, bool FindsTemperature = true)
{
    public bool IsVaporFraction => Quantity == Specified.VaporFraction;

    /// <summary>The same conditions as a request for a saturated state, which knows their range and their wording.</summary>
    public Saturation Saturation => new(Value, Given, FindsTemperature);

    /// <summary>The largest miss of an answer.</summary>
    public double Tolerance => IsVaporFraction ? 0 : 1e-11 * (Math.Abs(Value) + (Quantity == Specified.Entropy ? 10 : 1000));

    public EquilibriumState Solve(Flash flash, ReadOnlySpan<double> z, EquilibriumState? near) => Quantity switch
    {
        Specified.Enthalpy => flash.AtPH(z, Given, Value, near),
        Specified.Entropy => flash.AtPS(z, Given, Value, near),
        _ => FindsTemperature ? flash.AtPV(z, Given, Value, near) : flash.AtTV(z, Given, Value, near),
    };

    /// <summary>By how much a state passes the value. A single phase counts as lying beyond its own saturation.</summary>
    public double Miss(EquilibriumState state) => Quantity switch
    {
        Specified.Enthalpy => state.Enthalpy - Value ?? double.NaN,
        Specified.Entropy => state.Entropy - Value ?? double.NaN,
        _ when state.VaporFraction == 0 && Value == 0 => -0.1,
        _ when state.LiquidFraction == 0 && Value == 1 => 0.1,
        _ => Value > 0.5 ? 1 - Value - state.LiquidFraction : state.VaporFraction - Value,
    };
}
