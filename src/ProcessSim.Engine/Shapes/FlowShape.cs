namespace ProcessSim.Engine;

/// <summary>A <see cref="FlowRate"/>: by moles or by mass, as its unit says.</summary>
internal class FlowShape(SettingAttribute setting) : Shape
{
    private readonly NumberShape moles = new(setting, Dimension.MolarFlow), mass = new(setting, Dimension.MassFlow);

    protected SettingAttribute Setting => setting;

    public override string Summary => "a molar or mass flow";

    public override object Read(Node node, Binder binder)
    {
        var text = Scalar(node).Text;
        var isMass = Quantity.FlowDimension(text) == Dimension.MassFlow;
        return new FlowRate(Number(isMass, binder.Components).Parse(text).Value, isMass);
    }

    public override Target Find(object? current, string[] path, TargetScope scope)
    {
        if (path.Length > 0)
            throw NothingBelow(path);
        var flow = current as FlowRate?;
        var isMass = scope.FlowDimension is { } wanted ? wanted == Dimension.MassFlow : flow?.IsMass == true;
        var value = flow?.IsMass == isMass ? flow?.Value : null;
        return new Target(Number(isMass, scope.Components), value, (_, number) => new FlowRate(number, isMass));
    }

    protected NumberShape Number(bool isMass, IComponentNames components) => !isMass ? moles
        : components.All.FirstOrDefault(component => component.MolarMass is null) is not { } lacking ? mass
        : throw new SimulationException(ErrorCode.MissingData, $"a mass flow needs every molar mass, and '{lacking}' has none",
            "Give it a molar_mass, or use a molar flow.");
}
