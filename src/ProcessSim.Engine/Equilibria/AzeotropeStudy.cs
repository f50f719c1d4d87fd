using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>All the azeotropes of a flowsheet's components at one pressure, and how they move with it.</summary>
public sealed class AzeotropeStudy : EquilibriumStudy
{
    /// <summary>The search looks at every group of up to five components, whose number grows steeply.</summary>
    private const int MostComponents = 30;

    private static readonly double[] Ratios = [2, 5, 10];

    internal AzeotropeStudy(Package package, double pressure, CancellationToken cancellation)
        : base(package)
    {
        if (Model.Components.Count > MostComponents)
        {
            throw new SimulationException(
                ErrorCode.BadValue,
                $"azeotropes are sought among {MostComponents} components at most, and the file has {Model.Components.Count}",
                "List only those that meet in one column.");
        }

        Map = AzeotropeMap.Find(package.Flash, Model.Components, pressure, cancellation);
        if (Map.Pure.Count == 0)
        {
            throw new SimulationException(
                ErrorCode.Infeasible, $"no component boils at {Dimension.Pressure.Format(pressure)}", "Choose another --pressure.");
        }

        Review(Map);
        Paths = [.. Map.Azeotropes.Select(azeotrope => Follow(azeotrope, cancellation))];
    }

    /// <summary>The azeotropes and the pure components.</summary>
    public AzeotropeMap Map { get; }

    /// <summary>The pressures of the paths: from a tenth of the map's to ten times it.</summary>
    public IReadOnlyList<double> Pressures => [.. Lower.Reverse(), Map.Pressure, .. Higher];

    /// <summary>For each azeotrope, where it is at those of <see cref="Pressures"/> to which it lasts.</summary>
    public IReadOnlyList<IReadOnlyList<EquilibriumState>> Paths { get; }

    private IEnumerable<double> Lower => Ratios.Select(ratio => Map.Pressure / ratio);

    private IEnumerable<double> Higher => Ratios.Select(ratio => Map.Pressure * ratio);

    /// <summary>A table of measurements gives the same temperature at any pressure, since it holds for its own alone.</summary>
    private EquilibriumState[] Follow(SingularPoint azeotrope, CancellationToken cancellation)
    {
        EquilibriumState[] path =
            [.. Map.Follow(azeotrope, Lower, cancellation).Reverse(), azeotrope.State, .. Map.Follow(azeotrope, Higher, cancellation)];
        return Model.HasTemperature && path[^1].Temperature - path[0].Temperature > 1e-6 ? path : [azeotrope.State];
    }
}
