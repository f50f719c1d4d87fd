namespace ProcessSim.Tests.Quantities;

public class QuantityTests
{
    [Theory]
    [InlineData("108,85", 108.85)]
    [InlineData("0,125", 0.125)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1,234,567", 1234567)]
    [InlineData("1 234,5", 1234.5)]
    [InlineData("1.000", 1)]
    [InlineData("1,5e-3", 0.0015)]
    [InlineData("–2", -2)]
    [InlineData("+.5", 0.5)]
    public void Reads_a_number_that_can_mean_one_thing(string text, double value) =>
        Assert.Equal(value, Quantity.Parse(text, Dimension.None).Value);

    [Theory]
    [InlineData("1,000 kmol/h", Dimension.MolarFlow, "can mean 1000 or 1")]
    [InlineData("12,345 kW", Dimension.Power, "can mean 12345 or 12.345")]
    [InlineData("5 mw", Dimension.Power, "milli")]
    [InlineData("5 bar", Dimension.Temperature, "a unit of pressure, not of temperature")]
    [InlineData("5 barg", Dimension.PressureDifference, "gauge")]
    [InlineData("0", Dimension.Temperature, "needs a unit")]
    [InlineData("0", Dimension.Pressure, "needs a unit")]
    [InlineData(".nan K", Dimension.Temperature, "finite")]
    [InlineData("inf", Dimension.None, "finite")]
    [InlineData("1e999 K", Dimension.Temperature, "too large")]
    [InlineData("1.2.3", Dimension.None, "not a number")]
    [InlineData("40 wt%", Dimension.Fraction, "mass")]
    public void Refuses_what_could_mislead(string text, Dimension dimension, string words)
    {
        var error = Assert.Throws<SimulationException>(() => Quantity.Parse(text, dimension));

        Assert.Contains(words, $"{error.Message}. {error.Hint}");
    }

    [Theory]
    [InlineData(0.123456, "0.12346")]
    [InlineData(0.9999999, "0.9999999")]
    [InlineData(0.99987654, "0.999877")]
    public void A_message_shows_how_far_a_purity_is_from_one(double fraction, string shown) =>
        Assert.Equal(shown, Dimension.Fraction.Format(fraction));

    [Fact]
    public void Zero_needs_no_unit_where_it_is_zero_in_all() => Assert.Equal(0, Quantity.Parse("0", Dimension.Power).Value);
}
