using ProcessSim.Methods;
using Xunit.Abstractions;
using static ProcessSim.Tests.PhaseEquilibrium.StateChecks;

namespace ProcessSim.Tests.PhaseEquilibrium;

/// <summary>Random states for each package, held to one liquid. PROCESSSIM_SURVEY=full draws 10,000 of them.</summary>
public sealed class FlashSurvey(ITestOutputHelper output)
{
    private int twoPhase, twoLiquids, otherAnswers;
    private string step = "";

    [Theory]
    [MemberData(nameof(Mixtures.Packages), MemberType = typeof(Mixtures))]
    public void A_state_is_recovered_from_its_enthalpy_entropy_and_vapor_fraction(string package) =>
        Survey(package, Mixtures.Of(package), Seeded.IsFull ? 10_000 : 150);

    internal void Survey(string name, Mixture[] mixtures, int count, int seed = 1)
    {
        var random = new Random(seed);
        var failures = new List<string>();
        for (var i = 0; i < count; i++)
        {
            var mixture = mixtures[i % mixtures.Length];
            var z = mixture.DrawComposition(random);
            var (t, p, v) = (mixture.DrawTemperature(random), mixture.DrawPressure(random), (2 * random.NextDouble()) - 1);
            if (Record.Exception(() => RoundTrip(mixture.Flash.OneLiquid, z, t = Aim(mixture, z, p, v) ?? t, p)) is { } error)
            {
                failures.Add(
                    $"{step} [{mixture.Components}] z={string.Join(',', z)} T={t} P={p} V={v}: "
                    + error.Message.ReplaceLineEndings(" "));
            }
        }

        output.WriteLine(
            $"{name}: {count} states, {twoPhase} with two phases, {twoLiquids} with a second liquid, "
            + $"{otherAnswers} with another true answer, {failures.Count} failures");
        Assert.True(failures.Count == 0, string.Join('\n', failures.Take(40)));
    }

    /// <summary>
    /// For half of the states, a temperature inside the two-phase region, which is often too narrow to hit by chance.
    /// </summary>
    private double? Aim(Mixture mixture, double[] z, double p, double vaporFraction)
    {
        step = "PV";
        try
        {
            var t = vaporFraction < 0 ? 0 : Sound(mixture.Flash.OneLiquid.AtPV(z, p, vaporFraction)).Temperature;
            return t >= mixture.MinT && t <= mixture.MaxT ? t : null;
        }
        catch (SimulationException error) when (error.Code == ErrorCode.Infeasible)
        {
            return null;
        }
    }

    private void RoundTrip(Flash flash, double[] z, double t, double p)
    {
        step = "TP";
        var state = Sound(flash.AtTP(z, t, p));
        var hasTwoPhases = state.VaporFraction > 0 && state.LiquidFraction > 0;
        twoPhase += hasTwoPhases ? 1 : 0;

        // With one liquid where there should be two, a state is not unique. It must still be found, and meet its specification.
        var isUnique = flash is not KValueFlash || !LiquidStability.FormsAnotherLiquid(state);
        twoLiquids += isUnique ? 0 : 1;

        step = "PH";
        FromEnthalpy(flash, state, null, isUnique);
        step = "PH from another state";
        FromEnthalpy(flash, state, flash.AtTP(z, 1.02 * t, 1.5 * p), isUnique);

        step = "PS";
        if (state.Entropy is { } entropy)
            Assert.Equal(entropy, Sound(flash.AtPS(z, p, entropy)).Entropy!.Value, 1e-10 * (Math.Abs(entropy) + 10));

        if (!hasTwoPhases || !FixesTheState(flash, state))
            return;
        step = "PV back";
        Compare(state, Sound(flash.AtPV(z, p, state.VaporFraction)), isUnique, mayBeRetrograde: true);
        step = "TV back";
        if (flash.Model.HasTemperature && flash is KValueFlash)
            Compare(state, Sound(flash.AtTV(z, t, state.VaporFraction)), isUnique, mayBeRetrograde: true);
    }

    private void FromEnthalpy(Flash flash, EquilibriumState state, EquilibriumState? near, bool isUnique)
    {
        var (t, p, h) = (state.Temperature, state.Pressure, state.Enthalpy!.Value);
        var found = Sound(flash.AtPH(state.Composition, p, h, near));
        Assert.Equal(h, found.Enthalpy!.Value, 1e-10 * (Math.Abs(h) + 1000));
        double AsVapor(double temperature) => flash.Model.Enthalpy(Phase.Vapor, temperature, p, state.Composition);
        if (AsVapor(t) != AsVapor(t + 1))
            Compare(state, found, isUnique);
        else
            Assert.Equal(state.VaporFraction, found.VaporFraction, 1e-9);
    }

    /// <summary>
    /// False where only traces evaporate or condense, so that the vapor fraction's digits do not hold the temperature.
    /// </summary>
    private static bool FixesTheState(Flash flash, EquilibriumState state)
    {
        var warmer = flash.AtTP(state.Composition, state.Temperature * (1 + 1e-7), state.Pressure);
        return Math.Abs(warmer.VaporFraction - state.VaporFraction) > 1e-13;
    }

    private void Compare(EquilibriumState state, EquilibriumState found, bool isUnique, bool mayBeRetrograde = false)
    {
        if (!isUnique || Record.Exception(() => Same(state, found)) is null)
            return;
        otherAnswers++;
        if (mayBeRetrograde && state.Model.Kind == ModelKind.EquationOfState)
            Same(found, Flashes.For(state.Model).OneLiquid.AtTP(found.Composition, found.Temperature, found.Pressure));
        else if (!LiquidStability.FormsAnotherLiquid(found))
            Same(state, found);
    }
}
