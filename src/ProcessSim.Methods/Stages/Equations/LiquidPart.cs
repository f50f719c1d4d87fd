namespace ProcessSim.Methods.Stages;

/// <summary>A part of a stage's liquid whose composition is not that of the whole. It keeps its gradients as numbers.</summary>
internal sealed class LiquidPart(ColumnLayout layout) : StageStream(layout)
{
    private readonly int width = layout.Unknowns;
    private readonly double[] gradients = new double[(layout.Components.Length + 1) * layout.Unknowns];

    /// <summary>Of the molar enthalpy.</summary>
    public Span<double> EnthalpyGradient => Gradient(Components.Length);

    /// <summary>Of ln(a component's flow).</summary>
    public Span<double> Gradient(int component) => gradients.AsSpan(component * width, width);

    /// <summary>Takes new flows and a new molar enthalpy, with no gradients.</summary>
    public void Reset(ReadOnlySpan<double> flows, double enthalpy)
    {
        SetFlows(flows);
        Enthalpy = enthalpy;
        Array.Clear(gradients);
    }

    public override void AddFlowGradient(double weight, Span<double> row)
    {
        for (var i = 0; i < Fractions.Length; i++)
            AddFlowGradient(i, weight * Fractions[i], row);
    }

    public override void AddFlowGradient(int component, double weight, Span<double> row) =>
        Vectors.Subtract(row[..width], -weight, Gradient(component));

    public override void AddEnthalpyGradient(double weight, Span<double> row) => Vectors.Subtract(row[..width], -weight, EnthalpyGradient);
}
