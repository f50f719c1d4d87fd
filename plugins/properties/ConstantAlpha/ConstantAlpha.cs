namespace ProcessSim.Properties;

[Plugin("Constant relative volatilities. Any component names will do.")]
public sealed class ConstantAlpha : PropertyPackage
{
    [Setting("The first component's volatility over the second's, or a relative volatility for each.", Min = 1e-30, Max = 1e30)]
    public required Either<double, IReadOnlyDictionary<Component, double>> Alpha { get; init; }

    [Setting("The component whose K follows Raoult's law. Without one there are no temperatures.")]
    public Component? Reference { get; init; }

    [Setting("One latent heat for all components. Without it there are no duties.", Dimension.MolarEnergy, Above = 0)]
    public double? LatentHeat { get; init; }

    public override PropertyModel? Create(IReadOnlyList<Component> components, Findings findings)
    {
        var alphas = Alpha.IsFirst ? OfBinary(components, findings) : ByComponent(components, findings);
        return HasSoundReference(findings) && alphas is not null
            ? new ConstantAlphaModel(components, alphas, Reference, LatentHeat)
            : null;
    }

    private double[]? OfBinary(IReadOnlyList<Component> components, Findings findings)
    {
        if (components.Count == 2)
            return [Alpha.First, 1];
        findings.Error(
            ErrorCode.Specification,
            $"one alpha describes two components, but the flowsheet has {components.Count}",
            $"Give one for each, as in alpha: {{{components[0].Name}: 2.5, ...}}.",
            "alpha");
        return null;
    }

    private double[]? ByComponent(IReadOnlyList<Component> components, Findings findings)
    {
        var given = Alpha.Second!;
        var missing = components.Where(c => c.OnlyPhase is null && !given.ContainsKey(c)).ToList();
        if (missing.Count == 0)
            return [.. components.Select(c => given.GetValueOrDefault(c, 1))];
        findings.Error(
            ErrorCode.MissingData,
            $"alpha is not given for {string.Join(", ", missing)}",
            "Give every component's volatility relative to any one of them, which has 1.",
            "alpha");
        return null;
    }

    private bool HasSoundReference(Findings findings)
    {
        if (Reference is { OnlyPhase: not null })
        {
            findings.Error(
                ErrorCode.BadValue, $"{Reference} keeps to one phase, so it has no K to refer to", "Name another.", "reference");
        }
        else if (Reference is { LnVaporPressure: null })
        {
            findings.Missing(Reference, "vapor pressure", "antoine");
        }

        return Reference is null or { OnlyPhase: null, LnVaporPressure: not null };
    }
}
