namespace ProcessSim.Methods;

/// <summary>
/// What the critical constants alone tell about a fluid: Wilson's K values, to start from, and a scale of volume on which to
/// tell a vapor from a liquid.
/// </summary>
internal sealed class CorrespondingStates : PropertyModel
{
    /// <summary>Below this reduced volume, and below its mean critical temperature, the lighter phase is a liquid too.</summary>
    public const double LiquidVolume = 0.6;

    private const double CriticalCompressibility = 0.32;

    private readonly (double Temperature, double LnPressure, double Volume, double Steepness)[] critical;

    public CorrespondingStates(IReadOnlyList<Component> components)
        : base(components)
    {
        critical = new (double, double, double, double)[components.Count];
        for (var i = 0; i < critical.Length; i++)
        {
            if (components[i] is not { CriticalTemperature: { } tc, CriticalPressure: { } pc })
            {
                throw new SimulationException(
                    ErrorCode.MissingData,
                    $"an equation of state cannot be flashed without the critical point of {components[i]}",
                    "Give its critical_temperature and critical_pressure.");
            }

            critical[i] = (tc, Math.Log(pc), CriticalCompressibility * GasConstant * tc / pc, Steepness(components[i]));
        }
    }

    public override ModelKind Kind => ModelKind.Ideal;

    /// <summary>A range of temperature that holds every state with two phases, but for the lowest pressures.</summary>
    public (double Low, double High) TwoPhaseRange =>
        (0.5 * critical.Min(c => c.Temperature), 1.1 * critical.Max(c => c.Temperature));

    /// <summary>Wilson's estimate, in Pa, which runs on past the critical point.</summary>
    public static double VaporPressure(Component component, double t) =>
        component.CriticalPressure!.Value * Math.Exp(Steepness(component) * (1 - (component.CriticalTemperature!.Value / t)));

    /// <summary>Wilson: ln K = ln(Pc / P) + 5.373 (1 + ω)(1 - Tc / T).</summary>
    public override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result)
    {
        double lnP = Math.Log(p), perT = 1 / t;
        for (var i = 0; i < critical.Length; i++)
            result[i] = phase == Phase.Vapor
                ? 0
                : critical[i].LnPressure - lnP + (critical[i].Steepness * (1 - (critical[i].Temperature * perT)));
    }

    public double MeanCriticalTemperature(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (var i = 0; i < critical.Length; i++)
            sum += x[i] * critical[i].Temperature;
        return sum;
    }

    /// <summary>
    /// Wide bounds on a mixture's true critical temperature, from the means by moles (Kay's) and by critical volumes (Li's). The more
    /// these differ, the less either can be trusted. An azeotrope's lies below both.
    /// </summary>
    public (double Lowest, double Highest) CriticalTemperatureRange(ReadOnlySpan<double> x)
    {
        double kay = MeanCriticalTemperature(x), li = 0, volume = 0;
        for (var i = 0; i < critical.Length; i++)
        {
            li += x[i] * critical[i].Volume * critical[i].Temperature;
            volume += x[i] * critical[i].Volume;
        }

        li /= volume;
        var impurity = Math.Min(4 * (1 - Vectors.MaxNorm(x)), 1);
        var lowest = Math.Max(Math.Min(kay, li) * (1 - (0.08 * impurity)), 0.7 * li);
        var highest = (Math.Max(kay, li) * (1 + (0.03 * impurity))) + (1.5 * Math.Abs(li - kay));

        // A little nitrogen or hydrogen hardly lowers a solvent's critical temperature.
        return (lowest, Math.Max(highest, critical[x.IndexOf(Vectors.MaxNorm(x))].Temperature));
    }

    /// <summary>Whether one phase is the lighter of two, given their reduced volumes.</summary>
    public bool IsLighter(ReadOnlySpan<double> x, double volume, ReadOnlySpan<double> other, double otherVolume)
    {
        // Under great pressure a gas may be packed more tightly than the liquid, but it is still the more volatile.
        var ratio = MeanCriticalTemperature(other) / MeanCriticalTemperature(x);
        return Math.Abs(ratio - 1) > 0.2 && Math.Max(volume, otherVolume) < LiquidVolume ? ratio > 1 : volume > otherVolume;
    }

    public PhasePair Examine(TrialSplit trial)
    {
        double ofLiquid = MeanCriticalTemperature(trial.X), ofVapor = MeanCriticalTemperature(trial.Y);
        if (trial.T > ofVapor && ofLiquid > 1.2 * ofVapor)
            return PhasePair.VaporAndLiquid;

        var liquid = ReducedVolume(trial.Model, Phase.Liquid, trial.T, trial.P, trial.X);
        var vapor = ReducedVolume(trial.Model, Phase.Vapor, trial.T, trial.P, trial.Y);
        var (lighter, itsCriticalTemperature) = vapor > liquid ? (vapor, ofVapor) : (liquid, ofLiquid);
        if (!(Math.Abs((vapor / liquid) - 1) > 1e-4) || (lighter < LiquidVolume && trial.T < itsCriticalTemperature))
            return PhasePair.Neither;
        if (!IsLighter(trial.Y, vapor, trial.X, liquid))
            return PhasePair.Reversed;
        return vapor > 2 * liquid ? PhasePair.VaporAndLiquid : PhasePair.NearlyAlike;
    }

    /// <summary>
    /// A phase's volume over its mean critical volume. Z = 1 + Σ x ∂ ln φ / ∂ ln P comes from the fugacities, since they are
    /// all that a model must supply.
    /// </summary>
    public double ReducedVolume(PropertyModel model, Phase phase, double t, double p, ReadOnlySpan<double> x)
    {
        // The step keeps clear of the pressure at which this phase's root would vanish.
        var step = phase == Phase.Liquid ? 1e-6 : -1e-6;
        Span<double> here = stackalloc double[x.Length], there = stackalloc double[x.Length];
        model.LnFugacity(phase, t, p, x, here);
        model.LnFugacity(phase, t, p * Math.Exp(step), x, there);
        double z = 1, volume = 0;
        for (var i = 0; i < critical.Length; i++)
        {
            z += x[i] * (there[i] - here[i]) / step;
            volume += x[i] * critical[i].Volume;
        }

        // A liquid in a near vacuum has a Z that is lost in round-off.
        return z < 1e-6 ? 0.3 : z * GasConstant * t / (p * volume);
    }

    private static double Steepness(Component component) => 5.373 * (1 + component.AcentricFactor.GetValueOrDefault());
}
