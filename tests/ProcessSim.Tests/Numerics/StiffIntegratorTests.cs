using ProcessSim.Methods;

namespace ProcessSim.Tests.Numerics;

public class StiffIntegratorTests
{
    /// <summary>Robertson's kinetics, whose rate constants span nine powers of ten, against scipy's Radau at 1e-12.</summary>
    [Fact]
    public void It_solves_Robertsons_reactions_in_few_steps()
    {
        static void Robertson(double time, ReadOnlySpan<double> y, Span<double> rates)
        {
            rates[0] = (-0.04 * y[0]) + (1e4 * y[1] * y[2]);
            rates[2] = 3e7 * y[1] * y[1];
            rates[1] = -rates[0] - rates[2];
        }

        var integrator = StiffIntegrator.For(Robertson, [1, 0, 0], 1e-6, [1e-10, 1e-10, 1e-10]);

        var steps = Run(integrator, 40);

        Assert.Equal(0.7158270687, integrator.State[0], 1e-6);
        Assert.Equal(9.185534765e-6, integrator.State[1], 1e-10);
        Assert.Equal(1, integrator.State[0] + integrator.State[1] + integrator.State[2], 1e-12);
        Assert.InRange(steps, 10, 150);
    }

    [Fact]
    public void It_interpolates_within_every_step_from_the_first()
    {
        var integrator = StiffIntegrator.For((time, y, rates) => rates[0] = Math.Cos(time) - y[0], [0], 1e-7, [1e-9]);
        double[] middle = [0];

        while (integrator.Time < 5 && integrator.Advance(5, 1, default))
        {
            var time = (integrator.StepStart + integrator.Time) / 2;
            integrator.Interpolate(time, middle);
            Assert.Equal((Math.Cos(time) + Math.Sin(time) - Math.Exp(-time)) / 2, middle[0], 1e-6);
        }

        Assert.Equal(5, integrator.Time);
    }

    /// <summary>y' = -√y is used up at t = 2, and has no value below zero.</summary>
    [Fact]
    public void It_stops_where_the_equations_have_no_value()
    {
        var integrator = StiffIntegrator.For((_, y, rates) => rates[0] = -Math.Sqrt(y[0]), [1], 1e-8, [1e-12]);

        Run(integrator, 3);

        Assert.Equal(2, integrator.Time, 1e-3);
    }

    private static int Run(StiffIntegrator integrator, double end)
    {
        var steps = 0;
        while (integrator.Time < end && steps < 10_000 && integrator.Advance(end, end, default))
            steps++;
        return steps;
    }
}
