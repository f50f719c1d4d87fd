using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>The residue curve map of three components.</summary>
public sealed class TernaryDiagram : EquilibriumStudy
{
    internal TernaryDiagram(Package package, double pressure, CancellationToken cancellation)
        : base(package)
    {
        Map = ResidueCurveMap.Of(package.Flash, Model.Components, pressure, cancellation) ?? throw new SimulationException(
            ErrorCode.Infeasible,
            $"not each of {Mixture} boils at {Dimension.Pressure.Format(pressure)}, so they have no residue curve map",
            "Choose a --pressure below the critical pressure of each.");
        Review(Map.Points);
    }

    /// <summary>The three names, for a title.</summary>
    public string Mixture => Wording.List(Model.Components.Select(component => component.Name));

    /// <summary>The curves, boundaries, gaps and azeotropes.</summary>
    public ResidueCurveMap Map { get; }
}
