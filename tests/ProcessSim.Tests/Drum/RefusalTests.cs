using static ProcessSim.Tests.Drum.Drums;

namespace ProcessSim.Tests.Drum;

public sealed class RefusalTests
{
    [Theory]
    [InlineData("pressure: 1 atm", "specification", "has 1: pressure")]
    [InlineData("vapor_flow: 4 mol/s, liquid_flow: 6 mol/s", "specification", "fix the same thing")]
    [InlineData("pressure: 1 atm, pressure_drop: 1 bar", "specification", "fix the same thing")]
    [InlineData("vapor_recovery: {benzene: 0.6}, liquid_recovery: {benzene: 0.4}", "specification", "fix the same thing")]
    [InlineData("vapor_fraction: 0, liquid_composition: {benzene: 0.35}", "specification", "does not fix the drum")]
    [InlineData("vapor_fraction: 0, liquid_composition: {benzene: 0.3}", "infeasible", "always 0.35")]
    [InlineData("pressure: 1 atm, vapor_flow: 11 mol/s", "infeasible", "between 0 and 36 kmol/h")]
    [InlineData("pressure_drop: 3 bar, duty: 0", "infeasible", "leaves nothing")]
    [InlineData("temperature: 380 K, duty: 10 MW", "infeasible", "can lie between")]
    [InlineData("vapor_composition: {benzene: 0.3}, liquid_composition: {benzene: 0.2}", "infeasible", "at any pressure")]
    [InlineData("vapor_composition: {benzene: 0.5}, liquid_composition: {benzene: 0.4}", "infeasible", "can lie between")]
    public void Aromatics_refuse(string settings, string code, string words) =>
        Sim.Run(Aromatics.With(settings)).Refusal(code, words);

    [Theory]
    [InlineData("pressure: 1 atm, vapor_composition: {a: 0.9}", "infeasible", "between 0.5 and 0.8")]
    [InlineData("pressure: 1 atm, liquid_composition: {a: 0.1}", "infeasible", "between 0.2 and 0.5")]
    [InlineData("vapor_composition: {a: 0.6, b: 0.4}", "specification", "fix the same thing")]
    [InlineData("pressure: 1 atm, temperature: 350 K", "missing-data", "needs temperatures")]
    [InlineData("pressure: 1 atm, duty: 0", "missing-data", "needs enthalpies")]
    public void Constant_volatility_refuses(string settings, string code, string words) =>
        Sim.Run(AlphaOfFour.With(settings)).Refusal(code, words);

    [Fact]
    public void A_vapor_fraction_below_the_noncondensable_share_is_refused() =>
        Sim.Run(GasAndOil.With("pressure: 1 atm, vapor_fraction: 0.05")).Refusal("infeasible", "above 0.1");
}
