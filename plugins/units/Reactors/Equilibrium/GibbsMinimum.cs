using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>
/// The least Gibbs energy that some reactions can reach at a temperature and pressure. The flash divides each trial mixture between
/// its phases, so G is a convex function of the amounts alone, and Newton's method on their logarithms finds its one minimum.
/// Amounts are per mole of feed.
/// </summary>
internal sealed class GibbsMinimum : INewtonSystem
{
    /// <summary>What is not fed starts as a seed. Far less than that is as good as none, and so is what cannot outgrow its seed.</summary>
    private const double Seed = 1e-60, Least = 1e-150, LeastReported = 1e-50;

    /// <summary>The flash sees no smaller fraction, since dilution beyond this changes no coefficient.</summary>
    private const double Dilute = 1e-30;

    /// <summary>The affinities that are aimed at, and those that will do where the flash's own tolerance is in the way.</summary>
    private const double Tolerance = 1e-11, FlashNoise = 1e-7;

    private const double Probe = 1e-5, LargestFall = 1e-3, EnergyNoise = 1e-9;
    private const int Rounds = 6, Sweeps = 20, MaxIterations = 40, MaxHalvings = 30;

    private readonly Flash flash;
    private readonly double[] amounts, origin, lnRatios;
    private double[][] reactions = [];
    private Formation[] formations = [];
    private double[] step = [];
    private double temperature, pressure, originEnergy, originNorm;

    public GibbsMinimum(Flash flash, ReadOnlySpan<double> feed)
    {
        this.flash = flash;
        (amounts, origin, lnRatios) = (feed.ToArray(), feed.ToArray(), new double[feed.Length]);
    }

    public EquilibriumState? State { get; private set; }

    public double Norm { get; private set; }

    public bool HasConverged => Norm <= Tolerance;

    /// <summary>Solves from the last answer, and returns the amounts.</summary>
    /// <exception cref="SimulationException">It did not converge.</exception>
    public double[] Solve(double[][] possible, double t, double p, CancellationToken cancellation)
    {
        (reactions, temperature, pressure) = (possible, t, p);
        for (var i = 0; i < amounts.Length; i++)
            amounts[i] = amounts[i] == 0 && Array.Exists(reactions, reaction => reaction[i] != 0) ? Seed : amounts[i];
        var isWarm = State is not null;
        Evaluate();
        for (var round = 0; round < Rounds && Norm > (round == 0 ? Tolerance : FlashNoise); round++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (round > 0 || !isWarm || Norm > 1)
                Relax();
            Descend();
        }

        // An answer within a probe's length of the edge of a phase can be resolved no better than that.
        if (!(Norm <= 2 * Probe))
        {
            throw new SimulationException(ErrorCode.NotConverged,
                $"the chemical equilibrium at {Dimension.Temperature.Format(t)} was not found",
                "Check the formation data and the property package, or name the reactions.");
        }

        return Array.ConvertAll(amounts, amount => amount < LeastReported ? 0 : amount);
    }

    /// <summary>Solves Σ ∂A[j]/∂ξ[k] n[k] δ[k] = -A[j] for the changes δ of the logarithms of the formed amounts.</summary>
    public double FindStep()
    {
        amounts.CopyTo(origin, 0);
        (originEnergy, originNorm) = (Energy(), Norm);
        double[] affinities = [.. formations.Select(Residual)];
        step = Direction(affinities, isIdeal: false) ?? Direction(affinities, isIdeal: true) ?? [];
        return step.Length == 0 ? 0 : 1;
    }

    public bool TryStep(double share)
    {
        origin.CopyTo(amounts, 0);
        foreach (var (k, formation) in formations.Index())
        {
            var (before, after) = (origin[formation.Formed], Math.Max(origin[formation.Formed] * Math.Exp(share * step[k]), Least));
            for (var i = 0; i < amounts.Length; i++)
                amounts[i] += formation.Coefficients[i] * (after - before);
            amounts[formation.Formed] = after;
        }

        for (var i = 0; i < amounts.Length; i++)
        {
            if (!(amounts[i] >= LargestFall * origin[i] || Array.Exists(formations, formation => formation.Formed == i)))
                return false;
        }

        if (!TryMix())
            return false;

        // G cannot see traces, nor the last digits of anything, so there the affinities decide.
        var (rise, norm) = (Energy() - originEnergy, LargestResidual());
        if (!(rise < -EnergyNoise || (rise < EnergyNoise && (norm < originNorm || IsStillFalling()))))
            return false;
        Rebase();
        return true;
    }

    private void Descend()
    {
        if (DampedNewton.TryConverge(this, MaxIterations, MaxHalvings, setback: double.PositiveInfinity))
            return;
        origin.CopyTo(amounts, 0);
        Evaluate();
    }

