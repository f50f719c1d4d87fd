using ProcessSim.Methods;

namespace ProcessSim.Tests.Numerics;

public sealed class RootsTests
{
    private int evaluations;

    [Fact]
    public void A_smooth_root_takes_few_evaluations()
    {
        var root = Roots.Find(x => Counted(Math.Cos(x) - x), 0, 1);
        Assert.Equal(0.7390851332151607, root, 1e-15);
        Assert.InRange(evaluations, 3, 10);
    }

    [Fact]
    public void A_tiny_root_keeps_its_digits() => Assert.Equal(1e-20, Roots.Find(x => (x * (1 + x)) - 1e-20, 0, 1), 1e-34);

    [Fact]
    public void A_jump_is_located() => Assert.Equal(0.3, Roots.Find(x => x < 0.3 ? -1 : 5, 1, 0), 1e-15);

    [Fact]
    public void No_change_of_sign_and_no_number_are_failures()
    {
        Assert.Equal(ErrorCode.NotConverged, Assert.Throws<SimulationException>(() => Roots.Find(x => 1 + (x * x), -1, 1)).Code);
        Assert.Throws<SimulationException>(() => Roots.Find(x => Math.Abs(x) < 0.5 ? double.NaN : x, -1, 1));
    }

    [Fact]
    public void A_smooth_peak_takes_few_evaluations()
    {
        var (x, value) = Roots.Maximize(x => Counted(x * Math.Exp(-x)), 0, 5);
        Assert.Equal(1, x, 1e-7);
        Assert.Equal(1 / Math.E, value, 1e-14);
        Assert.InRange(evaluations, 3, 20);
    }

    [Fact]
    public void A_peak_may_be_a_corner_or_an_end()
    {
        Assert.Equal(0.2, Roots.Maximize(x => -Math.Abs(x - 0.2), 0, 1).X, 1e-7);
        Assert.Equal(1, Roots.Maximize(x => x, 0, 1).X, 1e-7);
    }

    private double Counted(double value)
    {
        evaluations++;
        return value;
    }
}
