using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>A value with its first two derivatives by one variable, usually temperature. Arithmetic applies the chain rule.</summary>
internal readonly record struct Jet(double Value, double Slope = 0, double Curvature = 0)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static implicit operator Jet(double constant) => new(constant);

    [MethodImpl(Inline)]
    public static Jet operator +(Jet a, Jet b) => new(a.Value + b.Value, a.Slope + b.Slope, a.Curvature + b.Curvature);

    [MethodImpl(Inline)]
    public static Jet operator -(Jet a, Jet b) => new(a.Value - b.Value, a.Slope - b.Slope, a.Curvature - b.Curvature);

    [MethodImpl(Inline)]
    public static Jet operator *(double a, Jet b) => new(a * b.Value, a * b.Slope, a * b.Curvature);

    [MethodImpl(Inline)]
    public static Jet operator *(Jet a, Jet b) => new(
        a.Value * b.Value,
        (a.Slope * b.Value) + (a.Value * b.Slope),
        (a.Curvature * b.Value) + (2 * a.Slope * b.Slope) + (a.Value * b.Curvature));

    [MethodImpl(Inline)]
    public static Jet operator /(Jet a, Jet b) => a * b.Inverse();

    /// <summary>The variable itself.</summary>
    public static Jet Of(double variable) => new(variable, 1);

    /// <summary>Σ weight × term.</summary>
    public static Jet Sum(ReadOnlySpan<double> weights, ReadOnlySpan<Jet> terms)
    {
        Jet sum = 0;
        for (var i = 0; i < weights.Length; i++)
            sum += weights[i] * terms[i];
        return sum;
    }

    /// <summary>f of this, given f and its two derivatives at <see cref="Value"/>.</summary>
    [MethodImpl(Inline)]
    public Jet Through(Jet f) => new(f.Value, f.Slope * Slope, (f.Slope * Curvature) + (f.Curvature * Slope * Slope));

    [MethodImpl(Inline)]
    public Jet Inverse()
    {
        var inverse = 1 / Value;
        return Through(new(inverse, -inverse * inverse, 2 * inverse * inverse * inverse));
    }

    [MethodImpl(Inline)]
    public Jet Sqrt()
    {
        var root = Math.Sqrt(Value);
        var slope = 0.5 / root;
        return Through(new(root, slope, -2 * slope * slope * slope));
    }

    [MethodImpl(Inline)]
    public Jet Log()
    {
        var inverse = 1 / Value;
        return Through(new(Math.Log(Value), inverse, -inverse * inverse));
    }

    /// <summary>The exponential, held finite at the absurd temperatures that a search may try.</summary>
    public Jet Exp()
    {
        var power = Math.Exp(Math.Clamp(Value, -100, 100));
        return Through(new(power, power, power));
    }
}
