namespace ProcessSim.Engine;

/// <summary>What the engine asks of every unit's answer, built-in or not.</summary>
internal static class UnitChecks
{
    private const double Tolerance = 1e-6;

    public static SimulationException Fault(Unit unit, string what) =>
        new(ErrorCode.UnitFault, $"the {unit.Type.Name} {Wording.Quote(unit.Name)} {what}", PluginFaults.TellTheAuthor);

    /// <exception cref="SimulationException">An outlet is unset or unphysical.</exception>
    public static void Streams(RunContext run)
    {
        var outlets = run.Outlets;
        var model = run.Properties;
        for (var i = 0; i < outlets.Length; i++)
        {
            if (Flaw(outlets[i], model, withEnthalpy: !run.IsTrial) is { } flaw)
                throw Fault(run.Unit, $"gave its outlet {Wording.Quote(run.Unit.OutletNames[i])} {flaw}");
        }
    }

    /// <summary>What is wrong with a stream, if anything.</summary>
    public static string? Flaw(MaterialStream? stream, PropertyModel model, bool withEnthalpy) => stream switch
    {
        null or { State: null } => "no value",
        { Flow: not (>= 0 and <= double.MaxValue) } => $"a flow of {Dimension.MolarFlow.Format(stream.Flow)}",
        { State.Temperature: not (> 0 and <= double.MaxValue) } => $"a temperature of {stream.State.Temperature} K",
        { Pressure: not (> 0 and <= double.MaxValue) } => $"a pressure of {Dimension.Pressure.Format(stream.Pressure)}",
        { VaporFraction: not (>= 0 and <= 1) } => $"a vapor fraction of {stream.VaporFraction}",
        _ when stream.State.Model != model => "a state of another property model",
        _ when stream.Composition.Length != model.Components.Count || !AreFractions(stream.Composition) =>
            "mole fractions that are negative or do not add up to 1",
        _ when withEnthalpy && !double.IsFinite(stream.Enthalpy ?? 0) => "an enthalpy that is not a finite number",
        _ => null,
    };

    /// <exception cref="SimulationException">A component, an element or the energy is not conserved.</exception>
    public static Imbalance Balances(RunContext run)
    {
        if (run.Ledger.Generation is { } generation && !run.IsTrial)
            ReactionChecks.Check(run, generation);
        var balance =
            new Balance(stackalloc double[2 * run.Components.Count]) { Surplus = run.IsTrial || !run.Properties.HasEnthalpy ? null : 0 };
        for (var i = 0; i < run.Feeds.Count; i++)
            balance.Enter(run.Feeds[i]);
        foreach (var outlet in run.Outlets)
            balance.Leave(outlet);
        balance.Add(run.Ledger);

        var material = balance.Material(out var c);
        if (!(material <= Tolerance))
        {
            var (enters, gap) = (balance.In[c], balance.In[c] - balance.Out[c]);
            throw Fault(run.Unit, $"does not conserve {run.Components[c]}: {Dimension.MolarFlow.Format(enters)} enters, "
                + $"and {Dimension.MolarFlow.Format(Math.Abs(gap))} {(gap > 0 ? "less" : "more")} leaves");
        }

        if (balance.Energy is null or <= Tolerance)
            return new Imbalance(material, balance.Energy) { Elements = Elements(run, balance) };
        if (TrySplitOutlets(run))
            return Balances(run);
        var surplus = Dimension.Power.Format(balance.Surplus.GetValueOrDefault());
        throw Fault(run.Unit, $"does not conserve energy: {surplus} is not accounted for by AddEnergy");
    }

    /// <exception cref="SimulationException">The table is ragged, repeats a name or holds a number that is not finite.</exception>
    public static Table Sound(Table table, List<Table> earlier, Unit unit)
    {
        var flaw = earlier.Exists(other => other.Name == table.Name) ? "twice"
            : table.Columns.DistinctBy(column => column.Name).Count() < table.Columns.Count ? "with two columns of one name"
            : table.Columns.Any(column => column.Values.Count != table.Columns[0].Values.Count) ? "with columns of different lengths"
            : table.Columns.Any(column => column.Values.Any(value => !double.IsFinite(value ?? 0))) ? "with a number that is not finite"
            : null;
        return flaw is null ? table : throw Fault(unit, $"gave the table {Wording.Quote(table.Name)} {flaw}");
    }

    /// <summary>
    /// A plugin that knows of one liquid may copy a state by its constructor, which loses the second liquid and its enthalpy. This gives
    /// them back, and tells whether any outlet changed.
    /// </summary>
    private static bool TrySplitOutlets(RunContext run)
    {
        var isChanged = false;
        foreach (ref var outlet in run.Outlets)
        {
            var whole = outlet.State;
            var split = whole.LiquidCount == 1 ? run.Flash.SplitLiquid(whole.X, whole.Temperature, whole.Pressure) : null;
            if (split?.Liquids is not [var one, var other])
                continue;
            LiquidPhase Part(LiquidPhase liquid) => new(
                whole.LiquidFraction * liquid.Fraction,
                new(whole.Model, whole.Temperature, whole.Pressure, 0, liquid.State.X, liquid.State.X, whole.Y, whole.IsSaturated));
            outlet = outlet with { State = EquilibriumState.OfTwoLiquids(whole.VaporFraction, whole.Composition, Part(one), Part(other)) };
            isChanged = true;
        }

        return isChanged;
    }

    private static double? Elements(RunContext run, in Balance balance) =>
        run.Ledger.Generation is { } generation ? ReactionChecks.Imbalance(run.Plan.Scope.Elements, balance, generation) : null;

    /// <summary>The item, or an unsized one in its place if one of its figures is not finite.</summary>
    /// <exception cref="SimulationException">It repeats a name.</exception>
    public static EquipmentItem Sound(EquipmentItem item, List<EquipmentItem> earlier, Unit unit)
    {
        if (earlier.Exists(other => other.Name == item.Name))
            throw Fault(unit, $"declared the equipment {Wording.Quote(item.Name)} twice");
        var flawed = item.Sizes.FirstOrDefault(size => !double.IsFinite(size.Value));
        return flawed.Name is null ? item : new UnsizedItem(item.Name, $"its {flawed.Name} is not a finite number");
    }

    private static bool AreFractions(ReadOnlySpan<double> fractions)
    {
        double sum = 0;
        foreach (var fraction in fractions)
            sum += fraction >= 0 ? fraction : double.NaN;
        return Math.Abs(sum - 1) <= Tolerance;
    }
}
