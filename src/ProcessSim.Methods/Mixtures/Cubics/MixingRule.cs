namespace ProcessSim.Methods;

/// <summary>The attraction a of a mixture in a cubic equation of state. Its covolume is always b = Σ x b.</summary>
internal abstract class MixingRule
{
    private readonly double[] covolumes;

    protected MixingRule(IReadOnlyList<Component> components, CubicForm form)
    {
        (Form, covolumes) = (form, new double[components.Count]);
        for (var i = 0; i < covolumes.Length; i++)
            covolumes[i] = form.Covolume(components[i]);
    }

    public CubicForm Form { get; }

    public ReadOnlySpan<double> Covolumes => covolumes;

    /// <summary>Returns a and da/dT, and fills in ∂(n² a)/∂n_i at one mole.</summary>
    /// <param name="t">In K.</param>
    /// <param name="x">The mole fractions.</param>
    /// <param name="partial">Takes ∂(n² a)/∂n_i.</param>
    /// <param name="partialSlopes">Takes their derivatives by temperature, if <paramref name="byMoles"/> is not empty.</param>
    /// <param name="byMoles">Takes ∂²(n² a)/∂n_i∂n_j. If it is empty, d²a/dT² is not wanted either.</param>
    public abstract Jet Mix(double t, ReadOnlySpan<double> x, Span<double> partial, Span<double> partialSlopes, Span<double> byMoles);
}
