namespace ProcessSim.Methods;

/// <summary>
/// The best model for some components, with the parameters of each pair. Liquids alone get NRTL under a real vapor. A gas among them
/// calls for
/// the equation of state, unless that cannot describe some component; then the gases follow Henry's law.
/// </summary>
internal sealed class Recipe
{
    /// <summary>In K. A component with a lower critical point is often handled at a good part of its critical pressure.</summary>
    private const double LightestLiquid = 440;

    /// <summary>In K. Among hydrocarbons alone the equation of state loses nothing, so it takes in the pentanes too.</summary>
    private const double LightestOil = 480;

    private readonly IReadOnlyList<ChosenPair> given;
    private readonly List<ChosenPair> pairs = [];
    private readonly List<(Component First, Component Second)> unknown = [];

    /// <param name="components">They have their critical constants if <paramref name="isCubic"/>, else their vapor pressures.</param>
    /// <param name="isCubic">Whether the model is the equation of state.</param>
    /// <param name="given">The user's pairs.</param>
    public Recipe(IReadOnlyList<Component> components, bool isCubic, IReadOnlyList<ChosenPair> given)
    {
        (Components, IsCubic, this.given) = (components, isCubic, given);
        Gases = isCubic ? [] : HenryGases(components);
        Liquids = [.. components.Where(c => c.OnlyPhase != Phase.Vapor && (isCubic ? !c.IsGas() : !Gases.Contains(c)))];
        MixesByNrtl = !isCubic || PairNames.All(Liquids).Any(NeedsNrtl);
        foreach (var (a, b) in PairNames.All(isCubic ? components : Liquids))
            pairs.Add(Given(a, b) ?? Choose(a, b));
        HenryPairs = HenryModel.Gather(components, Gases, []);
        Misfits = [.. given.Where(pair => !Fits(pair))];
    }

    public IReadOnlyList<Component> Components { get; }

    public bool IsCubic { get; }

    /// <summary>Whether the pairs of liquids have NRTL's parameters, not a kij.</summary>
    public bool MixesByNrtl { get; }

    public IReadOnlyList<Component> Liquids { get; }

    /// <summary>Those that follow Henry's law.</summary>
    public IReadOnlyList<Component> Gases { get; }

    public IReadOnlyList<ChosenPair> Pairs => pairs;

    public IReadOnlyList<ChosenPair> HenryPairs { get; }

    /// <summary>The pairs with neither data nor groups. They are among <see cref="Pairs"/> as ideal.</summary>
    public IReadOnlyList<(Component First, Component Second)> Unknown => unknown;

    /// <summary>The user's pairs whose kind of parameters this model has no place for. With any, it cannot be built.</summary>
    public IReadOnlyList<ChosenPair> Misfits { get; }

    public static bool WantsCubic(IReadOnlyList<Component> components) =>
        CallingForCubic(components).Count > 0 && !components.Any(RulesOutCubic);

    public static List<Component> CallingForCubic(IReadOnlyList<Component> components)
    {
        var limit = components.All(Chemistry.IsHydrocarbon) ? LightestOil : LightestLiquid;
        return [.. components.Where(c => c.OnlyPhase is null && (c.CriticalTemperature < limit || c.LnVaporPressure is null))];
    }

    /// <summary>A cubic equation knows no dimers.</summary>
    private static bool RulesOutCubic(Component component) =>
        !component.HasCriticalConstants()
            || (component.IsCarboxylicAcid() && component.OnlyPhase is null && component.LnVaporPressure is not null);

    public static bool HasVaporPressures(IReadOnlyList<Component> components, Findings findings) =>
        ActivityModel.HasVaporPressures(HenryModel.WithoutGases(components, HenryGases(components)), findings);

