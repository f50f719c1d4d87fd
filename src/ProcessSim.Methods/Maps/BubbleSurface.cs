namespace ProcessSim.Methods;

/// <summary>
/// The bubble points of the mixtures of some components at one pressure. A mixture is given by its logits ln(x / x of the last), in
/// which residue curves and azeotropes keep clear of the edges. Each flash starts from the last, so this is for one thread.
/// </summary>
internal sealed class BubbleSurface(Flash flash, double pressure, Component[] components, CancellationToken cancellation)
{
    /// <summary>The mole fraction that stands for infinite dilution. An azeotrope with less of a component counts as free of it.</summary>
    public const double Trace = 1e-7, WidestLogit = 16.118;

    private const double Probe = 1e-5;

    private EquilibriumState? last;

    public Component[] Components => components;

    /// <summary>The number of logits.</summary>
    public int Size => components.Length - 1;

    /// <summary>The mole fractions of these components alone.</summary>
    public static double[] Fractions(ReadOnlySpan<double> logits)
    {
        double[] fractions = [.. logits, 0];
        double largest = fractions.Max(), total = 0;
        for (var i = 0; i < fractions.Length; i++)
            total += fractions[i] = Math.Exp(fractions[i] - largest);
        return Array.ConvertAll(fractions, moles => moles / total);
    }

    public double[] Logits(ReadOnlySpan<double> fractions)
    {
        var logits = new double[Size];
        for (var i = 0; i < Size; i++)
            logits[i] = Math.Log(fractions[i] / fractions[Size]);
        return logits;
    }

    /// <summary>These components' part of a whole composition.</summary>
    public double[] Pick(ReadOnlySpan<double> composition)
    {
        var fractions = new double[components.Length];
        for (var i = 0; i < fractions.Length; i++)
            fractions[i] = composition[components[i].Index];
        return fractions;
    }

    /// <summary>Null where there is no bubble point, as above a critical pressure, or none is found.</summary>
    public EquilibriumState? Boil(ReadOnlySpan<double> fractions)
    {
        cancellation.ThrowIfCancellationRequested();
        Span<double> x = stackalloc double[flash.Model.Components.Count];
        for (var i = 0; i < components.Length; i++)
            x[components[i].Index] = fractions[i];
        try
        {
            return last = flash.BubblePoint(x, pressure, last);
        }
        catch (SimulationException error) when (error.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            return last = null;
        }
    }

    /// <summary>ln(K / K of the last) of each component, which are all zero at an azeotrope; NaN with no bubble point.</summary>
    public void LnVolatilities(ReadOnlySpan<double> logits, Span<double> result)
    {
        var state = Boil(Fractions(logits));
        for (var i = 0; i < Size; i++)
            result[i] = state is null ? double.NaN : LnK(state, components[i]) - LnK(state, components[Size]);
    }

    /// <summary>The azeotrope that Newton's method reaches from a mixture, or null.</summary>
    public EquilibriumState? AzeotropeFrom(ReadOnlySpan<double> fractions)
    {
        if (Boil(fractions) is not { } start)
            return null;
        if (start.LiquidCount == 1 && Converge(start, null) is { } homogeneous)
        {
            if (IsAzeotrope(homogeneous))
                return homogeneous;
            start = homogeneous;
        }

        var maySplit = LiquidSplit.IsPossible(flash, start.Temperature, start.X);
        return maySplit && Converge(start, new(flash)) is { } state && IsAzeotrope(state) ? state : null;
    }

    /// <summary>At an azeotrope, the matrix A by rows of the residue curves' equation, d(Δ logits)/dξ = A Δ logits.</summary>
    public double[] Linearize(EquilibriumState azeotrope)
    {
        double[] logits = Logits(Pick(azeotrope.X)), matrix = new double[Size * Size], moved = new double[Size];
        for (var j = 0; j < Size; j++)
        {
            logits[j] += Probe;
            LnVolatilities(logits, moved);
            logits[j] -= Probe;
            for (var i = 0; i < Size; i++)
                matrix[(i * Size) + j] = -moved[i] / Probe;
        }

        return matrix;
    }

    public static double LnK(EquilibriumState state, Component component) => Math.Log(state.Y[component.Index] / state.X[component.Index]);

    private bool IsAzeotrope(EquilibriumState state) => Array.TrueForAll(components, component => Math.Abs(LnK(state, component)) < 1e-6);

    /// <summary>
    /// Solves K = 1 for the logits and the temperature, which is far cheaper than a bubble point for each trial, and returns the bubble
    /// point there. With no <paramref name="split"/> the liquid is taken as one.
    /// </summary>
    private EquilibriumState? Converge(EquilibriumState start, LiquidSplit? split)
    {
        // ln K changes about ten times as fast as ln T.
        const double PerLnT = 10;
        double[] unknowns = [.. Logits(Pick(start.X)), PerLnT * Math.Log(start.Temperature)];
        double[] whole = new double[start.X.Length], lnK = new double[whole.Length];
        void Residuals(ReadOnlySpan<double> at, Span<double> residuals)
        {
            var (fractions, t) = (Fractions(at[..Size]), Math.Exp(at[Size] / PerLnT));
            for (var i = 0; i < components.Length; i++)
                whole[components[i].Index] = fractions[i];
            var liquid = split?.Find(t, pressure, whole) == true ? split.First : whole;
            flash.Model.LnK(t, pressure, liquid, whole, lnK, []);
            for (var i = 0; i < components.Length; i++)
                residuals[i] = lnK[components[i].Index] + Math.Log(liquid[components[i].Index] / fractions[i]);
        }

        var options = new NewtonOptions
        {
            MaxIterations = 15,
            MaxStep = 2,
            Probe = Probe / 10,
            Lower = [.. Enumerable.Repeat(-WidestLogit, Size), unknowns[Size] - 3],
            Upper = [.. Enumerable.Repeat(WidestLogit, Size), unknowns[Size] + 3],
        };
        return DampedNewton.TrySolve(Residuals, unknowns, options) ? Boil(Fractions(unknowns.AsSpan(0, Size))) : null;
    }
}
