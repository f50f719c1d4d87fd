using ProcessSim.Methods;

namespace ProcessSim.Tests;

public class ShiftedModelTests
{
    /// <summary>The rigorous column takes a shifted model's derivatives as they come.</summary>
    [Theory]
    [InlineData("[acetone, methanol, water]", 450)]
    [InlineData("[carbon dioxide, methanol, water]", 320)]
    public void DerivativesAgreeWithDifferences(string components, double t)
    {
        const double P = 5e6, Step = 1e-6;
        var plain = Sim.Flash($"components: {components}\nproperties: {{type: Auto}}").Model;
        var model = new ModelErrors(plain, []).Shift(_ => plain, plain.Components, (source, k) => 3 - k - (source.Name.Length % 5))!;
        double[] x = [0.1, 0.4, 0.5];
        double[] LnPhi(double temperature, int added)
        {
            double[] moved = [.. x.Select((fraction, i) => (fraction + (i == added ? Step : 0)) / (added < 0 ? 1 : 1 + Step))],
                result = new double[3];
            model.LnFugacity(Phase.Liquid, temperature, P, moved, result);
            return result;
        }

        var found = new PhaseDerivatives(3);
        model.Differentiate(Phase.Liquid, t, P, x, found);

        Assert.NotSame(plain, model);
        Assert.Equal((model.Enthalpy(Phase.Liquid, t + 0.01, P, x) - model.Enthalpy(Phase.Liquid, t - 0.01, P, x)) / 0.02,
            found.HeatCapacity, 0.01);
        for (var i = 0; i < 3; i++)
        {
            Assert.Equal((LnPhi(t + 0.01, -1)[i] - LnPhi(t - 0.01, -1)[i]) / 0.02, found.LnFugacityByTemperature[i], 1e-6);
            for (var j = 0; j < 3; j++)
                Assert.Equal((LnPhi(t, j)[i] - LnPhi(t, -1)[i]) / Step, found.LnFugacityByMoles[(i * 3) + j], 1e-3);
        }
    }
}
