namespace ProcessSim.Units;

/// <summary>r = k(T) Π c^order, times 1 - Q/K if it is reversible. Partial pressures may stand for the concentrations.</summary>
internal sealed class PowerLaw : RateLaw
{
    private static readonly Exponents Concentration = new(Amount: 1, Length: -3), Pressure = Dimension.Pressure.Exponents();

    private readonly (int Component, double Order, bool IsUsedUp)[] factors;
    private readonly bool byPressure;

    /// <exception cref="SimulationException">There is no k, or its unit does not fit the orders.</exception>
    public PowerLaw(KineticReaction reaction, string key)
        : base(reaction)
    {
        var equation = reaction.Equation;
        var k = reaction.K
            ?? throw new SimulationException(ErrorCode.Specification, "the reaction has no rate", "Give k, or rate as a formula.", key);
        var orders = OrdersOf(reaction, k);
        var order = orders.Values.Sum();
        (IsPerMass, byPressure) = BasisOf(k, order) ?? throw Misfit(k, order, key);
        factors =
        [
            .. from component in equation.Components.Where(each => equation.Coefficients[each.Index] < 0).Union(orders.Keys)
               select (component.Index, orders.GetValueOrDefault(component), equation.Coefficients[component.Index] < 0),
        ];
    }

    public override bool IsPerMass { get; }

    public override double Rate(ReactingPhase phase)
    {
        var k = Reaction.RateConstant(phase.Temperature);
        var forward = k * Product(phase, least: 0);
        if (!Reaction.Equation.IsReversible)
            return forward;

        // A reactant that is absent cancels between its order and Q, so both see a trace of it.
        return forward - (k * Product(phase, Trace) * Math.Exp(LnBeta(phase)));
    }

    /// <summary>A reactant that the orders leave out keeps its coefficient if k's unit says so, and otherwise has order zero.</summary>
    private static IReadOnlyDictionary<Component, double> OrdersOf(KineticReaction reaction, Measurement k)
    {
        var completed = reaction.Equation.Reactants.ToDictionary(term => term.Component, term => term.Coefficient);
        if (reaction.Orders is not { } given)
            return completed;
        foreach (var (component, order) in given)
            completed[component] = order;
        return BasisOf(k, completed.Values.Sum()) is null ? given : completed;
    }

    private static (bool IsPerMass, bool ByPressure)? BasisOf(Measurement k, double order)
    {
        var given = k.Dimension.Exponents();
        foreach (var driver in (ReadOnlySpan<Exponents>)[Concentration, Pressure])
        {
            if (given * driver.Pow(order) is var rate && (rate == PerVolume || rate == PerMass))
                return (rate == PerMass, driver == Pressure);
        }

        return null;
    }

    private static SimulationException Misfit(Measurement k, double order, string key)
    {
        var (unit, power) = (k.Dimension.UnitIn(UnitSystem.Metric).Symbol, order == 1 ? "" : $"^{Dimension.None.Format(order)}");
        return new SimulationException(ErrorCode.BadValue,
            $"{(unit.Length == 0 ? "a k with no unit" : $"k in {unit}")} does not fit orders that add up to {Dimension.None.Format(order)}",
            $"Use a unit like {PerVolume / Concentration.Pow(order)}, or like {PerMass / Concentration.Pow(order)} with a catalyst mass, "
            + $"or like mol/(m3 s bar{power}) for partial pressures. Or give other orders.", $"{key}.k");
    }

    private double Product(ReactingPhase phase, double least)
    {
        double product = 1;
        foreach (var (i, order, isUsedUp) in factors)
        {
            var x = Math.Max(phase.X[i], isUsedUp ? least : 0);
            var raised = isUsedUp && order < 1 ? Math.Max(x, Scarce) : order < 0 ? Math.Max(x, Trace) : x;
            var driver = raised * (byPressure ? phase.PressureRatio(i) : phase.Density);
            product *= (order == 1 ? driver : Math.Pow(driver, order)) * (isUsedUp && raised > x ? x / raised : 1);
        }

        return product;
    }
}
