namespace ProcessSim.Methods;

/// <summary>A gas that follows Henry's law, and its constant in each solvent that has one.</summary>
internal sealed record DissolvedGas(int Index, IReadOnlyList<(int Solvent, HenryConstant Constant)> Constants)
{
    /// <summary>The gas's reference is its mean ln H over the solvents. Its heat of solution follows from the slope.</summary>
    public ReferenceState Reference() => new(
        new Derived(MeanLn),
        new Derived(t => PropertyModel.GasConstant * (Jet.Of(t) * Jet.Of(t) * Slope(MeanLn(t)))),
        Volume: new LiquidVolume(Constants.Average(entry => entry.Constant.Volume)));

    private static Jet Slope(Jet value) => new(value.Slope, value.Curvature);

    private Jet MeanLn(double t)
    {
        Jet sum = 0;
        for (var s = 0; s < Constants.Count; s++)
            sum += Constants[s].Constant.Ln(t);
        return 1.0 / Constants.Count * sum;
    }

    private sealed class Derived(Func<double, Jet> function) : Correlation
    {
        public override double At(double temperature, out double slope)
        {
            (var value, slope, _) = function(temperature);
            return value;
        }
    }
}

/// <summary>
/// A liquid with dissolved gases. The solvents keep the activity that they have without the gases, and a gas's ln H is the mean over the
/// solvents by their moles. Both follow from one Gibbs energy, so that they agree: G / RT adds P / M to the solvents', where
/// P = ΣΣ n_gas n_solvent (ln H - the gas's reference) and M = Σ m n counts the solvents.
/// </summary>
internal sealed class HenryLiquid : ILiquidActivity
{
    /// <summary>A gas's m. It is not zero, so that a trial liquid of nearly pure gas stays finite.</summary>
    private const double GasWeight = 0.1;

    private readonly SolventActivity solvents;
    private readonly DissolvedGas[] gases;
    private readonly double[] weights;

    /// <param name="inner">The activity of all the components, which is only asked about liquids with no gas.</param>
    /// <param name="gases">The gases.</param>
    /// <param name="count">The number of components.</param>
    public HenryLiquid(ILiquidActivity inner, IReadOnlyList<DissolvedGas> gases, int count)
    {
        int[] others = [.. Enumerable.Range(0, count).Except(gases.Select(gas => gas.Index))];
        solvents = new SolventActivity(inner, others, others, count);
        weights = [.. Enumerable.Range(0, count).Select(i => others.Contains(i) ? 1 : GasWeight)];

        // With one constant, the reference is all there is to a gas.
        this.gases = [.. gases.Where(gas => gas.Constants.Count > 1)];
    }

    public void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result)
    {
        solvents.LnActivity(t, x, result);
        AddGases(t, x, result, [], []);
    }

    public void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        solvents.DifferentiateActivity(t, x, result, byTemperature, byMoles);
        AddGases(t, x, result, byTemperature, byMoles);
    }

    public double ExcessHeatCapacity(double t, ReadOnlySpan<double> x)
    {
        var gibbs = AddGases(t, x, stackalloc double[x.Length], [], []);
        return solvents.ExcessHeatCapacity(t, x) + new Residual(gibbs, 0).HeatCapacity(t);
    }

    /// <summary>Adds the derivatives of P / M by the moles, and returns P / M.</summary>
    private Jet AddGases(double t, ReadOnlySpan<double> x, Span<double> lnGamma, Span<double> byTemperature, Span<double> byMoles)
    {
        if (gases.Length == 0)
            return 0;
        var (n, perM) = (x.Length, 1 / Vectors.Dot(x, weights));
        var term = new MoleFunction(stackalloc Jet[n], stackalloc double[byMoles.Length]);
        Span<Jet> lns = stackalloc Jet[n];
        foreach (var (gas, constants) in gases)
        {
            Jet mean = 0;
            for (var s = 0; s < constants.Count; s++)
                mean += 1.0 / constants.Count * (lns[s] = constants[s].Constant.Ln(t));
            for (var s = 0; s < constants.Count; s++)
                term.AddPair(gas, constants[s].Solvent, lns[s] - mean, x);
        }

        var gibbs = perM * term.Value;
        for (var i = 0; i < n; i++)
        {
            var partial = term.Partial[i] = perM * (term.Partial[i] - (weights[i] * gibbs));
            lnGamma[i] += partial.Value;
            if (!byTemperature.IsEmpty)
                byTemperature[i] += partial.Slope;
        }

        for (var i = 0; i < n && !byMoles.IsEmpty; i++)
        {
            for (var j = 0; j < n; j++)
            {
                var dilution = (weights[j] * term.Partial[i].Value) + (weights[i] * term.Partial[j].Value);
                byMoles[(i * n) + j] += perM * (term.ByMoles[(i * n) + j] - dilution);
            }
        }

        return gibbs;
    }
}
