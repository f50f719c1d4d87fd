namespace ProcessSim.Methods;

/// <summary>Brent's methods for a root and for a maximum of a function of one variable. They allocate nothing.</summary>
public static class Roots
{
    private const double Epsilon = 2.220446049250313e-16;
    private const int MaxIterations = 500, MaxSecantSteps = 60;

    /// <summary>The root of f between a and b, where f must differ in sign or be zero.</summary>
    /// <param name="f">The function.</param>
    /// <param name="a">One end.</param>
    /// <param name="b">The other end.</param>
    /// <param name="tolerance">The absolute error allowed in the root. Zero asks for every digit.</param>
    /// <exception cref="SimulationException">The ends do not enclose a root, or f is not a number somewhere.</exception>
    public static double Find(Func<double, double> f, double a, double b, double tolerance = 0) =>
        Find(f, a, f(a), b, f(b), tolerance);

    /// <summary>The root of f between a and b, where its values fa and fb are already known.</summary>
    /// <exception cref="SimulationException">The ends do not enclose a root, or f is not a number somewhere.</exception>
    public static double Find(Func<double, double> f, double a, double fa, double b, double fb, double tolerance = 0)
    {
        if (!((fa <= 0 && fb >= 0) || (fa >= 0 && fb <= 0)))
            throw new SimulationException(ErrorCode.NotConverged, "an equation has no root in the range that was searched");

        // b is the best estimate, a the one before it, and the root lies between b and c.
        double c = a, fc = fa, step = b - a, stepBefore = step;
        for (var iteration = 0; iteration < MaxIterations && !double.IsNaN(fb); iteration++)
        {
            if (Math.Abs(fc) < Math.Abs(fb))
                (a, fa, b, fb, c, fc) = (b, fb, c, fc, b, fb);
            double least = (Epsilon * Math.Abs(b)) + (tolerance / 2) + 1e-100, half = (c - b) / 2;
            if (fb == 0 || Math.Abs(half) <= least)
                return b;

            var trial = Math.Abs(stepBefore) >= least && Math.Abs(fa) > Math.Abs(fb)
                ? Interpolate(a, fa, b, fb, c, fc)
                : double.NaN;
            var isSafe = trial / half is >= 0 and < 1.5 && Math.Abs(trial) < Math.Abs(stepBefore) / 2;
            (stepBefore, step) = isSafe ? (step, trial) : (half, half);
            (a, fa) = (b, fb);
            b += Math.Abs(step) > least ? step : Math.CopySign(least, half);
            fb = f(b);
            if (fb > 0 == fc > 0)
                (c, fc, step, stepBefore) = (a, fa, b - a, b - a);
        }

        throw new SimulationException(ErrorCode.NotConverged, "the search for the root of an equation did not converge");
    }

    /// <summary>The root of a rising function, enclosed by doubling steps from a guess; a bound, if the root is beyond it.</summary>
    /// <param name="f">The function.</param>
    /// <param name="start">The guess.</param>
    /// <param name="low">The lower bound.</param>
    /// <param name="high">The upper bound.</param>
    /// <param name="step">The first step.</param>
    /// <param name="tolerance">The absolute error allowed in the root.</param>
    public static double FindRising(
        Func<double, double> f, double start, double low, double high, double step = 1, double tolerance = 1e-13)
    {
        var a = Math.Clamp(start, low, high);
        for (var fa = f(a); fa != 0; step *= 2)
        {
            var b = Math.Clamp(fa > 0 ? a - step : a + step, low, high);
            if (b == a)
                break;
            var fb = f(b);
            if (fa > 0 != fb > 0)
                return Find(f, a, fa, b, fb, tolerance);
            (a, fa) = (b, fb);
        }

        return a;
    }

    /// <summary>Where f is greatest between a and b, and its value there. Of several peaks it finds any one.</summary>
    /// <param name="f">The function, which is not evaluated at the ends.</param>
    /// <param name="a">One end.</param>
    /// <param name="b">The other end.</param>
    /// <param name="tolerance">The absolute error allowed in the position, which is never better than eight digits.</param>
    public static (double X, double Value) Maximize(Func<double, double> f, double a, double b, double tolerance = 1e-9)
    {
        const double Golden = 0.3819660112501051;
        (a, b) = (Math.Min(a, b), Math.Max(a, b));

        // x, w and v are the best three points, in that order.
        double x = a + (Golden * (b - a)), w = x, v = x, fx = f(x), fw = fx, fv = fx, step = 0, stepBefore = 0;
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            double middle = (a + b) / 2, least = (1.5e-8 * Math.Abs(x)) + (tolerance / 3);
            if (Math.Max(x - a, b - x) <= 2 * least)
                break;

            double r = (x - w) * (fx - fv), q = (x - v) * (fx - fw), toVertex = (((x - w) * r) - ((x - v) * q)) / (2 * (q - r));
            var wider = (x < middle ? b : a) - x;
            var isSafe = Math.Abs(stepBefore) > least && Math.Abs(toVertex) < Math.Abs(stepBefore) / 2
                && x + toVertex > a && x + toVertex < b;
            (stepBefore, step) = isSafe ? (step, toVertex) : (wider, Golden * wider);
            if (Math.Min(x + step - a, b - x - step) < 2 * least)
                step = Math.CopySign(least, wider);

            double u = x + Math.CopySign(Math.Max(Math.Abs(step), least), step), fu = f(u);
            if (fu >= fx)
            {
                (a, b) = u < x ? (a, x) : (x, b);
                (v, fv, w, fw, x, fx) = (w, fw, x, fx, u, fu);
                continue;
            }

            (a, b) = u < x ? (u, b) : (a, u);
            if (fu >= fw || w == x)
                (v, fv, w, fw) = (w, fw, u, fu);
            else if (fu >= fv || v == x || v == w)
                (v, fv) = (u, fu);
        }

        return (x, fx);
    }

    /// <summary>
    /// A root near a start by the secant method, for a function so nearly straight that a bracket would be waste. Null if it does
    /// not close in. The last call of f is at the root, so a caller may keep what f computed.
    /// </summary>
    /// <param name="f">The function.</param>
    /// <param name="start">The guess.</param>
    /// <param name="slope">An estimate of f's slope, for the first step and wherever the secant is flat.</param>
    /// <param name="tolerance">The largest |f| at a root.</param>
    /// <param name="maxStep">The longest step.</param>
    public static double? Secant(
        Func<double, double> f, double start, double slope, double tolerance, double maxStep = double.PositiveInfinity)
    {
        double x = start, before = double.NaN, valueBefore = double.NaN;
        for (var iteration = 0; iteration < MaxSecantSteps && double.IsFinite(x); iteration++)
        {
            var value = f(x);
            if (Math.Abs(value) <= tolerance + (1e-14 * Math.Abs(slope * x)))
                return x;
            var secant = value * (x - before) / (valueBefore - value);
            (before, valueBefore) = (x, value);
            x += Math.Clamp(double.IsFinite(secant) && secant != 0 ? secant : -value / slope, -maxStep, maxStep);
        }

        return null;
    }

    /// <summary>The step from b by the secant, or by an inverse parabola where three points differ.</summary>
    private static double Interpolate(double a, double fa, double b, double fb, double c, double fc)
    {
        var s = fb / fa;
        if (a == c)
            return (b - a) * s / (1 - s);
        double q = fa / fc, r = fb / fc;
        return s * (((b - a) * (r - 1)) - ((c - b) * q * (q - r))) / ((q - 1) * (r - 1) * (s - 1));
    }
}
