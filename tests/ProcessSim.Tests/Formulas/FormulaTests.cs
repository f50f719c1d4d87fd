using Formula = ProcessSim.Methods.Formula;

namespace ProcessSim.Tests.Formulas;

/// <summary>The language by itself, over a few names.</summary>
public class FormulaTests
{
    private static readonly Dictionary<string, (double Value, Dimension Dimension)> Known = new()
    {
        ["T"] = (400, Dimension.Temperature),
        ["x"] = (3, Dimension.None),
        ["zero"] = (0, Dimension.None),
        ["unknown"] = (double.NaN, Dimension.None),
        ["E-101.duty"] = (2000, Dimension.Power),
        ["1st.flow"] = (7, Dimension.MolarFlow),
        ["n.1,3-butadiene"] = (2, Dimension.MolarFlow),
        ["n.diethyl ether"] = (5, Dimension.MolarFlow),
        ["n.(R)-limonene"] = (11, Dimension.MolarFlow),
    };

    [Theory]
    [InlineData("= 1 + 2 * 3 - 4 / 8", 6.5, "")]
    [InlineData("=1+2*x", 7, "")]
    [InlineData("-2 ^ 2", -4, "")]
    [InlineData("2 ^ 3 ^ 2", 512, "")]
    [InlineData("2 ^ -1", 0.5, "")]
    [InlineData("8 / 4 / 2 - 1 - 1", -1, "")]
    [InlineData("1.5e3 * 110 % + 1E-1", 1650.1, "")]
    [InlineData("max(1, x, 2) + min(x, 5) + sum(1, 2, x) + abs(-x) + round(2.5)", 18, "")]
    [InlineData("sqrt(9 m2) + ln(exp(2)) * 50 cm", 4, "m")]
    [InlineData("-E-101.duty - 1 kW", -3000, "W")]
    [InlineData("max(0, E-101.duty)", 2000, "W")]
    [InlineData("E-101.duty / (10 kJ/(mol K) * 1st.flow)", 2.0 / 70, "K")]
    [InlineData("sum(n.1,3-butadiene, n.diethyl ether, n.(R)-limonene) + 3.6 kmol/h", 19, "mol/s")]
    [InlineData("ln(exp(-800 K/T))", -2, "")]
    [InlineData("800/T", 2, "1/K")]
    [InlineData("0.5 1/s * x", 1.5, "1/s")]
    [InlineData("2 m^2 * 3", 6, "m2")]
    [InlineData("2 m ^ 2", 4, "m2")]
    [InlineData("2 m*3", 6, "m")]
    [InlineData("T -2 K", 398, "K")]
    [InlineData("10 K -2 K", 8, "K")]
    [InlineData("-5 degC", 268.15, "K")]
    [InlineData("max(-5 degC, 20 degF)", 268.15, "K")]
    [InlineData("(T - 25 degC) * 2 W/K", 203.7, "W")]
    [InlineData("1 barg + 0.5 bar", 251325, "kg/(m s2)")]
    [InlineData("1 USD/h * 1 yr", 8766, "USD")]
    public void Has_the_value_and_the_dimension_of_its_arithmetic(string text, double value, string unit)
    {
        var formula = Compile(text);

        Assert.Equal(value, formula.Evaluate(Values(formula)), 1e-9);
        Assert.Equal(unit == "" ? default : Dimensions.Of(unit).Exponents(), formula.Dimension.Exponents());
    }

    [Theory]
    [InlineData("= T - 1 bar", "T - 1 bar", "'T' is a temperature, but '1 bar' is a pressure")]
    [InlineData("= 1 + exp(T)", "T", "takes a plain number")]
    [InlineData("= T ^ x", "x", "must be a fixed number")]
    [InlineData("= 2 ^ T", "T", "cannot be an exponent")]
    [InlineData("= T ^ 99", "T ^ 99", "a power above")]
    [InlineData("= 2 * (x + 1", "(", "not closed")]
    [InlineData("= x + 1)", ")", "not expected")]
    [InlineData("= x +", "+", "a value is missing")]
    [InlineData("= x * * 2", "*", "a value is missing")]
    [InlineData("= 1 + n-hexan * 2", "n-hexan", "not known")]
    [InlineData("= log(x)", "log", "no function")]
    [InlineData("= abs(x, 1)", "abs", "takes one value")]
    [InlineData("= max(0,5 * x)", "0,5", "comma")]
    [InlineData("= 2 x", "2 x", "known unit")]
    [InlineData("= 1e999", "1e999", "too large")]
    public void An_error_points_at_its_place(string text, string piece, string words)
    {
        var error = Assert.Throws<SimulationException>(() => Compile(text));

        Assert.Contains(words, error.Message);
        Assert.Equal(piece, text[Formula.PlaceOf(error)!.Value]);
    }

