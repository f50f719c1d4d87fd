namespace ProcessSim.Engine;

/// <summary>A <see cref="Measurement"/>: a number of whatever dimension its unit has.</summary>
internal sealed class MeasurementShape(SettingAttribute setting) : Shape
{
    public override string Summary => "a number with its unit";

    public override object Read(Node node, Binder binder)
    {
        var text = Scalar(node).Text;
        var dimension = UnitText.DimensionOf(Quantity.Split(text, Dimension.None).Unit);
        return new Measurement(new NumberShape(setting, dimension).Parse(text).Value, dimension);
    }

    public override Target Find(object? current, string[] path, TargetScope scope)
    {
        if (path.Length > 0)
            throw NothingBelow(path);
        current = scope.AnyDimension is { } given ? new Measurement(1, given) : current;
        if (current is not Measurement(var value, var dimension))
            throw new SimulationException(ErrorCode.Specification, "its dimension is not known", "Give it a value in the flowsheet.");
        return new Target(new NumberShape(setting, dimension), value, (_, number) => new Measurement(number, dimension));
    }
}
