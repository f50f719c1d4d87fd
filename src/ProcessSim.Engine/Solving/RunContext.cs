namespace ProcessSim.Engine;

/// <summary>What a unit of the flowsheet and a unit inside another have in common: their books, and the units inside them.</summary>
internal abstract class RunContext : UnitContext
{
    private OrderedDictionary<string, InnerRun>? inner;

    public abstract Unit Unit { get; }

    public abstract Plan Plan { get; }

    /// <summary>How many units it is inside.</summary>
    public virtual int Depth => 0;

    /// <summary>What it takes in beside its feeds.</summary>
    public Ledger Ledger { get; } = new();

    public sealed override void AddEnergy(double? power) => Ledger.AddEnergy(power);

    public sealed override void AddSupply(MaterialStream stream) => Ledger.AddSupply(stream);

    public sealed override double? AddReaction(ReadOnlySpan<double> generation) => Ledger.AddReaction(generation, Components, null);

    public sealed override void AddReaction(ReadOnlySpan<double> generation, double heat) =>
        Ledger.AddReaction(generation, Components, heat);

    public sealed override double? AddBalancingHeat()
    {
        UnitChecks.Streams(this);
        AdoptInner();
        var heat = -Ledger.Energy;
        foreach (var outlet in Outlets)
            heat += outlet.EnthalpyFlow;
        for (var i = 0; i < Feeds.Count; i++)
            heat -= Feeds[i].EnthalpyFlow;
        AddEnergy(heat);
        return heat;
    }

    public sealed override InnerUnit SolveInner(string name, string type, Dictionary<string, object?> settings)
    {
        Cancellation.ThrowIfCancellationRequested();
        inner ??= [];
        var earlier = inner.GetValueOrDefault(name);
        earlier?.IsPending = false;
        try
        {
            var (unit, feeds) = new InnerSettings(this, name, type).Read(settings);
            var run = new InnerRun(this, unit, feeds) { Memory = earlier?.Unit.Type == unit.Type ? earlier.Memory : null };
            inner[name] = run;
            return run.Solve();
        }
        catch (SimulationException error) when (error.Code != ErrorCode.Plugin)
        {
            throw new SimulationException(error.Code, $"in {Wording.Quote(name)}, {error.Message}", error.Hint, error.Setting);
        }
    }

    /// <summary>Runs the plugin, and takes over what the latest solve of each unit inside it declared.</summary>
    protected object? RunPlugin()
    {
        for (var i = 0; i < inner?.Count; i++)
            inner.GetAt(i).Value.IsPending = false;
        var results = Run(Unit.Model);
        AdoptInner();
        return results;
    }

    private void AdoptInner()
    {
        for (var i = 0; i < inner?.Count; i++)
            inner.GetAt(i).Value.HandOver();
    }
}