    [Theory]
    [InlineData("min(1, x / zero)", "divides by 'zero'")]
    [InlineData("x / (x - 3)", "divides by '(x - 3)'")]
    [InlineData("0 * unknown", "'unknown' has no value")]
    [InlineData("sqrt(1 - x)", "'1 - x' is negative")]
    [InlineData("exp(ln(zero))", "'zero' is not above zero")]
    [InlineData("1 / exp(1000 * x)", "'exp(1000 * x)' has no finite value")]
    public void A_step_with_no_value_is_named_even_if_a_later_one_would_hide_it(string text, string words)
    {
        var formula = Compile(text);

        Assert.True(double.IsNaN(formula.Evaluate(Values(formula))));
        Assert.Contains(words, formula.Explain(Values(formula))!.Message);
    }

    [Theory]
    [InlineData("T + 10 degC", Dimension.Temperature, false)]
    [InlineData("T - 10 degC", Dimension.Temperature, false)]
    [InlineData("T - 10 degC", Dimension.TemperatureDifference, true)]
    [InlineData("5 degC", Dimension.TemperatureDifference, false)]
    [InlineData("(T + 100 degC) / 2", Dimension.Temperature, true)]
    [InlineData("25 degC + 5 K", Dimension.Temperature, true)]
    [InlineData("70 K + 7 K", Dimension.Temperature, true)]
    [InlineData("T - 200 K", Dimension.Temperature, true)]
    [InlineData("0", Dimension.Power, true)]
    [InlineData("0", Dimension.Temperature, false)]
    public void Degrees_that_were_meant_as_a_difference_are_refused(string text, Dimension wanted, bool fits) =>
        Assert.Equal(fits, Record.Exception(() => Compile(text).Require(wanted)) is null);

    [Theory]
    [InlineData("(", 100)]
    [InlineData("-", 100)]
    [InlineData("2 ^ ", 100)]
    [InlineData("1 + ", 1000)]
    public void Length_and_nesting_are_limited(string piece, int count) => Assert.Equal(
        ErrorCode.Limit, Assert.Throws<SimulationException>(() => Compile($"{string.Concat(Enumerable.Repeat(piece, count))}1")).Code);

    [Fact]
    public void Random_arithmetic_equals_that_of_the_machine() => Assert.All(Seeded.From(random => Tree(random, 5)).Take(500, 18), tree =>
    {
        var formula = Compile(tree.Text);
        Assert.Equal(double.IsFinite(tree.Value) ? tree.Value : double.NaN, formula.Evaluate(Values(formula)));
    });

    [Fact]
    public void Any_text_gives_a_formula_or_an_error_inside_it()
    {
        string[] pieces =
        [
            .. Known.Keys, " ", " ", "(", ")", ",", ", ", "+", " + ", "-", " - ", "*", " * ", "/", " / ", "^", " ^ ", "=", ".", "e", "%",
            "0", "1", "2.5", "1e308", "1e-320", " K", " degC", " kmol/h", "m", "min(", "sum(", "sqrt(", "ln(", "\0", "\n", "\ud800", "é",
        ];
        var texts = Seeded.From(random => string.Concat(random.GetItems(pieces, random.Next(12))))
            .Take(Seeded.IsFull ? 1_000_000 : 5000, 18);

        Assert.All(texts, text =>
        {
            try
            {
                var formula = Compile(text);
                Assert.Equal(double.IsFinite(formula.Evaluate(Values(formula))), formula.Explain(Values(formula)) is null);
            }
            catch (SimulationException error)
            {
                Assert.NotNull(text[Formula.PlaceOf(error)!.Value]);
            }
        });
    }

    private static (string Text, double Value) Tree(Random random, int depth)
    {
        if (depth == 0 || random.Next(5) == 0)
            return random.Next(-4, 9) is var number && number == 8 ? ("x", 3) : ($"{number}", number);

        var ((left, a), (right, b)) = (Tree(random, depth - 1), Tree(random, depth - 1));
        var (text, value) = random.Pick(
            ($"({left} + {right})", a + b), ($"({left}-{right})", a - b), ($"({left} * {right})", a * b), ($"({left}/{right})", a / b),
            ($"min({left}, {right})", Math.Min(a, b)), ($"-abs({left})", -Math.Abs(a)));
        return (text, double.IsFinite(value) ? value : double.NaN);
    }

    private static Formula Compile(string text) => Formula.Compile(text, name => Known.TryGetValue(name, out var it) ? it.Dimension : null);

    private static double[] Values(Formula formula) => [.. formula.Names.Select(name => Known[name].Value)];
}
