namespace ProcessSim.Engine;

/// <summary>A feed's flow, which may also be a volume.</summary>
/// <param name="Value">In SI.</param>
/// <param name="Basis">A molar, mass, actual volume or standard liquid flow.</param>
internal readonly record struct FeedFlow(double Value, Dimension Basis);

/// <summary>A <see cref="FeedFlow"/>, by whatever its unit measures.</summary>
internal sealed class FeedFlowShape(SettingAttribute setting) : FlowShape(setting)
{
    public override string Summary => "a molar, mass or volume flow";

    public override object Read(Node node, Binder binder)
    {
        var text = Scalar(node).Text;
        var basis = Quantity.FlowDimension(text);
        return new FeedFlow(Number(basis, binder.Components).Parse(text).Value, basis);
    }

    public override Target Find(object? current, string[] path, TargetScope scope)
    {
        if (path.Length > 0)
            throw NothingBelow(path);
        var flow = current as FeedFlow?;
        var basis = scope.FlowDimension ?? flow?.Basis ?? Dimension.MolarFlow;
        return new Target(Number(basis, scope.Components), flow?.Basis == basis ? flow?.Value : null, (_, value) =>
            new FeedFlow(value, basis));
    }

    private NumberShape Number(Dimension basis, IComponentNames components) => basis is Dimension.MolarFlow or Dimension.MassFlow
        ? Number(basis == Dimension.MassFlow, components)
        : new NumberShape(Setting, basis);
}
