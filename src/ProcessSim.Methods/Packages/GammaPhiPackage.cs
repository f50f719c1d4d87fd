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

    /// <summary>The components that follow Henry's law.</summary>
    [Setting("Gases that dissolve by Henry's law. They need no other pair parameters.")]
    public IReadOnlyList<Component> Henry { get; init; } = [];

    /// <summary>The user's own constants.</summary>
    [Setting("Henry's constants, which take precedence over the built-in ones.")]
    public IReadOnlyList<HenryPair> HenryConstants { get; init; } = [];

    /// <inheritdoc/>
    public sealed override PropertyModel? Create(IReadOnlyList<Component> components, Findings findings) =>
        Vapor == VaporModel.Ideal && Henry.Count == 0 && HenryConstants.Count == 0
            ? CreateLiquid(components, findings)
            : Compose(components, findings);

    /// <summary>Builds the liquid under an ideal gas, or returns null after reporting an error.</summary>
    /// <param name="components">The components. Those that follow Henry's law come marked as noncondensable.</param>
    /// <param name="findings">Takes errors and warnings about the input.</param>
    protected abstract ActivityModel? CreateLiquid(IReadOnlyList<Component> components, Findings findings);

    private ActivityModel? Compose(IReadOnlyList<Component> components, Findings findings)
    {
        IReadOnlyList<Component> gases = [.. Henry.Distinct()];
        if (!CheckHenry(components, gases, findings)
            || CreateLiquid(HenryModel.WithoutGases(components, gases), findings) is not { } liquid)
            return null;
        var parts = Vapor == VaporModel.Real ? GammaPhi.Real(components) : GammaPhi.Ideal(components);
        var plain = components.Where(c => c.OnlyPhase != Phase.Liquid && !c.HasCriticalConstants()).ToList();
        if (Vapor == VaporModel.Real && plain.Count > 0)
            findings.Warn(WarningCode.EstimatedParameters, Explanation.StaysIdeal(plain));
        if (gases.Count == 0)
            return new ComposedModel(liquid, liquid, parts);

        var pairs = HenryModel.Gather(components, gases, [.. HenryConstants.Select(pair => pair.Chosen())]);
        return HenryModel.HasAll(components, gases, pairs, findings) ? HenryModel.Around(liquid, parts, pairs) : null;
    }

    private bool CheckHenry(IReadOnlyList<Component> components, IReadOnlyList<Component> gases, Findings findings)
    {
        bool Refuse(string message, string hint, string setting)
        {
            findings.Error(ErrorCode.Specification, message, hint, setting);
            return false;
        }

        if (gases.FirstOrDefault(gas => gas.OnlyPhase is not null) is { } confined)
            return Refuse($"{confined} keeps to one phase, so it cannot dissolve", "Drop its phase, or take it out of henry.", "henry");
        if (gases.Count > 0 && components.All(c => gases.Contains(c) || c.OnlyPhase == Phase.Vapor))
            return Refuse("the gases have no solvent to dissolve in", "Leave at least one liquid out of henry.", "henry");
        foreach (var pair in HenryConstants)
        {
            var names = $"[{string.Join(", ", pair.Components)}]";
            if (pair.Components is not [var gas, var solvent] || !gases.Contains(gas) || gases.Contains(solvent))
                return Refuse($"{names} is not a gas and a solvent", "Name a component of henry, then one that is not.", "henry_constants");
            if (HenryConstants.Count(other => other.Components.SequenceEqual(pair.Components)) > 1)
                return Refuse($"the constant of {names} is given twice", "Keep one entry.", "henry_constants");
            if (pair.MinTemperature >= pair.MaxTemperature)
                return Refuse($"the range of {names} is empty", "Put min_temperature below max_temperature.", "henry_constants");
        }

        return true;
    }
}