    public PropertyModel Build(Func<ModelChoice>? explain)
    {
        var notes = new ModelNotes(this, explain);
        if (IsCubic)
        {
            int[] members = [.. Liquids.Select(liquid => liquid.Index)];
            var activity = MixesByNrtl ? ChosenPair.Activity(pairs, members.Length, c => Array.IndexOf(members, c.Index)) : null;
            var interactions = pairs.Where(pair => pair.Cubic is not null)
                .Select(pair => (pair.First.Index, pair.Second.Index, pair.Cubic!.Value));
            return new PolarCubic(Components, new PolarRule(Components, interactions, activity, members), notes);
        }

        var (liquid, parts) = (ChosenPair.Activity(pairs, Components.Count, c => c.Index), GammaPhi.Real(Components));
        var solvents = new BankedLiquid(HenryModel.WithoutGases(Components, Gases), liquid, notes);
        return Gases.Count > 0 ? HenryModel.Around(solvents, parts, HenryPairs) : new ComposedModel(solvents, liquid, parts);
    }

    /// <summary>A gas with groups that condenses in the cold, such as propane, does better by its vapor pressure.</summary>
    private static List<Component> HenryGases(IReadOnlyList<Component> components)
    {
        var gases = components.Where(
            c => c.OnlyPhase is null && c.IsGas() && !(c.CriticalTemperature > 350 && UnifacActivity.HasGroups(c))).ToList();
        return components.Any(c => c.OnlyPhase != Phase.Vapor && !gases.Contains(c)) ? gases : [];
    }

    private ChosenPair? Given(Component a, Component b) => given.FirstOrDefault(pair => pair.Joins(a, b));

    private bool AreLiquids(Component a, Component b) => Liquids.Contains(a) && Liquids.Contains(b);

    private bool Fits(ChosenPair pair) =>
        pair.Nrtl is not null ? AreLiquids(pair.First, pair.Second) && (IsCubic || pair.Cubic is null)
        : IsCubic && !(MixesByNrtl && AreLiquids(pair.First, pair.Second));

    private bool NeedsNrtl((Component First, Component Second) pair) => Given(pair.First, pair.Second) is { } own
        ? own.Nrtl is not null
        : !pair.First.IsHydrocarbon() || !pair.Second.IsHydrocarbon();

    private ChosenPair Choose(Component a, Component b)
    {
        if (!AreLiquids(a, b))
            return GasPairs.Of(a, b);
        var pair = ChosenPair.OfLiquids(a, b);
        if (pair is null && IsCubic && CubicLiquids.FromSolubility(a, b) is { } dissolved)
            return dissolved;
        if (pair is null)
            unknown.Add((a, b));
        else if (IsCubic && MixesByNrtl)
            return CubicLiquids.Refine(pair);
        pair ??= ChosenPair.Ideal(a, b);
        return MixesByNrtl ? pair : pair.AsKij();
    }

    private sealed class PolarCubic(IReadOnlyList<Component> components, PolarRule rule, ModelNotes notes)
        : CubicModel(components, rule, new HeatCorrection(components))
    {
        public override IReadOnlyList<string> Sources => notes.Sources;

        public override IReadOnlyList<PairSource> PairSources => notes.Pairs;

        public override ModelChoice? Choice => notes.Choice;

        public override void Inspect(EquilibriumState state, Findings findings)
        {
            base.Inspect(state, findings);
            notes.Inspect(state, findings);
        }
    }

    private sealed class BankedLiquid(IReadOnlyList<Component> components, NrtlActivity liquid, ModelNotes notes)
        : ActivityModel(components)
    {
        public override IReadOnlyList<string> Sources => notes.Sources;

        public override IReadOnlyList<PairSource> PairSources => notes.Pairs;

        public override ModelChoice? Choice => notes.Choice;

        public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => liquid.LnActivity(t, x, result);

        public override void DifferentiateActivity(
            double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles) =>
            liquid.DifferentiateActivity(t, x, result, byTemperature, byMoles);

        public override double ExcessHeatCapacity(double t, ReadOnlySpan<double> x) => liquid.ExcessHeatCapacity(t, x);

        public override void Inspect(EquilibriumState state, Findings findings)
        {
            base.Inspect(state, findings);
            notes.Inspect(state, findings);
        }
    }
}