    /// <summary>Takes the reactions one at a time, which needs no start and no flash, until they are roughly at equilibrium.</summary>
    private void Relax()
    {
        for (var sweep = 0; sweep < Sweeps && Norm > 0.1; sweep++)
        {
            foreach (var formation in formations)
                formation.Equilibrate(amounts, lnRatios, Least);
            Rebase();
        }

        Evaluate();
    }

    private void Evaluate()
    {
        State = Mix(amounts, lnRatios);
        Rebase();
    }

    /// <summary>False if the flash fails, as it may for a trial near a critical point. A shorter step gets past that.</summary>
    private bool TryMix()
    {
        try
        {
            State = Mix(amounts, lnRatios);
            return true;
        }
        catch (SimulationException error) when (error.Code == ErrorCode.NotConverged)
        {
            return false;
        }
    }

    private void Rebase()
    {
        formations = Formation.Of(reactions, amounts);
        Norm = LargestResidual();
    }

    private EquilibriumState Mix(double[] moles, Span<double> ratios)
    {
        var total = moles.Sum();
        var z = Array.ConvertAll(moles, amount => amount == 0 ? 0 : Math.Max(amount / total, Dilute));
        var state = flash.AtTP(z, temperature, pressure, State);
        Fugacities.LnRatios(state, ratios);
        return state;
    }

    /// <summary>What is as good as gone is at equilibrium, however much further it would fall.</summary>
    private double Residual(Formation formation) =>
        formation.Affinity(amounts, lnRatios) is var affinity && affinity > 0 && amounts[formation.Formed] < 2 * Least ? 0 : affinity;

    private double LargestResidual() => Vectors.MaxNorm([.. formations.Select(Residual)]);

    /// <summary>G/RT, with the standard potentials of the plentiful components taken as zero.</summary>
    private double Energy()
    {
        var total = amounts.Sum();
        var ofMixing = amounts.Select((amount, i) => amount == 0 ? 0 : amount * (Math.Log(amount / total) + lnRatios[i])).Sum();
        return ofMixing - formations.Sum(formation => amounts[formation.Formed] * formation.LnK);
    }

    /// <summary>G is convex, so if it falls at the end of a step it has fallen all the way.</summary>
    private bool IsStillFalling() => formations.Sum(each => (amounts[each.Formed] - origin[each.Formed]) * Residual(each)) < -1e-14;

    /// <summary>Newton's step, or null if it does not lead downhill.</summary>
    private double[]? Direction(double[] affinities, bool isIdeal)
    {
        var count = formations.Length;
        double[] matrix = new double[count * count], direction = Array.ConvertAll(affinities, affinity => -affinity);
        for (var k = 0; k < count; k++)
        {
            var slopes = FugacitySlopes(formations[k], isIdeal);
            for (var j = 0; j < count; j++)
                matrix[(j * count) + k] = Vectors.Dot(formations[j].Coefficients, slopes);
            matrix[(k * count) + k] += 1e-9;
        }

        if (!DenseLu.TrySolve(matrix, direction))
            return null;
        double Product(double[] a, double[] b) => formations.Select((formation, k) => amounts[formation.Formed] * a[k] * b[k]).Sum();
        if (isIdeal || Product(direction, affinities) <= 0)
            return direction;

        // With as many phases as components, G is straight until one is used up. The step is then long, and its sign is noise.
        return Product(direction, direction) > 1e4 * Product(affinities, affinities) ? Array.ConvertAll(direction, each => -each) : null;
    }

    /// <summary>How each ln f changes with the logarithm of the formed amount. A trace changes no phase and no coefficient.</summary>
    private double[] FugacitySlopes(Formation formation, bool isIdeal)
    {
        var (formed, coefficients) = (amounts[formation.Formed], formation.Coefficients);
        var dilution = coefficients.Sum() / amounts.Sum();
        double[] slopes = [.. coefficients.Select((made, i) => formed * ((made == 0 ? 0 : made / amounts[i]) - dilution))];
        if (isIdeal || formed < 1e-10)
            return slopes;

        // The slopes jump where a phase appears, so they are measured on the side that the reaction is heading for.
        var heading = Residual(formation) > 0 ? -1 : 1;
        var extent = heading * Probe * Math.Min(formed, formation.Reach(amounts, heading));
        Span<double> moved = stackalloc double[amounts.Length];
        Mix([.. amounts.Select((amount, i) => amount + (extent * coefficients[i]))], moved);
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] += formed * (moved[i] - lnRatios[i]) / extent;
        return slopes;
    }
}
