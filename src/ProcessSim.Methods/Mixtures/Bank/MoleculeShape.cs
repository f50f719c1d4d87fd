namespace ProcessSim.Methods;

/// <summary>A molecule as far as its likeness to others goes: its size, and the share of its surface that each main group has.</summary>
internal sealed class MoleculeShape
{
    private const int MainGroups = 100;

    /// <summary>The squared differences, in surface and in ln size, at which likeness has fallen to 1/e.</summary>
    private const double SurfaceReach = 0.35, SizeReach = 1.5;

    /// <summary>A buried group has next to no area, but still marks the molecule.</summary>
    private const double LeastArea = 0.3;

    private readonly double[] rootShares = new double[MainGroups];
    private readonly double lnSize;

    /// <param name="groups">Subgroups that UNIFAC's table has, with their counts.</param>
    public MoleculeShape(IEnumerable<KeyValuePair<string, int>> groups)
    {
        double size = 0, area = 0;
        foreach (var (name, count) in groups)
        {
            var subgroup = UnifacTable.FindSubgroup(name)!;
            var share = count * Math.Max(subgroup.Area, LeastArea);
            rootShares[subgroup.MainGroup] += share;
            (size, area) = (size + (count * subgroup.Volume), area + share);
        }

        for (var m = 0; m < MainGroups; m++)
            rootShares[m] = Math.Sqrt(rootShares[m] / area);
        lnSize = Math.Log(size);
    }

    /// <summary>One for the same groups, and falling toward zero.</summary>
    public double Likeness(MoleculeShape other)
    {
        var surface = Math.Max(0, 2 - (2 * Vectors.Dot(rootShares, other.rootShares)));
        return Math.Exp(-Math.Sqrt((surface / SurfaceReach) + (Math.Pow(lnSize - other.lnSize, 2) / SizeReach)));
    }
}
