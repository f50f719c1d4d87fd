namespace ProcessSim.Methods.Stages;

/// <summary>A profile with the properties of every stage, to be loaded again and again.</summary>
internal sealed class ColumnState
{
    /// <summary>Stands for the infinite K of a noncondensable, and its negative for the zero K of a nonvolatile.</summary>
    public const double LargestLnK = 250;

    private readonly PhaseState[] phases;

    public ColumnState(ColumnLayout layout)
    {
        (Layout, Profile) = (layout, new ColumnProfile(0, 0));
        phases = new PhaseState[2 * layout.Stages.Length];
        for (var p = 0; p < phases.Length; p++)
            phases[p] = new PhaseState(layout, (Phase)(p % 2));
    }

    public ColumnLayout Layout { get; }

    /// <summary>The profile that was last loaded.</summary>
    public ColumnProfile Profile { get; private set; }

    public PhaseState this[int stage, Phase phase] => phases[(2 * stage) + (int)phase];

    public PhaseState Liquid(int stage) => phases[2 * stage];

    public PhaseState Vapor(int stage) => phases[(2 * stage) + 1];

    /// <summary>Evaluates every stage. False if one has no two distinct phases.</summary>
    public bool Load(ColumnProfile profile)
    {
        var valid = true;
        for (var j = 0; j < profile.Stages; j++)
            valid &= Load(profile, j);
        return valid;
    }

    /// <summary>Evaluates one stage. False if it has no two distinct phases.</summary>
    public bool Load(ColumnProfile profile, int stage)
    {
        Profile = profile;
        var (temperature, pressure) = (profile.Temperature[stage], Layout.Stages[stage].Pressure);
        var throughput = profile.Total(stage, Phase.Liquid) + profile.Total(stage, Phase.Vapor);
        if (!(temperature > 0 && double.IsFinite(temperature + throughput)))
            return false;
        Liquid(stage).Load(profile.Liquid(stage), temperature, pressure);
        Vapor(stage).Load(profile.Vapor(stage), temperature, pressure);
        return Layout.Model.Kind != ModelKind.EquationOfState || !IsTrivial(stage);
    }

    /// <summary>Takes new total flows from a profile whose compositions and temperatures are those already loaded.</summary>
    public void LoadFlows(ColumnProfile profile)
    {
        for (var p = 0; p < phases.Length; p++)
            phases[p].Flow = profile.Total(p / 2, (Phase)(p % 2));
    }

    public double LnK(int stage, int component) => Layout.Components[component].OnlyPhase switch
    {
        Phase.Vapor => LargestLnK,
        Phase.Liquid => -LargestLnK,
        _ => Math.Clamp(Liquid(stage).LnFugacity(component) - Vapor(stage).LnFugacity(component), -LargestLnK, LargestLnK),
    };

    /// <summary>∂ ln K / ∂T.</summary>
    public double LnKSlope(int stage, int component) => Layout.Components[component].OnlyPhase is not null ? 0
        : Liquid(stage).LnFugacitySlope(component) - Vapor(stage).LnFugacitySlope(component);

    /// <summary>Adds weight × the gradient of ln K to a row over the stage's unknowns.</summary>
    public void AddLnKGradient(int stage, int component, double weight, Span<double> row)
    {
        if (Layout.Components[component].OnlyPhase is not null)
            return;
        Liquid(stage).AddFugacityGradient(component, weight, row);
        Vapor(stage).AddFugacityGradient(component, -weight, row);
    }

    /// <summary>A component's flow in all the products but one, in mol/s.</summary>
    public double FlowElsewhere(Product? product, int component)
    {
        double sum = 0;
        foreach (var other in Layout.Products)
            sum += ReferenceEquals(other, product) ? 0 : other.FlowOf(this, component);
        return sum;
    }

    /// <summary>
    /// T ∂ ln K/∂T is a partial latent heat over RT, which vanishes when both phases lie on one root of the equation.
    /// </summary>
    private bool IsTrivial(int stage)
    {
        const double SmallestLatentHeat = 0.05;
        double latent = 0;
        for (var i = 0; i < Layout.Components.Length; i++)
        {
            var slope = Liquid(stage).LnFugacitySlope(i) - Vapor(stage).LnFugacitySlope(i);
            latent += Liquid(stage).Fractions[i] * slope;
        }

        return !(latent * Profile.Temperature[stage] > SmallestLatentHeat);
    }
}
