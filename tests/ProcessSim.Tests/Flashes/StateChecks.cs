namespace ProcessSim.Tests.PhaseEquilibrium;

/// <summary>What every result of a flash must satisfy.</summary>
internal static class StateChecks
{
    public static EquilibriumState Sound(EquilibriumState state)
    {
        Assert.InRange(state.VaporFraction, 0, 1);
        Assert.Equal(1, state.VaporFraction + state.LiquidFraction, 1e-15);
        Assert.Equal(1, state.X.ToArray().Sum(), 1e-13);
        Assert.Equal(1, state.Y.ToArray().Sum(), 1e-13);
        var lnK = new double[state.X.Length];
        state.Model.LnK(state.Temperature, state.Pressure, state.X, state.Y, lnK, []);
        for (var i = 0; i < lnK.Length; i++)
        {
            var z = state.Composition[i];
            Assert.Equal(z, (state.LiquidFraction * state.X[i]) + (state.VaporFraction * state.Y[i]), 1e-12 * z);
            if (state.IsSaturated && z > 0 && state.Model.Components[i].OnlyPhase is null && Math.Abs(lnK[i]) < 200)
                Assert.Equal(lnK[i], Math.Log(state.Y[i] / state.X[i]), 1e-8);
        }

        return state;
    }

    public static void Same(EquilibriumState expected, EquilibriumState actual)
    {
        Assert.Equal(expected.Temperature, actual.Temperature, 1e-7 * expected.Temperature);
        Assert.Equal(expected.Pressure, actual.Pressure, 1e-6 * expected.Pressure);
        Assert.Equal(expected.VaporFraction, actual.VaporFraction, 1e-6);
    }
}
