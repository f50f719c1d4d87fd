using ProcessSim.Methods;

namespace ProcessSim.Tests.Numerics;

public sealed class SystemTests
{
    [Fact]
    public void Elimination_recovers_the_vector_that_made_the_right_hand_side()
    {
        foreach (var random in Seeded.From(random => random).Take(50, seed: 1))
        {
            var n = random.Next(1, 12);
            double[] matrix = [.. Enumerable.Range(0, n * n).Select(k => k == 0 && n > 1 ? 0 : random.NextDouble() - 0.5)];
            double[] x = [.. Enumerable.Range(0, n).Select(_ => random.NextDouble())];
            double[] b = [.. Enumerable.Range(0, n).Select(i => Vectors.Dot(x, matrix.AsSpan(i * n)))];
            Assert.True(DenseLu.TrySolve(matrix, b));
            Assert.Equal(x, b, (expected, actual) => Math.Abs(expected - actual) < 1e-10);
        }
    }

    [Fact]
    public void A_singular_matrix_is_refused() => Assert.False(DenseLu.TrySolve([1, 2, 2, 4], [1, 1]));

    [Fact]
    public void Damping_solves_what_full_steps_run_away_from()
    {
        double[] x = [8, -5];
        Assert.True(DampedNewton.TrySolve((x, f) => (f[0], f[1]) = (Math.Atan(x[0] - 1), x[1] - (2 * x[0])), x));
        Assert.Equal(1, x[0], 1e-9);
        Assert.Equal(2, x[1], 1e-9);
    }

    [Fact]
    public void Newton_steps_back_from_where_the_equations_have_no_value()
    {
        double[] x = [30];
        Assert.True(DampedNewton.TrySolve((x, f) => f[0] = Math.Log(x[0]), x));
        Assert.Equal(1, x[0], 1e-9);
    }

    [Fact]
    public void A_root_beyond_a_bound_leaves_the_best_point_on_it()
    {
        double[] x = [0.5, 0.5];
        var options = new NewtonOptions { Lower = [0, 0], Upper = [1, 1] };
        Assert.False(DampedNewton.TrySolve((x, f) => (f[0], f[1]) = (x[0] - 2, x[1] - 0.25), x, options));
        Assert.Equal(1, x[0]);
        Assert.Equal(0.25, x[1], 1e-7);
    }

    [Fact]
    public void A_fit_finds_the_bottom_of_Rosenbrocks_valley()
    {
        double[] x = [-1.2, 1];
        var options = new NewtonOptions { MaxIterations = 99 };
        var fit = LevenbergMarquardt.Fit((x, r) => (r[0], r[1]) = (10 * (x[1] - (x[0] * x[0])), 1 - x[0]), 2, x, options);
        Assert.True(fit.HasConverged);
        Assert.Equal(1, x[0], 1e-7);
        Assert.Equal(1, x[1], 1e-7);
    }

    [Fact]
    public void A_straight_line_gets_the_textbook_variances()
    {
        double[] line = [0, 0];
        var fit = LevenbergMarquardt.Fit((p, r) => (r[0], r[1], r[2]) = (p[0] - p[1] - 1, p[0] - 3, p[0] + p[1] - 2), 3, line);
        Assert.Equal(2, line[0], 1e-6);
        Assert.Equal(0.5, line[1], 1e-6);
        Assert.Equal(1.5, fit.SumOfSquares, 1e-9);
        Assert.Equal(1.0 / 3, fit.Covariance![0], 1e-6);
        Assert.Equal(0.5, fit.Covariance[3], 1e-6);
    }

    [Fact]
    public void Parameters_that_only_count_together_have_no_covariance()
    {
        var fit = LevenbergMarquardt.Fit((p, r) => (r[0], r[1]) = (p[0] + p[1] - 1, p[0] + p[1] - 2), 2, [0, 0]);
        Assert.Equal(0.5, fit.SumOfSquares, 1e-9);
        Assert.Null(fit.Covariance);
    }
}
