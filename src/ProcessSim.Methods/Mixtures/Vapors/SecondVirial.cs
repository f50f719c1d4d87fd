using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ProcessSim.Methods;

/// <summary>
/// The second virial coefficient of a pair, as B / R = c0 + c1 / T + c2 / T² + c3 / T³ + c6 / T⁶ + c8 / T⁸ in K/Pa. It follows
/// Tsonopoulos (1974), with his terms for dipoles and for alcohols. Water has a fit of its own to IAPWS-95.
/// </summary>
/// <param name="Low">c0 to c3.</param>
/// <param name="High">c6 and c8.</param>
internal readonly record struct SecondVirial(Vector256<double> Low, Vector128<double> High)
{
    private const double Atmosphere = 101325, Debye = 3.33564e-30;

    /// <summary>Zero if either component lacks its critical constants.</summary>
    public static SecondVirial Of(Component a, Component b)
    {
        if (!a.HasCriticalConstants() || !b.HasCriticalConstants())
            return default;
        if (a.IsWater() && b.IsWater())
            return Reduced(647.096, 22.064e6, [0.295034, -0.998857, 1.073121, -0.676988, -0.019019, 0.004102]);

        double ta = a.CriticalTemperature!.Value, tb = b.CriticalTemperature!.Value;
        double sizeA = Math.Cbrt(ta / a.CriticalPressure!.Value), sizeB = Math.Cbrt(tb / b.CriticalPressure!.Value);
        var size = (sizeA + sizeB) / 2;

        // Unlike molecules attract less than the geometric mean says: by their sizes (Chueh and Prausnitz), and more so with water.
        var affinity = Math.Pow(Math.Sqrt(sizeA * sizeB) / size, 3);
        var arePolar = a.IsPolar() && b.IsPolar();
        if (a.IsWater() || b.IsWater())
            affinity = Math.Min(affinity, arePolar ? 0.88 : 0.7);
        var tc = affinity * Math.Sqrt(ta * tb);
        var omega = (a.AcentricFactor!.Value + b.AcentricFactor!.Value) / 2;

        var ((sixthA, eighthA), (sixthB, eighthB)) = arePolar || a.Equals(b) ? (PolarTerms(a), PolarTerms(b)) : default;
        return Reduced(tc, tc / (size * size * size),
        [
            0.1445 + (0.0637 * omega),
            -0.330,
            -0.1385 + (0.331 * omega),
            -0.0121 - (0.423 * omega),
            (sixthA + sixthB) / 2,
            -0.000607 - (0.008 * omega) + ((eighthA + eighthB) / 2),
        ]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondVirial operator +(SecondVirial a, SecondVirial b) => new(a.Low + b.Low, a.High + b.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondVirial operator *(double factor, SecondVirial b) => new(factor * b.Low, factor * b.High);

    /// <summary>What each coefficient is multiplied by in B P / RT.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondVirial Powers(double perT, double p)
    {
        double second = perT * perT, fourth = second * second, seventh = fourth * second * perT;
        return new(p * Vector256.Create(perT, second, second * perT, fourth), p * Vector128.Create(seventh, seventh * second));
    }

    /// <summary>B P / RT, from <see cref="Powers"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(SecondVirial powers) => Vector128.Sum(Fold(Low * powers.Low, High * powers.High));

    /// <summary>B P / RT with its derivatives by temperature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet At(SecondVirial powers, double perT)
    {
        var (low, high) = (Low * powers.Low, High * powers.High);
        var slope = Fold(low * Vector256.Create(1.0, 2, 3, 4), high * Vector128.Create(7.0, 9));
        var curvature = Fold(low * Vector256.Create(2.0, 6, 12, 20), high * Vector128.Create(56.0, 90));
        return new(Vector128.Sum(Fold(low, high)), -Vector128.Sum(slope) * perT, Vector128.Sum(curvature) * perT * perT);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Fold(Vector256<double> low, Vector128<double> high) => low.GetLower() + low.GetUpper() + high;

    /// <summary>From the terms of B Pc / R Tc in powers of Tc / T.</summary>
    private static SecondVirial Reduced(double tc, double pc, double[] terms)
    {
        double Term(int at, int power) => terms[at] * Math.Pow(tc, power + 1) / pc;
        return new(Vector256.Create(Term(0, 0), Term(1, 1), Term(2, 2), Term(3, 3)), Vector128.Create(Term(4, 6), Term(5, 8)));
    }

    /// <summary>The terms in (Tc / T)⁶ and (Tc / T)⁸, from the reduced dipole moment 1e5 μ² Pc / Tc² in debye, atm and K.</summary>
    private static (double Sixth, double Eighth) PolarTerms(Component component)
    {
        double dipole = component.DipoleMoment.GetValueOrDefault() / Debye, tc = component.CriticalTemperature!.Value;
        var reduced = Math.Min(1e5 * dipole * dipole * component.CriticalPressure!.Value / Atmosphere / (tc * tc), 250);
        return component.IsWater() ? (-0.0109, 0)
            : component.IsCarboxylicAcid() ? (0, 0)
            : component.Count("CH3OH") > 0 ? (0.0878, -0.0525)
            : component.Count("OH(P)", "OH(S)", "OH(T)") == 1 && dipole > 0 ? (0.0878, -0.00908 - (0.0006957 * reduced))
            : ((-2.14e-4 * reduced) - (4.308e-21 * Math.Pow(reduced, 8)), 0);
    }
}
