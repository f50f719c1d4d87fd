using ProcessSim.Methods;
using static System.FormattableString;

namespace ProcessSim.Testing;

/// <summary>What thermodynamics asks of any model: its fugacities derive from one Gibbs energy, and a pure liquid is ideal.</summary>
/// <param name="plain">The model, with numerical derivatives.</param>
/// <param name="model">The model.</param>
/// <param name="state">Where to check it.</param>
internal sealed class ConsistencyConformance(PropertyModel plain, PropertyModel model, EquilibriumState state)
{
    private const double Tolerance = 1e-4;

    private readonly int count = model.Components.Count;

    public IEnumerable<string> Failures()
    {
        // A table of equilibria has a flash of its own, and fugacities that only restate its K values.
        List<string?> failures = [];
        if (model is ActivityModel liquid)
            failures.AddRange(NotPure(liquid), Blends().Select(x => GibbsDuhem(Phase.Liquid, x)).OfType<string>().FirstOrDefault());
        else if (state.LiquidFraction > 0 && model.CreateFlash() is null)
            failures.Add(GibbsDuhem(Phase.Liquid, state.X));
        if (state.VaporFraction > 0 && model.CreateFlash() is null)
            failures.Add(GibbsDuhem(Phase.Vapor, state.Y));
        return failures.OfType<string>();
    }

    /// <summary>The state's liquid, and others towards each component, since a wrong term may vanish at equal parts.</summary>
    private IEnumerable<double[]> Blends() =>
        Enumerable.Range(0, count).Select(rich => state.X.ToArray().Select((x, i) => (0.4 * x) + (i == rich ? 0.6 : 0)).ToArray())
            .Prepend(state.X.ToArray());

    /// <summary>At constant T and P, Σ x[i] ∂ ln φ[i] / ∂n[j] = 0 for each j.</summary>
    private string? GibbsDuhem(Phase phase, ReadOnlySpan<double> x)
    {
        var slopes = new PhaseDerivatives(count);
        plain.Differentiate(phase, state.Temperature, state.Pressure, x, slopes);
        for (var j = 0; j < count; j++)
        {
            double sum = 0, size = 1;
            for (var i = 0; i < count; i++)
            {
                var term = x[i] == 0 ? 0 : x[i] * slopes.LnFugacityByMoles[(i * count) + j];
                (sum, size) = (sum + term, size + Math.Abs(term));
            }

            if (!(Math.Abs(sum) <= Tolerance * size))
            {
                var (whose, coefficient) = phase == Phase.Vapor ? ("vapor", "φ") : ("liquid", model is ActivityModel ? "γ" : "φ");
                return Invariant($"the {whose} breaks Gibbs-Duhem: Σ x d ln {coefficient} is {sum:g3} for each mole of ")
                    + $"{model.Components[j]} added, not 0. Derive every component's {coefficient} from one Gibbs energy";
            }
        }

        return null;
    }

    private string? NotPure(ActivityModel liquid)
    {
        var lnGamma = new double[count];
        foreach (var component in model.Components.Where(component => component.OnlyPhase != Phase.Vapor))
        {
            var pure = new double[count];
            pure[component.Index] = 1;
            liquid.LnActivity(state.Temperature, pure, lnGamma);
            if (!(Math.Abs(lnGamma[component.Index]) <= 1e-6))
                return Invariant($"the activity coefficient of pure {component} is {Math.Exp(lnGamma[component.Index]):g6}, not 1");
        }

        return null;
    }
}
