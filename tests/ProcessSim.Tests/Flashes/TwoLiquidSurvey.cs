using ProcessSim.Methods;
using Xunit.Abstractions;
using static ProcessSim.Tests.PhaseEquilibrium.StateChecks;

namespace ProcessSim.Tests.PhaseEquilibrium;

/// <summary>
/// Random states of mixtures that split, each checked by brute force and found again from its other properties.
/// PROCESSSIM_SURVEY=full draws 10,000 for each package.
/// </summary>
public sealed class TwoLiquidSurvey(ITestOutputHelper output)
{
    private readonly Random probes = new(2);
    private int twoLiquids, threePhases, threeLiquids;
    private string step = "";

    [Theory]
    [MemberData(nameof(SplittingMixtures.Packages), MemberType = typeof(SplittingMixtures))]
    public void No_split_has_a_lower_Gibbs_energy_and_every_specification_finds_it(string package)
    {
        var (mixtures, count) = (SplittingMixtures.Of(package), Seeded.IsFull ? 10_000 : 36);
        var random = new Random(1);
        var failures = new List<string>();
        for (var i = 0; i < count; i++)
        {
            var mixture = mixtures[i % mixtures.Length];
            var z = mixture.DrawComposition(random);
            var (t, p, v) = (mixture.DrawTemperature(random), mixture.DrawPressure(random), Math.Min((2.4 * random.NextDouble()) - 1.2, 1));
            if (Record.Exception(() => Check((MultiphaseFlash)mixture.Flash, z, t = Aim(mixture, z, p, v) ?? t, p)) is { } error)
            {
                var message = error.Message.ReplaceLineEndings(" ");
                failures.Add($"{step} [{mixture.Components}] z={string.Join(',', z)} T={t} P={p} V={v}: {message}");
            }
        }

        output.WriteLine(
            $"{package}: {count} states, {twoLiquids} with two liquids, {threePhases} of them with a vapor, "
            + $"{threeLiquids} where a third liquid would form, {failures.Count} failures");
        Assert.True(failures.Count == 0, string.Join('\n', failures.Take(40)));
        Assert.InRange(twoLiquids, count / 20, count);
    }

    /// <summary>Half of the states boil, some of them just so. Three phases meet in too narrow a band to be hit by chance.</summary>
    private double? Aim(Mixture mixture, double[] z, double p, double vaporFraction)
    {
        step = "PV";
        if (vaporFraction < -0.2)
            return null;
        try
        {
            var state = mixture.Flash.AtPV(z, p, Math.Max(vaporFraction, 0));
            if (state.Temperature < mixture.MinT || state.Temperature > mixture.MaxT)
                return null;
            if (IsStable(Sound(state)))
                RoundTrip(mixture.Flash, state);
            return state.Temperature * (1 + 1e-6);
        }
        catch (SimulationException error) when (error.Code == ErrorCode.Infeasible && step == "PV")
        {
            return null;
        }
    }

    private void Check(MultiphaseFlash flash, double[] z, double t, double p)
    {
        step = "TP";
        var state = Sound(flash.AtTP(z, t, p));
        twoLiquids += state.LiquidCount == 2 ? 1 : 0;
        threePhases += state is { LiquidCount: 2, VaporFraction: > 0 } ? 1 : 0;
        if (IsStable(state))
            RoundTrip(flash, state);
        else
            threeLiquids++;
    }

    private EquilibriumState Stable(EquilibriumState state)
    {
        IsStable(Sound(state));
        return state;
    }

    /// <summary>A phase below the plane is allowed only where three liquids coexist, and the user is told of it.</summary>
    private bool IsStable(EquilibriumState state)
    {
        var (distance, at) = BruteForce.Lowest(state, probes);
        if (distance > -1e-8)
            return true;
        var where = $"with V={state.VaporFraction} and {state.LiquidCount} liquids at {state.Temperature} K, {string.Join(',', at)}";
        Assert.True(IsNearThreeLiquids(state) && LiquidStability.FormsAnotherLiquid(state), $"{where} lies at {distance}");
        return false;
    }

    /// <summary>A state that must leave a liquid out boils a little off the temperature at which all of them would.</summary>
    private static bool IsNearThreeLiquids(EquilibriumState state)
    {
        var flash = (MultiphaseFlash)Flashes.For(state.Model);
        flash.Divide(state.Composition, state.Temperature, state.Pressure, null, false, out var isCurbed);
        for (var offset = 0.01; offset < 3 && state.IsSaturated && !isCurbed; offset *= -1.5)
            flash.Divide(state.Composition, state.Temperature + offset, state.Pressure, null, false, out isCurbed);
        return isCurbed;
    }

    private void RoundTrip(Flash flash, EquilibriumState state)
    {
        var (z, t, p, h) = (state.Composition.ToArray(), state.Temperature, state.Pressure, state.Enthalpy!.Value);
        step += ", PH";
        Matches(state, flash.AtPH(z, p, h));
        step += " from another state";
        Matches(state, flash.AtPH(z, p, h, flash.AtTP(z, 0.97 * t, 1.5 * p)));
        step += ", PS";
        if (state.Entropy is { } entropy)
            Assert.Equal(entropy, Stable(flash.AtPS(z, p, entropy)).Entropy!.Value, 1e-9 * (Math.Abs(entropy) + 10));
        if (Math.Min(state.VaporFraction, state.LiquidFraction) < 1e-6)
            return;

        // A dissolved gas or a retrograde region may give the same vapor fraction a second state, which must then be a true one.
        step += ", PV";
        var isobaric = Stable(flash.AtPV(z, p, state.VaporFraction));
        step += ", TV";
        var isothermal = Stable(flash.AtTV(z, t, state.VaporFraction));
        Assert.Equal((p, t), (isobaric.Pressure, isothermal.Temperature));
        Assert.Equal(state.VaporFraction, isobaric.VaporFraction, 1e-15);
        Assert.Equal(state.VaporFraction, isothermal.VaporFraction, 1e-15);
    }

    private static void Matches(EquilibriumState expected, EquilibriumState actual)
    {
        Same(expected, Sound(actual));
        Assert.Equal(expected.Enthalpy!.Value, actual.Enthalpy!.Value, 1e-4);
    }
}
