using CsCheck;
using ProcessSim.Methods;
using ProcessSim.Tests.Input;

namespace ProcessSim.Tests.Reactions;

public class EquationTests
{
    private static readonly IReadOnlyList<Component> Components = Sim.Flash("""
        components: [hydrogen, oxygen, water, ethanol, dimethyl ether, 2-butanol, 1-butene, "1,3-butadiene", carbon monoxide, ammonia,
          nitrogen, {name: C7+, phase: nonvolatile, molar_mass: 100 g/mol}, {name: dimer, phase: nonvolatile, molar_mass: 200 g/mol}]
        properties: AntoineRaoult
        """).Model.Components;

    [Theory]
    [InlineData("2 hydrogen + oxygen -> 2 water", "-2 -1 2", false)]
    [InlineData("2H2+O2=2H2O", "-2 -1 2", true)]
    [InlineData("H₂ + ½ O₂ → H₂O", "-1 -0.5 1", false)]
    [InlineData("Hydrogen + 1/2 O2 <=> HOH", "-1 -0.5 1", true)]
    [InlineData("H2 + 0,5 O2 ⇌ H2O", "-1 -0.5 1", true)]
    [InlineData("H2 + H2 + 1*O2 --> 2.0 water", "-2 -1 2", false)]
    [InlineData("0.5 N2 + 1½ H2 <-> NH3", "-0.5 -1.5 1", true)]
    [InlineData("2-butanol => 1-butene + water", "-1 1 1", false)]
    [InlineData("2 1-butene -> 2 1,3-butadiene + 2 H2", "-2 2 2", false)]
    [InlineData("ethanol + dimethyl ether -> 2 dimethyl ether", "-1 1", false)]
    [InlineData("2 C7+ -> dimer", "-2 1", false)]
    [InlineData("2 C7+ + water -> dimer + water", "-2 1", false)]
    public void It_is_read_as_chemists_write_it(string text, string coefficients, bool isReversible)
    {
        var equation = ReactionEquation.Parse(text, Components);

        Assert.Equal(coefficients, string.Join(' ', equation.Components.Select(component => equation.Coefficients[component.Index])));
        Assert.Equal(isReversible, equation.IsReversible);
    }

    [Theory]
    [InlineData("H2 + O2 -> H2O", "2 O on the left and 1 on the right. Did you mean hydrogen + 0.5 oxygen -> water?")]
    [InlineData("CO -> N2", "1 C on the left and 0 on the right")]
    [InlineData("C7+ -> dimer", "gains 100 kg/kmol")]
    [InlineData("C2H6O -> ethanol", "can mean ethanol or dimethyl ether")]
    [InlineData("2 H2 + O2 -> 2 watter", "'watter' is not among")]
    [InlineData("2 H2 + O2", "no arrow")]
    [InlineData("ethanol -> dimethyl ether -> ethanol", "more than one arrow")]
    [InlineData("2 H2 + O2 + -> 2 H2O", "lacks a component")]
    [InlineData("0 H2 + 2 H2 + O2 -> 2 H2O", "out of range")]
    [InlineData("1/0 H2 + O2 -> 2 H2O", "out of range")]
    [InlineData("water -> water", "must use up one component")]
    public void A_wrong_one_is_refused(string text, string words)
    {
        var error = Assert.Throws<SimulationException>(() => ReactionEquation.Parse(text, Components));

        Assert.Contains(words, $"{error.Message}. {error.Hint}");
    }

    /// <summary>From the JANAF tables: log K of the formation of ammonia and of steam.</summary>
    [Theory]
    [InlineData("1/2 N2 + 3/2 H2 = NH3", 700, -2.029)]
    [InlineData("H2 + 1/2 O2 = H2O", 298.15, 40.047)]
    [InlineData("H2 + 1/2 O2 = H2O", 1000, 10.060)]
    public void Its_equilibrium_constant_is_the_published_one(string text, double temperature, double logK) =>
        Assert.Equal(logK, ReactionEquation.Parse(text, Components).LnK(temperature)!.Value / Math.Log(10), 0.04);

    [Fact]
    public void Any_text_is_read_or_refused()
    {
        string[] samples = ["2 H2 + 1/2 O2 <=> 1,5 H2O", "2 1-butene -> 2 1,3-butadiene + 2H2", "2 C7+ + (1/2) water = dimer"];

        Assert.All(Seeded.From(random => Mutations.Of(random.Pick(samples), random)).Take(1500, 1),
            text => Assert.True(Record.Exception(() => ReactionEquation.Parse(text, Components)) is null or SimulationException, text));
    }
}
