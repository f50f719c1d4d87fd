namespace ProcessSim.Methods;

/// <summary>A function of the moles, such as a mixture's n² a, with its first and second derivatives at one mole.</summary>
/// <param name="partial">Room for ∂/∂n_i, cleared.</param>
/// <param name="byMoles">Room for ∂²/∂n_i∂n_j, cleared; or empty, if they are not wanted.</param>
internal ref struct MoleFunction(Span<Jet> partial, Span<double> byMoles)
{
    public Jet Value { get; set; }

    public Span<Jet> Partial { get; } = partial;

    public Span<double> ByMoles { get; } = byMoles;

    public void Clear()
    {
        Value = 0;
        Partial.Clear();
        ByMoles.Clear();
    }

    /// <summary>Adds a multiple of (Σ x √a)², over some of the components.</summary>
    public void AddGeometricMean(double factor, ReadOnlySpan<int> members, ReadOnlySpan<double> x, ReadOnlySpan<Jet> roots)
    {
        Jet sum = 0;
        foreach (var i in members)
            sum += x[i] * roots[i];
        Value += factor * (sum * sum);
        foreach (var i in members)
        {
            Partial[i] += 2 * factor * (roots[i] * sum);
            for (var k = 0; k < members.Length && !ByMoles.IsEmpty; k++)
                ByMoles[(i * x.Length) + members[k]] += 2 * factor * roots[i].Value * roots[members[k]].Value;
        }
    }

    /// <summary>Adds coefficient × x_i x_j.</summary>
    public void AddPair(int i, int j, Jet coefficient, ReadOnlySpan<double> x)
    {
        Value += x[i] * x[j] * coefficient;
        Partial[i] += x[j] * coefficient;
        Partial[j] += x[i] * coefficient;
        if (ByMoles.IsEmpty)
            return;
        ByMoles[(i * x.Length) + j] += coefficient.Value;
        ByMoles[(j * x.Length) + i] += coefficient.Value;
    }

    /// <summary>Adds another term times a function w of a share σ = Σ x m of the mixture.</summary>
    /// <param name="other">The term.</param>
    /// <param name="weight">w, with its derivatives by σ.</param>
    /// <param name="share">σ.</param>
    /// <param name="membership">Each component's m.</param>
    public void AddWeighted(scoped MoleFunction other, Jet weight, double share, ReadOnlySpan<double> membership)
    {
        var (n, (w, slope, curvature)) = (membership.Length, weight);
        Value += w * other.Value;
        for (var i = 0; i < n; i++)
        {
            var shiftI = membership[i] - share;
            Partial[i] += (w * other.Partial[i]) + (slope * shiftI * other.Value);
            for (var j = 0; j < n && !ByMoles.IsEmpty; j++)
            {
                var shiftJ = membership[j] - share;
                var crossed = slope * ((shiftI * other.Partial[j].Value) + (shiftJ * other.Partial[i].Value));
                var ofWeight = (curvature * shiftI * shiftJ) - (slope * (shiftI + shiftJ));
                ByMoles[(i * n) + j] += (w * other.ByMoles[(i * n) + j]) + crossed + (ofWeight * other.Value.Value);
            }
        }
    }
}
