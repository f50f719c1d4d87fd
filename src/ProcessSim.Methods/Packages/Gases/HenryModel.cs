namespace ProcessSim.Methods;

/// <summary>An activity model in which some components follow Henry's law.</summary>
internal sealed class HenryModel : ComposedModel
{
    /// <summary>Henry's law is a limit for dilute gases. It is seldom a tenth off below this mole fraction.</summary>
    private const double Dilute = 0.1;

    private readonly IReadOnlyList<ChosenPair> pairs;

    private HenryModel(ActivityModel origin, ILiquidActivity liquid, GammaPhi parts, IReadOnlyList<ChosenPair> pairs)
        : base(origin, liquid, parts) => this.pairs = pairs;

    public override IReadOnlyList<string> Sources => pairs.Any(pair => pair.Source.Basis != PairBasis.Given)
        ? [.. base.Sources.Union([GasPairs.Credit])]
        : base.Sources;

    public override IReadOnlyList<PairSource> PairSources => field ??= [.. base.PairSources, .. pairs.Select(pair => pair.Source)];

    /// <summary>
    /// The components as the solvents' own model should see them: the gases are noncondensable, and so need no parameters.
    /// </summary>
    public static IReadOnlyList<Component> WithoutGases(IReadOnlyList<Component> components, IReadOnlyList<Component> gases) =>
        [.. components.Select(component => gases.Contains(component) ? component with { OnlyPhase = Phase.Vapor } : component)];

    /// <summary>The constants of each gas in each solvent: the user's, else the built-in ones where there are any.</summary>
    public static List<ChosenPair> Gather(
        IReadOnlyList<Component> components, IReadOnlyList<Component> gases, IReadOnlyList<ChosenPair> given) =>
    [
        .. from gas in gases
           from solvent in components
           where solvent.OnlyPhase != Phase.Vapor && !gases.Contains(solvent)
           let pair = given.FirstOrDefault(pair => pair.Joins(gas, solvent)) ?? HenryConstants.Of(gas, solvent)
           where pair is not null
           select pair,
    ];

    /// <summary>
    /// Whether each gas has a constant. In a solvent for which it has none, it takes the mean of the others, with a warning.
    /// </summary>
    public static bool HasAll(
        IReadOnlyList<Component> components, IReadOnlyList<Component> gases, IReadOnlyList<ChosenPair> pairs, Findings findings)
    {
        var solvents = components.Where(c => c.OnlyPhase != Phase.Vapor && !gases.Contains(c));
        var lacking = gases.SelectMany(_ => solvents, (gas, solvent) => (gas, solvent))
            .Where(p => !pairs.Any(pair => pair.Joins(p.gas, p.solvent))).ToList();
        if (gases.All(gas => pairs.Any(pair => pair.First == gas)))
        {
            if (lacking.Count > 0)
                findings.Warn(
                    WarningCode.EstimatedParameters, $"Henry's constant is the mean over the other solvents for {PairNames.List(lacking)}");
            return true;
        }

        findings.Error(
            ErrorCode.MissingData,
            $"there is no Henry's constant for {PairNames.List(lacking)}",
            "Give both their critical constants, or give it under henry_constants of an activity model, or mark the gas as "
                + "noncondensable.");
        return false;
    }

    /// <param name="origin">The solvents' model, of <see cref="WithoutGases"/>.</param>
    /// <param name="parts">The vapor and the references, of the true components. Those of the gases are replaced.</param>
    /// <param name="pairs">At least one constant for each gas.</param>
    public static HenryModel Around(ActivityModel origin, GammaPhi parts, IReadOnlyList<ChosenPair> pairs)
    {
        var references = parts.References.ToArray();
        var gases = new List<DissolvedGas>();
        foreach (var group in pairs.GroupBy(pair => pair.First.Index))
        {
            gases.Add(new DissolvedGas(group.Key, [.. group.Select(pair => (pair.Second.Index, pair.Henry!))]));
            references[group.Key] = gases[^1].Reference();
        }

        var liquid = new HenryLiquid(origin, gases, references.Length);
        return new HenryModel(origin, liquid, new GammaPhi(parts.Components, references, parts.Vapor), pairs);
    }

    public bool IsDissolvedGas(Component component) => pairs.Any(pair => pair.First == component);

    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        PairDoubts.Inspect(state, [.. pairs.Select(pair => pair.Source)], findings);
        foreach (var gas in pairs.Select(pair => pair.First).Distinct())
        {
            if (state.LiquidFraction > 0 && state.X[gas.Index] > Dilute)
            {
                findings.Warn(
                    WarningCode.OutOfRange,
                    $"Henry's law is for dilute gases, but {gas} makes up more than a tenth of a liquid; PolarPengRobinson "
                        + "has no such limit");
            }
        }
    }
}
