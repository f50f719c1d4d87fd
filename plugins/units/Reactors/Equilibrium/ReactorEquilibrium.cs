using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>A reactor's equilibrium at a given temperature, or at the one that closes its energy balance.</summary>
internal sealed class ReactorEquilibrium(IChemistry chemistry, Conditions conditions, UnitContext unit)
{
    private const double Coldest = 20, Hottest = 6000, FirstStep = 20, Widening = 1.3, Tolerance = 1e-7;

    private readonly GibbsMinimum minimum = new(unit.Flash, conditions.Feed.Composition);

    public Products At(double t)
    {
        var amounts = minimum.Solve(chemistry.Reactions(t, conditions.Pressure), t, conditions.Pressure, unit.Cancellation);
        return chemistry.Describe(Array.ConvertAll(amounts, amount => amount * conditions.Feed.Flow), minimum.State!);
    }

    /// <summary>
    /// Enthalpy rises with temperature, but in a jump where a reacting mixture boils like a pure fluid. So the answer is taken by the
    /// lever rule between the two equilibria that enclose it.
    /// </summary>
    /// <exception cref="SimulationException">No temperature does.</exception>
    public Products AtEnergyBalance(double guess)
    {
        (Products? Products, double Surplus) below = default, above = default;
        double Surplus(double temperature)
        {
            var products = At(temperature);
            var surplus = (products.Flows.Sum() * products.Near!.Enthalpy!.Value) - conditions.EnthalpyAfter(products.Heat!.Value);
            below = surplus <= 0 ? (products, surplus) : below;
            above = surplus >= 0 ? (products, surplus) : above;
            return surplus;
        }

        // A long leap could land where the property package has no answer, so the search widens by stages.
        var t = Math.Clamp(guess, Coldest, Hottest);
        do
        {
            t = Roots.FindRising(Surplus, t, Math.Max(t / Widening, Coldest), Math.Min(t * Widening, Hottest), FirstStep, Tolerance);
        }
        while ((below.Products is null && t > Coldest) || (above.Products is null && t < Hottest));

        if (below.Products is not { } cold || above.Products is not { } hot)
        {
            throw new SimulationException(ErrorCode.Infeasible,
                $"the outlet would be {(below.Products is null ? $"colder than {Coldest}" : $"hotter than {Hottest}")} K",
                "Check the duty and the heats of reaction, or give a temperature.", "duty");
        }

        var share = cold == hot ? 0 : below.Surplus / (below.Surplus - above.Surplus);
        return chemistry.Describe([.. cold.Flows.Zip(hot.Flows, (a, b) => a + (share * (b - a)))], cold.Near!);
    }
}
