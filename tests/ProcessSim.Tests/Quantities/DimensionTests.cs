namespace ProcessSim.Tests.Quantities;

public class DimensionTests
{
    [Theory]
    [InlineData("3 L/(mol min)", "m3/(mol s)", 3e-3 / 60)]
    [InlineData("3 dm³ mol⁻¹ h⁻¹", "m3/(mol s)", 3e-3 / 3600)]
    [InlineData("3 1/min", "1/s", 0.05)]
    [InlineData("3/min", "s-1", 0.05)]
    [InlineData("3 (L/mol)^2/s", "m6/(mol2 s)", 3e-6)]
    [InlineData("3 (cm3/mol)^0.5/s", "m^1.5 mol^-0.5 s^-1", 3e-3)]
    [InlineData("3 mol/(gcat h bar2)", "mol/(kg s Pa2)", 3e3 / 3600 / 1e10)]
    [InlineData("3 $/GJ", "USD/kWh", 3e-9)]
    [InlineData("3 USD/t", "USD/kg", 3e-3)]
    [InlineData("3 gpu", "GPU = 3.348e-10 mol/(m2 s Pa)", 3 * 3.348e-10)]
    [InlineData("3 kmol/(m2 h bar)", "GPU = 3.348e-10 mol/(m2 s Pa)", 3 / 3.6e5)]
    [InlineData("3 degC", "°C", 276.15)]
    [InlineData("3 degC/min", "K/s", 0.05)]
    public void A_dimension_of_ones_own_takes_any_unit_with_its_exponents(string text, string declared, double si) =>
        Assert.Equal(1, Quantity.Parse(text, Dimensions.Of(declared)).Value / si, 1e-12);

    [Theory]
    [InlineData("3 bar", "'bar' is a unit of pressure, not like USD/kg")]
    [InlineData("3 USD/GJ", "'USD/GJ' is not a unit like USD/kg")]
    [InlineData("3", "'3' needs a unit like USD/kg")]
    public void Any_other_is_refused(string text, string message) =>
        Assert.Equal(message, Assert.Throws<SimulationException>(() => Quantity.Parse(text, Dimensions.Of("USD/kg"))).Message);

    [Fact]
    public void Products_and_powers_find_the_named_dimensions()
    {
        Assert.Equal(Dimension.Power, Dimension.MolarFlow.Times(Dimension.MolarEnergy));
        Assert.Equal(Dimension.MoneyFlow, Dimensions.Of("USD/GJ").Times(Dimension.Power));
        Assert.Equal(Dimension.None, Dimension.Pressure.Per(Dimension.PressureDifference));
        Assert.Equal(Dimension.Length, Dimension.Volume.Pow(1.0 / 3));
        Assert.Equal(Dimension.Time, Dimension.Time.Pow(1.0 / 3).Pow(3));
        Assert.False(Dimension.MolarFlow.HasPowersOf(Dimension.MassFlow));
    }

    [Fact]
    public void Every_derived_unit_can_be_read_back()
    {
        var named = Enum.GetValues<Dimension>();
        foreach (var quotient in named.SelectMany(a => named.Select(b => a.Per(b.Pow(1.5)))).Where(each => each != Dimension.None))
            Assert.True(UnitText.Measures($"{quotient.Exponents()}", quotient), $"{quotient.Exponents()}");
    }

    [Fact]
    public void It_is_shown_in_the_declared_unit_unless_SI_is_asked_for()
    {
        var price = Dimensions.Of("USD/t");

        Assert.Equal("250 USD/t", price.Format(0.25));
        Assert.Equal(new UnitOfMeasure("USD/kg", 1), price.UnitIn(UnitSystem.SI));
    }
}
