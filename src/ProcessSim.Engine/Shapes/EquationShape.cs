using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>A <see cref="ReactionEquation"/> between the flowsheet's components.</summary>
internal sealed class EquationShape : Shape
{
    public override string Summary => "a chemical equation";

    public override object Read(Node node, Binder binder) =>
        ReactionEquation.Parse(Scalar(node).Text, binder.Components.All, binder.Components.Find);
}
