namespace ProcessSim.Sdk;

/// <summary>
/// The properties of a flowsheet's mixtures. Only <see cref="LnFugacity"/> must be written: the rest defaults to ideal
/// mixing of the components' correlations and to numerical derivatives. A model is immutable and used by many threads.
/// </summary>
/// <remarks>Arguments are T in K, P in Pa and mole fractions x that sum to one, of which any may be zero.</remarks>
public abstract class PropertyModel
{
    /// <summary>The gas constant, in J/(mol K).</summary>
    public const double GasConstant = 8.314462618;

    private readonly IdealMixture ideal;

    /// <summary>Starts a model of these components.</summary>
    protected PropertyModel(IReadOnlyList<Component> components)
    {
        Components = components;
        ideal = new IdealMixture(components);
    }

    /// <summary>The components, in the order of every composition.</summary>
    public IReadOnlyList<Component> Components { get; }

    /// <summary>What K depends on.</summary>
    public virtual ModelKind Kind => ModelKind.Nonideal;

    /// <summary>
    /// False if the model knows equilibria but no temperatures. It then works on a temperature scale of its own, on which
    /// K rises as usual, so that every method applies; results show null.
    /// </summary>
    public virtual bool HasTemperature => true;

    /// <summary>Whether <see cref="Enthalpy"/> may be called. If not, enthalpies and duties are null.</summary>
    public virtual bool HasEnthalpy => ideal.HasEnthalpy;

    /// <summary>False if the liquid's equation can never split it, as Wilson's cannot. That spares the flashes their test.</summary>
    public virtual bool CanSplitLiquid => Kind != ModelKind.Ideal;

    /// <summary>Where the model's parameters come from, for reports.</summary>
    public virtual IReadOnlyList<string> Sources => [];

    /// <summary>What each pair's parameters rest on, for reports and error bars. Empty if the model does not say.</summary>
    public virtual IReadOnlyList<PairSource> PairSources => [];

    /// <summary>What its package chose for these components; null if the package has one model and fixed parameters.</summary>
    public virtual ModelChoice? Choice => null;

    /// <summary>The model's own way to find equilibria, or null for the engine's.</summary>
    public virtual Flash? CreateFlash() => null;

    /// <summary>
    /// Fills in each component's ln φ, its log fugacity coefficient: ln K = ln φ(liquid) - ln φ(vapor). For a component with
    /// <see cref="Component.OnlyPhase"/> any finite value will do, because its K is taken as infinite or zero.
    /// </summary>
    public abstract void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result);

    /// <summary>
    /// Fills in ln K between a liquid x and a vapor y, and ∂ ln K / ∂T unless <paramref name="byTemperature"/> is empty.
    /// Overriding it only makes flashes faster.
    /// </summary>
    public virtual void LnK(
        double t, double p, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result, Span<double> byTemperature) =>
        FiniteDifferences.LnK(this, t, p, x, y, result, byTemperature);

    /// <summary>In J/mol, from the ideal gas at 298.15 K. By default the ideal gas's, less the latent heats for a liquid.</summary>
    public virtual double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x) => ideal.Enthalpy(phase, t, x);

    /// <summary>In J/(mol K). By default the ideal gas's at the components' fugacities, less (H ideal gas - H)/T.</summary>
    public virtual double? Entropy(Phase phase, double t, double p, ReadOnlySpan<double> x) => ideal.Entropy(this, phase, t, p, x);

    /// <summary>In mol/m³. By default the vapor is ideal, and liquid volumes add and yield to pressure near a critical point.</summary>
    public virtual double? Density(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
        !HasTemperature ? null : phase == Phase.Vapor ? p / (GasConstant * t) : ideal.LiquidDensity(t, p, x);

    /// <summary>In Pa s. By default its logarithm mixes by mole fraction.</summary>
    public virtual double? LiquidViscosity(double t, ReadOnlySpan<double> x) => HasTemperature ? ideal.LiquidViscosity(t, x) : null;

    /// <summary>In Pa s. By default the components' mix by Herning and Zipperer's rule, with Jossi's correction for a dense gas.</summary>
    public virtual double? VaporViscosity(double t, double p, ReadOnlySpan<double> y) =>
        HasTemperature ? GasViscosity.Of(this, t, p, y) : null;

    /// <summary>In N/m. By default it mixes by mole fraction.</summary>
    public virtual double? SurfaceTension(double t, ReadOnlySpan<double> x) => HasTemperature ? ideal.SurfaceTension(t, x) : null;

    /// <summary>In kg/mol, or null if a component that is present has none.</summary>
    public double? MolarMass(ReadOnlySpan<double> x) => ideal.MolarMass(x);

    /// <summary>Fills in a phase's properties with their derivatives. By default these are finite differences.</summary>
    public virtual void Differentiate(Phase phase, double t, double p, ReadOnlySpan<double> x, PhaseDerivatives result) =>
        FiniteDifferences.Fill(this, phase, t, p, x, result);

    /// <summary>Warns about a final state. By default: about correlations outside their range, and a liquid that would freeze.</summary>
    public virtual void Inspect(EquilibriumState state, Findings findings)
    {
        if (!HasTemperature)
            return;
        ideal.CheckRanges(this, state, findings);
        Freezing.Inspect(state, findings);
    }
}
