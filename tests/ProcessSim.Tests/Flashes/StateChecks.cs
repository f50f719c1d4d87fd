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
        var phases = PhasesOf(state);
        for (var i = 0; i < state.X.Length; i++)
        {
            var z = state.Composition[i];
            Assert.Equal(z, (state.LiquidFraction * state.X[i]) + (state.VaporFraction * state.Y[i]), 1e-12 * z);
            Assert.Equal(z, phases.Sum(phase => phase.Fraction * phase.X[i]), 1e-12 * z);
        }

        foreach (var other in phases.Skip(1))
            HaveEqualFugacities(state, phases[0], other);
        if (state is { LiquidCount: 2, IsSaturated: true, Model.Kind: ModelKind.EquationOfState })
            Assert.All(phases[..2], liquid => Assert.NotEqual(phases[2].X, liquid.X, (y, x) => Math.Abs(y - x) <= 1e-3 * x));
        return state;
    }

    /// <summary>The phases that are present, and the first bubble or drop of a saturated state.</summary>
    public static List<(Phase Kind, double Fraction, double[] X)> PhasesOf(EquilibriumState state)
    {
        List<(Phase, double, double[])> phases = [.. state.Liquids.Select(each => (Phase.Liquid, each.Fraction, each.State.X.ToArray()))];
        if (state.LiquidCount == 0 && state.IsSaturated)
            phases.Add((Phase.Liquid, 0, state.X.ToArray()));
        if (state.VaporFraction > 0 || state.IsSaturated)
            phases.Add((Phase.Vapor, state.VaporFraction, state.Y.ToArray()));
        return phases;
    }

    public static void Same(EquilibriumState expected, EquilibriumState actual)
    {
        Assert.Equal(expected.Temperature, actual.Temperature, 1e-7 * expected.Temperature);
        Assert.Equal(expected.Pressure, actual.Pressure, 1e-6 * expected.Pressure);
        Assert.Equal(expected.VaporFraction, actual.VaporFraction, 1e-6);
    }

    private static void HaveEqualFugacities(
        EquilibriumState state, (Phase Kind, double, double[] X) one, (Phase Kind, double, double[] X) other)
    {
        double[] first = new double[one.X.Length], second = new double[one.X.Length];
        state.Model.LnFugacity(one.Kind, state.Temperature, state.Pressure, one.X, first);
        state.Model.LnFugacity(other.Kind, state.Temperature, state.Pressure, other.X, second);
        for (var i = 0; i < first.Length; i++)
        {
            if (state.Composition[i] > 0 && state.Model.Components[i].OnlyPhase is null && Math.Abs(first[i] - second[i]) < 130)
                Assert.Equal(first[i] - second[i], Math.Log(other.X[i] / one.X[i]), 1e-8);
        }
    }
}
