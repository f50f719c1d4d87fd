namespace ProcessSim.Engine;

/// <summary>A feed's molar flow and mole fractions, from whichever way they are written.</summary>
internal static class FeedMaterial
{
    private const double Rounding = 1e-9, LargestGap = 0.01;

    /// <summary>
    /// After an error the values mean nothing. An actual volume flow stays one, because it takes the state to convert it.
    /// </summary>
    public static (double Flow, double[] Composition) Of(FeedSettings feed, IReadOnlyList<Component> components, Findings findings)
    {
        var z = new double[components.Count];
        if (feed.Flows is { } flows)
        {
            var extra = feed.Flow is not null ? "flow" : feed.Composition is not null ? "composition"
                : feed.MassComposition is not null ? "mass_composition" : null;
            if (extra is not null)
                findings.Error(ErrorCode.Specification, $"flows already gives the {extra}",
                    "Give flows alone, or flow with a composition.", extra);
            return (FromFlows(flows, z), z);
        }

        if (feed.Flow is null)
            findings.Error(ErrorCode.Specification, "the flow is missing", "Add, for example, flow: 100 kmol/h, or flows by component.");
        if (feed is { Composition: not null, MassComposition: not null })
            findings.Error(ErrorCode.Specification, "the composition is given by moles and by mass", "Keep one.", "mass_composition");
        else if ((feed.Composition ?? feed.MassComposition) is { } fractions)
            FromFractions(feed, fractions, z, findings);
        else if (z.Length == 1)
            z[0] = 1;
        else
            findings.Error(ErrorCode.Specification, "the composition is missing",
                $"Add composition: {{{components[0]}: 0.5, ...}}, or mass_composition.");

        var flow = feed.Flow.GetValueOrDefault();
        return (flow.Value / flow.Basis switch
        {
            Dimension.MassFlow => components.Sum(c => z[c.Index] * c.MolarMass.GetValueOrDefault()),
            Dimension.StandardLiquidFlow => StandardVolume(components, z, findings),
            _ => 1,
        }, z);
    }

    private static double StandardVolume(IReadOnlyList<Component> components, double[] z, Findings findings)
    {
        foreach (var component in components.Where(each => z[each.Index] > 0 && each.LiquidDensity is null))
            findings.Missing(component, "liquid density, which a flow in barrels needs", "liquid_density");
        return StandardState.LiquidVolume(components, z) ?? 1;
    }

    private static double FromFlows(IReadOnlyDictionary<Component, FlowRate> flows, double[] z)
    {
        foreach (var (component, rate) in flows)
            z[component.Index] = rate.IsMass ? rate.Value / component.MolarMass.GetValueOrDefault() : rate.Value;
        var total = z.Sum();

        // A stream with no flow still has a state, for which any composition will do.
        if (total == 0)
            z.AsSpan().Fill(1);
        Normalize(z);
        return total;
    }

    private static void FromFractions(FeedSettings feed, IReadOnlyDictionary<Component, double> fractions, double[] z, Findings findings)
    {
        var key = feed.Composition is null ? "mass_composition" : "composition";
        double pinned = 0, free = 0;
        foreach (var (component, fraction) in fractions)
        {
            z[component.Index] = fraction;
            (pinned, free) = feed.Pinned.Contains(component) ? (pinned + fraction, free) : (pinned, free + fraction);
        }

        if (feed.Pinned.Count > 0 && free > 0 && pinned <= 1)
        {
            foreach (var (component, _) in fractions)
                z[component.Index] *= feed.Pinned.Contains(component) ? 1 : (1 - pinned) / free;
        }

        var sum = z.Sum();
        if (Math.Abs(sum - 1) > LargestGap + Rounding)
            findings.Error(ErrorCode.BadValue, $"the fractions add up to {sum:g6}", "They must add up to 1, to within 1 %.", key);
        else if (Math.Abs(sum - 1) > Rounding)
            findings.Warn(WarningCode.Normalized, $"the fractions add up to {sum:g10}, and were scaled to 1");

        if (feed.Composition is null)
            ToMoles(fractions.Keys, z, findings);
        Normalize(z);
    }

    private static void ToMoles(IEnumerable<Component> components, double[] z, Findings findings)
    {
        foreach (var component in components)
        {
            if (component.MolarMass is { } molarMass)
                z[component.Index] /= molarMass;
            else
                findings.Missing(component, "molar mass, which mass_composition needs", "molar_mass");
        }
    }

    private static void Normalize(double[] z)
    {
        var sum = z.Sum();
        for (var i = 0; i < z.Length; i++)
            z[i] /= sum;
    }
}
