namespace ProcessSim.Methods;

/// <summary>
/// What a model's binary liquids tell, at one temperature, about which mixtures are worth a stability test. A pair repels if its
/// thermodynamic factor Γ = d ln(f₁/f₂) / d ln(x₁/x₂) comes near zero somewhere; below zero it splits. A liquid is safe unless, for
/// some such pair, the components on each side together reach a good part of the activity at which that happens.
/// </summary>
internal sealed class Miscibility
{
    /// <summary>Below this |ln γ∞| two components are of one family.</summary>
    private const double LnAlike = 0.7;

    /// <summary>A Γ this low counts, to allow for the spacing of the samples and for what third components do.</summary>
    private const double LeastFactor = 0.12;

    private const double WidestLogit = 7, LogitStep = 0.5;

    /// <summary>High enough for an equation of state to make a liquid of every solvent, in Pa.</summary>
    private const double HighPressure = 3e7;

    private readonly PropertyModel model;
    private readonly double temperature;
    private readonly int n;

    // ln γ∞ of component j in solvent i, at i × n + j. NaN unless both can be solvents.
    private readonly double[] lnDilute;

    // Each component's ln γ∞ and γ∞ in its worst solvent, which bound its γ in any mixture; zero for one that repels none.
    private readonly double[] lnLargest, largest;

    // For each pair that repels, the activity of each that is enough on its own.
    private readonly (int First, int Second, double EnoughOfFirst, double EnoughOfSecond)[] repelling;

