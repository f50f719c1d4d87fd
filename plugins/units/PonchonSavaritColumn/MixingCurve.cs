namespace ProcessSim.Units;

public sealed class MixingPoint
{
    [Setting("The liquid's mole fraction of the component that is listed first.", Dimension.Fraction, Above = 0, Below = 1)]
    public required double X { get; init; }

    [Setting("The heat of mixing per mole of that liquid; negative if mixing gives off heat.", Dimension.MolarEnergy)]
    public required double Enthalpy { get; init; }
}

/// <summary>
/// A heat of mixing h = x (1 - x) A(x), with A linear between the points and constant beyond them. It is zero for both pure
/// liquids, and one point gives a parabola.
/// </summary>
internal sealed class MixingCurve(IReadOnlyList<MixingPoint> points)
{
    private readonly (double X, double A)[] nodes =
        [.. points.OrderBy(point => point.X).Select(point => (point.X, point.Enthalpy / (point.X * (1 - point.X))))];

    public double At(double x)
    {
        var next = 0;
        while (next < nodes.Length - 1 && nodes[next].X < x)
            next++;
        var (before, after) = (nodes[Math.Max(next - 1, 0)], nodes[next]);
        var share = next == 0 ? 1 : Math.Min(1, (x - before.X) / (after.X - before.X));
        return x * (1 - x) * double.Lerp(before.A, after.A, share);
    }
}
