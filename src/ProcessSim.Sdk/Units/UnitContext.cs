namespace ProcessSim.Sdk;

/// <summary>One solve of one unit: what comes in, and where the unit puts what goes out.</summary>
public abstract class UnitContext
{
    /// <summary>For the engine.</summary>
    protected UnitContext()
    {
    }

    /// <summary>The unit's name in the flowsheet.</summary>
    public abstract string Name { get; }

    /// <summary>Finds equilibria with the unit's property model.</summary>
    public abstract Flash Flash { get; }

    /// <summary>The unit's property model. The feeds are already expressed in it.</summary>
    public PropertyModel Properties => Flash.Model;

    /// <summary>The flowsheet's components.</summary>
    public IReadOnlyList<Component> Components => Flash.Model.Components;

    /// <summary>Every inlet stream, in the order of the inlet keys and then of the user's list. Some may have no flow.</summary>
    public abstract IReadOnlyList<MaterialStream> Feeds { get; }

    /// <summary>All the inlet streams as one: see <see cref="Flash.Mix"/>. With several, this costs a flash.</summary>
    public abstract MaterialStream Feed { get; }

    /// <summary>The outlets for the unit to set, in the order of <see cref="UnitModel.Outlets"/>.</summary>
    public abstract Span<MaterialStream> Outlets { get; }

    /// <summary>Takes warnings. An error reported here fails the unit when it returns.</summary>
    public abstract Findings Findings { get; }

    /// <summary>Long loops must check this.</summary>
    public abstract CancellationToken Cancellation { get; }

    /// <summary>
    /// Whatever the unit left here on its previous pass of the same flowsheet solve, such as a profile to start from.
    /// Null at first: nothing carries over between solves, so a sweep's rows do not depend on each other.
    /// </summary>
    public abstract object? Memory { get; set; }

    /// <summary>True while a recycle is being converged: only the outlets count, so any other work may be skipped.</summary>
    public abstract bool IsTrial { get; }

    /// <summary>Whether tables are wanted. If not, do not build them.</summary>
    public abstract bool WantsTables { get; }

    /// <summary>Whether charts are wanted. If not, do not build them.</summary>
    public abstract bool WantsCharts { get; }

    /// <summary>Whether equipment is wanted, for a report or for costs. If not, do not size it.</summary>
    public virtual bool WantsEquipment => false;

    /// <summary>The streams of one inlet key, by its position in <see cref="UnitModel.Inlets"/>.</summary>
    public abstract IReadOnlyList<MaterialStream> FeedsAt(int inlet);

    /// <summary>
    /// A stream of these component flows, by default at the temperature and pressure of <see cref="Feed"/>. In a model with
    /// no temperatures it has the feed's vapor fraction instead. If nothing flows it has the feed's state.
    /// </summary>
    /// <param name="flows">In mol/s, one for each component.</param>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    public MaterialStream StreamOf(ReadOnlySpan<double> flows, double? temperature = null, double? pressure = null)
    {
        if (flows.Length != Components.Count)
            throw new ArgumentException("There must be one flow for each component.", nameof(flows));
        double total = 0, change = 0;
        foreach (var flow in flows)
            total += double.IsFinite(flow) && flow >= 0 ? flow : throw new ArgumentException($"A flow is {flow}.", nameof(flows));
        var feed = Feed.State;
        if (total == 0)
            return new MaterialStream(0, feed);
        Span<double> z = stackalloc double[flows.Length];
        for (var i = 0; i < z.Length; i++)
        {
            z[i] = flows[i] / total;
            change += z[i] == feed.Composition[i] ? 0 : Math.Abs((z[i] / feed.Composition[i]) - 1);
        }

        // A temperature cannot tell how much of a boiling pure fluid is vapor, so what passes unchanged keeps its state.
        var (t, p) = (temperature ?? feed.Temperature, pressure ?? feed.Pressure);
        return new MaterialStream(total, change < 1e-14 && t == feed.Temperature && p == feed.Pressure ? feed
            : Properties.HasTemperature ? Flash.AtTP(z, t, p)
            : Flash.AtPV(z, p, feed.VaporFraction));
    }

    /// <summary>
    /// Declares the heat that closes the energy balance. Call it last, when the outlets are set and all else is declared.
    /// </summary>
    /// <returns>The heat put in, in W; null if it cannot be known.</returns>
    public abstract double? AddBalancingHeat();

    /// <summary>Declares heat or work put into the unit, in W, for the energy balance. Null (unknown) adds nothing.</summary>
    public abstract void AddEnergy(double? power);

    /// <summary>Declares material drawn from outside the flowsheet, such as open steam, for the balances.</summary>
    public abstract void AddSupply(MaterialStream stream);

    /// <summary>
    /// Declares what reactions make (positive) and use up (negative) of each component, in mol/s, for the balances. Mass
    /// and each element must be conserved.
    /// </summary>
    /// <returns>
    /// The heat that the reactions take up, in W, from the heats of formation; null if one is unknown. Outlet less inlet
    /// enthalpy flows plus this must equal the energy added.
    /// </returns>
    public abstract double? AddReaction(ReadOnlySpan<double> generation);

    /// <summary>Declares reactions whose heat the unit knows itself, in place of the heats of formation.</summary>
    /// <param name="generation">What they make of each component, in mol/s.</param>
    /// <param name="heat">The heat that they take up between ideal gases at 298.15 K, in W.</param>
    public virtual void AddReaction(ReadOnlySpan<double> generation, double heat) => throw new NotSupportedException();

    /// <summary>
    /// Solves a unit of another type inside this one, with this one's property model. Its heat, work, reactions, warnings, tables,
    /// charts and equipment count as this unit's. Solving a name again replaces the earlier solve, so it may be iterated on.
    /// </summary>
    /// <param name="name">What to call it, in snake case.</param>
    /// <param name="type">Its type, such as <c>ProcessSim.FlashDrum</c>.</param>
    /// <param name="settings">
    /// Its inlets and settings by their keys: streams, numbers in SI, components, lists and dictionaries, or text as a flowsheet
    /// has it. A null is left out.
    /// </param>
    /// <exception cref="SimulationException">It has no answer, or the settings do not fit it.</exception>
    public virtual InnerUnit SolveInner(string name, string type, Dictionary<string, object?> settings) =>
        throw new NotSupportedException();

    /// <summary>Adds a table to the results.</summary>
    public abstract void AddTable(Table table);

    /// <summary>Adds a chart. It is kept if the unit then throws, so it can show why.</summary>
    public abstract void AddChart(Chart chart);

    /// <summary>
    /// Declares a piece of equipment. Sizing it must neither fail the unit nor warn: what cannot be sized is an
    /// <see cref="UnsizedItem"/>. A unit that declares nothing is listed as not costed.
    /// </summary>
    public virtual void AddEquipment(EquipmentItem item)
    {
    }

    /// <summary>For the engine: solves a unit in this context, and returns its results.</summary>
    protected object? Run(UnitModel model) => model.Run(this);
}