    public Miscibility(PropertyModel model, double temperature)
    {
        (this.model, this.temperature, n) = (model, temperature, model.Components.Count);
        lnDilute = AtInfiniteDilution();
        (lnLargest, largest) = (new double[n], new double[n]);
        List<(int, int, double, double)> pairs = [];
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (double.IsNaN(lnDilute[(i * n) + j]) || AreAlike(i, j) || ActivitiesAtGap(i, j) is not var (ofFirst, ofSecond))
                    continue;

                // The more two repel, the further third components can dilute them before the gap closes.
                var strength = Math.Min(lnDilute[(i * n) + j], lnDilute[(j * n) + i]);
                var share = Math.Clamp(0.5 * Math.Exp(1.5 - strength), 0.05, 0.5);
                pairs.Add((i, j, share * ofFirst * SolventPower(j), share * ofSecond * SolventPower(i)));
                NoteLargestCoefficient(i);
                NoteLargestCoefficient(j);
            }
        }

        repelling = [.. pairs];
    }

    /// <summary>Whether any two of the components present repel, whatever their amounts.</summary>
    public bool HasRepellingPair(ReadOnlySpan<double> z)
    {
        foreach (var pair in repelling)
        {
            if (z[pair.First] > 0 && z[pair.Second] > 0)
                return true;
        }

        return false;
    }

    /// <summary>False if no other liquid can form beside the liquid x.</summary>
    public bool MaySplit(ReadOnlySpan<double> x) =>
        repelling.Length > 0 && ReachesAGap(x, largest) && ReachesAGap(x, Coefficients(x, stackalloc double[n]));

    private bool ReachesAGap(ReadOnlySpan<double> x, ReadOnlySpan<double> gamma)
    {
        Span<double> opposition = stackalloc double[n];
        foreach (var (first, second, enoughOfFirst, enoughOfSecond) in repelling)
        {
            opposition[second] += x[first] * gamma[first] / enoughOfFirst;
            opposition[first] += x[second] * gamma[second] / enoughOfSecond;
        }

        foreach (var (first, second, _, _) in repelling)
        {
            if (opposition[first] >= 1 && opposition[second] >= 1 && x[first] > 0 && x[second] > 0)
                return true;
        }

        return false;
    }

    /// <summary>A closer bound on each γ: half as much again as the mean of its ln γ∞ over the solvents in x.</summary>
    private ReadOnlySpan<double> Coefficients(ReadOnlySpan<double> x, Span<double> gamma)
    {
        for (var i = 0; i < n; i++)
        {
            if (largest[i] == 0)
                continue;
            double sum = 0, solvents = 0;
            for (var j = 0; j < n; j++)
            {
                if (!double.IsNaN(lnDilute[(j * n) + i]))
                    (sum, solvents) = (sum + (x[j] * Math.Max(lnDilute[(j * n) + i], 0)), solvents + x[j]);
            }

            gamma[i] = Math.Exp(Math.Min(1.5 * sum / solvents, lnLargest[i]));
        }

        return gamma;
    }

    private bool AreAlike(int i, int j) => Math.Abs(lnDilute[(i * n) + j]) < LnAlike && Math.Abs(lnDilute[(j * n) + i]) < LnAlike;

    private double[] AtInfiniteDilution()
    {
        double[] result = new double[n * n], pure = new double[n], own = new double[n];
        var pressure = model.Kind == ModelKind.EquationOfState ? HighPressure : 1e5;
        Array.Fill(result, double.NaN);
        for (var i = 0; i < n; i++)
        {
            pure[i] = 1;
            if (TangentPlane.CanBeSolvent(model, i, temperature))
                model.LnFugacity(Phase.Liquid, temperature, pressure, pure, result.AsSpan(i * n, n));
            (pure[i], own[i]) = (0, result[(i * n) + i]);
        }

        for (var k = 0; k < result.Length; k++)
            result[k] -= own[k % n];
        return result;
    }

    /// <summary>Near its critical point a solvent holds far less at a low pressure than at the one where γ∞ was taken.</summary>
    private double SolventPower(int solvent) =>
        model.Kind == ModelKind.EquationOfState && temperature > 0.85 * model.Components[solvent].CriticalTemperature ? 1e-3 : 1;

    private void NoteLargestCoefficient(int component)
    {
        for (var solvent = 0; solvent < n; solvent++)
            lnLargest[component] = double.MaxNumber(lnLargest[component], Math.Min(lnDilute[(solvent * n) + component], 300));
        largest[component] = Math.Exp(lnLargest[component]);
    }

    /// <summary>The mean -ln γ∞ with the partner that a component attracts most. Attraction opens gaps that no binary has.</summary>
    private double Attraction(int component)
    {
        double strongest = 0;
        for (var other = 0; other < n; other++)
            strongest = double.MaxNumber(strongest, -(lnDilute[(other * n) + component] + lnDilute[(component * n) + other]) / 2);
        return strongest;
    }

    /// <summary>The least activity of each where the binary's Γ is low, or null if it is nowhere low.</summary>
    private (double OfFirst, double OfSecond)? ActivitiesAtGap(int i, int j)
    {
        var pressure = model.Kind == ModelKind.EquationOfState ? Math.Max(Liquefying(i), Liquefying(j)) : 1e5;
        var least = Math.Min(LeastFactor + (n > 2 ? 0.2 * Math.Max(Attraction(i), Attraction(j)) : 0), 0.6);
        Span<double> x = stackalloc double[n], lnPhi = stackalloc double[n];
        (double First, double Second) before = default, lowest = (double.PositiveInfinity, double.PositiveInfinity);
        double pureSecond = 0;
        for (var logit = -WidestLogit; logit <= WidestLogit; logit += LogitStep)
        {
            x[j] = 1 - (x[i] = 1 / (1 + Math.Exp(-logit)));
            model.LnFugacity(Phase.Liquid, temperature, pressure, x, lnPhi);
            var here = (First: Math.Log(x[i]) + lnPhi[i], Second: Math.Log(x[j]) + lnPhi[j]);
            if (logit == -WidestLogit)
                pureSecond = here.Second;
            else if (here.First - here.Second - (before.First - before.Second) < least * LogitStep)
                lowest = (Math.Min(lowest.First, before.First), Math.Min(lowest.Second, here.Second));
            before = here;
        }

        return double.IsPositiveInfinity(lowest.First)
            ? null
            : (Math.Exp(Math.Min(lowest.First - before.First, 0)), Math.Exp(Math.Min(lowest.Second - pureSecond, 0)));
    }

    /// <summary>A little above the component's vapor pressure, where it is the poorest solvent that it can be as a liquid.</summary>
    private double Liquefying(int component) =>
        Math.Max(1.1 * CorrespondingStates.VaporPressure(model.Components[component], temperature), 1e5);
}
