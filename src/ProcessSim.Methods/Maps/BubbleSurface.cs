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
        double[] moles = [.. logits, 0];
        var largest = moles.Max();
        var total = moles.Sum(logit => Math.Exp(logit - largest));
        return Array.ConvertAll(moles, logit => Math.Exp(logit - largest) / total);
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
        var logits = Logits(fractions);
        var options = new NewtonOptions
        {
            Tolerance = 1e-9,
            MaxIterations = 15,
            MaxStep = 2,
            Probe = Probe,
            Lower = Array.ConvertAll(logits, _ => -WidestLogit),
            Upper = Array.ConvertAll(logits, _ => WidestLogit),
        };
        return DampedNewton.TrySolve(LnVolatilities, logits, options) ? last : null;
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
}
