namespace ProcessSim.Methods;

/// <summary>How the vapor over an activity model behaves.</summary>
public enum VaporModel
{
    /// <summary>As an ideal gas.</summary>
    Ideal,
    /// <summary>With fugacity coefficients, an enthalpy departure and acid dimers, over a liquid with Poynting's factor.</summary>
    Real,
}

/// <summary>The settings that every activity model has, around those of its liquid.</summary>
public abstract class GammaPhiPackage : PropertyPackage
{
    /// <summary>How the vapor behaves.</summary>
    [Setting("A real vapor adds fugacity coefficients, Poynting's factor, acid dimers and measured liquid heat capacities.")]
    public VaporModel Vapor { get; init; }

    /// <inheritdoc/>
    public sealed override PropertyModel? Create(IReadOnlyList<Component> components, Findings findings)
    {
        if (CreateLiquid(components, findings) is not { } liquid)
            return null;
        if (Vapor == VaporModel.Ideal)
            return liquid;
        return CubicEquation.HasCriticalConstants(components.Where(c => c.OnlyPhase != Phase.Liquid), findings)
            ? new ComposedModel(liquid, liquid, GammaPhi.Real(components))
            : null;
    }

    /// <summary>Builds the liquid under an ideal gas, or returns null after reporting an error.</summary>
    /// <param name="components">The components. Those that follow Henry's law come marked as noncondensable, and need no parameters.</param>
    /// <param name="findings">Takes errors and warnings about the input.</param>
    protected abstract ActivityModel? CreateLiquid(IReadOnlyList<Component> components, Findings findings);
}
