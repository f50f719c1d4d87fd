namespace ProcessSim.Methods.Stages;

/// <summary>
/// Two liquids in equilibrium, seen as one liquid of their joint composition x. Its fugacities are theirs, its enthalpy is their
/// sum, and its derivatives take in how the split moves. So a stage with two liquids has the unknowns of a stage with one.
/// </summary>
/// <remarks>
/// The first liquid holds the share s of a component's moles n and the second r = 1 - s. With u = ln(s/r), their moles change by
/// d ln n + r du and d ln n - s du. The fugacities stay equal if, with G[i,j] = x[j] (∂ ln φ[i]/∂n[j] - 1) in each liquid,
/// du[i] + Σ (G first r + G second s)[i,j] du[j] = Σ (G second - G first)[i,j] d ln n[j] + (∂ ln φ second/∂T - ∂ ln φ first/∂T) dT.
/// Every term is relative, so a trace keeps its digits.
/// </remarks>
internal sealed class LiquidPair
{
    private readonly ColumnLayout layout;
    private readonly int count, all;
    private readonly int[] index, pivots;
    private readonly Liquid first, second;
    private readonly double[] matrix;

    // x s r: the moles of each component that pass to the first liquid per unit of u.
    private readonly double[] exchanged;

    // Row k holds ∂u/∂n[k] at one mole in all, and the last row ∂u/∂T.
    private readonly double[] slopes;
    private LiquidSplit split;
    private double temperature, pressure;
    private bool wasSplit;

    public LiquidPair(ColumnLayout layout)
    {
        (this.layout, count, all) = (layout, layout.Components.Length, layout.Model.Components.Count);
        split = new(layout.Flash);
        (index, pivots) = (Array.ConvertAll(layout.Components, component => component.Index), new int[count]);
        (first, second) = (new(new(all), new double[count], 1), new(new(all), new double[count], -1));
        (matrix, exchanged, slopes) = (new double[count * count], new double[count], new double[(count + 1) * count]);
    }

    private bool IsFirstLighter
    {
        get
        {
            double? MassDensity(ReadOnlySpan<double> x) =>
                layout.Model.Density(Phase.Liquid, temperature, pressure, x) * layout.Model.MolarMass(x);

            // The same order as a stream's: see EquilibriumState.OfTwoLiquids.
            var excess = MassDensity(split.First) - MassDensity(split.Second);
            return excess is < 0 or > 0 ? excess < 0 : split.First.SequenceCompareTo(split.Second) > 0;
        }
    }

    /// <summary>Looks for two liquids. If there are, it fills in the properties of both together.</summary>
    public bool Find(ReadOnlySpan<double> x, double temperature, double pressure, PhaseDerivatives joint)
    {
        if (!Splits(x, temperature, pressure))
            return false;
        (this.temperature, this.pressure) = (temperature, pressure);
        (first.Fraction, second.Fraction) = (split.FirstFraction, split.SecondFraction);
        layout.Model.Differentiate(Phase.Liquid, temperature, pressure, split.First, first.Properties);
        layout.Model.Differentiate(Phase.Liquid, temperature, pressure, split.Second, second.Properties);
        FindShares(x);
        if (!FindSlopes())
            return false;
        FillFugacities(joint);
        if (layout.Model.HasEnthalpy)
            FillEnthalpies(joint);
        return true;
    }

    /// <summary>Describes the two liquids of a phase by the unknowns of its stage.</summary>
    public void Fill(LiquidPart light, LiquidPart heavy, PhaseState whole)
    {
        var (lighter, denser) = IsFirstLighter ? (first, second) : (second, first);
        Fill(light, lighter, denser, whole);
        Fill(heavy, denser, lighter, whole);
    }

    /// <summary>A component's mole fraction in the liquid that is richer in it.</summary>
    public double LargestFraction(int component) => Math.Max(split.First[index[component]], split.Second[index[component]]);

    /// <summary>How one of the liquids follows a step of the whole, to first order. Returns its moles per mole of the whole.</summary>
    /// <param name="isFirst">Which liquid.</param>
    /// <param name="whole">Both together.</param>
    /// <param name="step">The changes in the logarithms of the whole's component flows.</param>
    /// <param name="warming">The change in temperature.</param>
    /// <param name="fractions">Takes the liquid's mole fractions.</param>
    /// <param name="changes">Takes the changes in the logarithms of its component flows.</param>
    public double Follow(
        bool isFirst, PhaseState whole, ReadOnlySpan<double> step, double warming, Span<double> fractions, Span<double> changes)
    {
        var (own, other) = isFirst ? (first, second) : (second, first);
        for (var i = 0; i < count; i++)
        {
            var shift = Slope(i, count) * warming;
            for (var k = 0; k < count; k++)
                shift += Slope(i, k) * whole.Fractions[k] * step[k];
            fractions[i] = whole.Fractions[i] * own.Shares[i] / own.Fraction;
            changes[i] = step[i] + (own.Sign * other.Shares[i] * shift);
        }

        return own.Fraction;
    }

    /// <summary>The next split is sought afresh, and not from the last.</summary>
    public void Forget() => split = new(layout.Flash);

    /// <summary>A search from nothing can miss a split, so one that seems to have gone is sought once more from a colder one.</summary>
    private bool Splits(ReadOnlySpan<double> x, double temperature, double pressure) => wasSplit = split.Find(temperature, pressure, x)
        || (wasSplit && split.Find(temperature - 1, pressure, x) && split.Find(temperature, pressure, x));

    private void Fill(LiquidPart part, Liquid own, Liquid other, PhaseState whole)
    {
        var hasEnthalpy = layout.Model.HasEnthalpy;
        Span<double> flows = stackalloc double[count];
        for (var i = 0; i < count; i++)
            flows[i] = own.Shares[i] * whole.FlowOf(i);
        part.Reset(flows, hasEnthalpy ? own.Properties.Enthalpy : 0);
        for (var i = 0; i < count; i++)
        {
            var gradient = part.Gradient(i);
            var response = own.Sign * other.Shares[i];
            for (var k = 0; k < count; k++)
                gradient[k] = response * Slope(i, k) * whole.Fractions[k];
            gradient[i] += 1;
            gradient[^1] = response * Slope(i, count) * whole.TemperatureSlope;
        }

        if (!hasEnthalpy)
            return;
        part.EnthalpyGradient[^1] = own.Properties.HeatCapacity * whole.TemperatureSlope;
        for (var i = 0; i < count; i++)
            part.AddFlowGradient(i, part.Fractions[i] * (own.Properties.PartialEnthalpy[index[i]] - part.Enthalpy), part.EnthalpyGradient);
    }

    /// <summary>∂u[i]/∂n[k], or ∂u[i]/∂T where k is one past the last component.</summary>
    private double Slope(int i, int k) => slopes[(k * count) + i];

    /// <summary>∂ ln f[i] / ∂n[j] of one mole of a liquid, without the term 1/x[i] on the diagonal.</summary>
    private double Coupling(Liquid liquid, int i, int j) => liquid.Properties.LnFugacityByMoles[(index[i] * all) + index[j]] - 1;

    /// <summary>From the ratio of the fugacity coefficients, which is exact for a trace that the flash rounds away.</summary>
    private void FindShares(ReadOnlySpan<double> x)
    {
        for (var i = 0; i < count; i++)
        {
            var lnRatio = second.Properties.LnFugacity[index[i]] - first.Properties.LnFugacity[index[i]];
            var inFirst = first.Fraction * Math.Exp(Math.Clamp(lnRatio, -ColumnState.LargestLnK, ColumnState.LargestLnK));
            first.Shares[i] = inFirst / (inFirst + second.Fraction);
            second.Shares[i] = second.Fraction / (inFirst + second.Fraction);
            exchanged[i] = x[index[i]] * first.Shares[i] * second.Shares[i];
        }
    }

    /// <summary>False at a plait point, where the two liquids are one.</summary>
    private bool FindSlopes()
    {
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j < count; j++)
            {
                var (inFirst, inSecond) = (Coupling(first, i, j) / first.Fraction, Coupling(second, i, j) / second.Fraction);
                matrix[(i * count) + j] = (i == j ? 1 : 0) + ((inFirst + inSecond) * exchanged[j]);
                slopes[(j * count) + i] = (inSecond * second.Shares[j]) - (inFirst * first.Shares[j]);
            }

            slopes[(count * count) + i] =
                second.Properties.LnFugacityByTemperature[index[i]] - first.Properties.LnFugacityByTemperature[index[i]];
        }

        if (!DenseLu.TryFactor(matrix, pivots))
            return false;
        for (var k = 0; k <= count; k++)
            DenseLu.Solve(matrix, pivots, slopes.AsSpan(k * count, count));
        return true;
    }

    /// <summary>ln φ = ln(f/x P), read from the liquid that there is more of, whose composition moves least.</summary>
    private void FillFugacities(PhaseDerivatives joint)
    {
        var (major, minor) = first.Fraction > second.Fraction ? (first, second) : (second, first);
        double BySplit(int i, int k)
        {
            var change = minor.Shares[i] * Slope(i, k);
            for (var j = 0; j < count; j++)
                change += Coupling(major, i, j) * exchanged[j] * Slope(j, k) / major.Fraction;
            return major.Sign * change;
        }

        for (var i = 0; i < count; i++)
        {
            joint.LnFugacity[index[i]] = major.Properties.LnFugacity[index[i]] + Math.Log(major.Shares[i] / major.Fraction);
            joint.LnFugacityByTemperature[index[i]] = major.Properties.LnFugacityByTemperature[index[i]] + BySplit(i, count);
            for (var k = 0; k < count; k++)
            {
                var atFixedSplit = 1 + (Coupling(major, i, k) * major.Shares[k] / major.Fraction);
                joint.LnFugacityByMoles[(index[i] * all) + index[k]] = atFixedSplit + BySplit(i, k);
            }
        }
    }

    /// <summary>Whatever passes from the second liquid to the first takes up the difference of its partial enthalpies.</summary>
    private void FillEnthalpies(PhaseDerivatives joint)
    {
        var (a, b) = (first.Properties, second.Properties);
        double BySplit(int k)
        {
            double heat = 0;
            for (var j = 0; j < count; j++)
                heat += (a.PartialEnthalpy[index[j]] - b.PartialEnthalpy[index[j]]) * exchanged[j] * Slope(j, k);
            return heat;
        }

        joint.Enthalpy = (first.Fraction * a.Enthalpy) + (second.Fraction * b.Enthalpy);
        joint.HeatCapacity = (first.Fraction * a.HeatCapacity) + (second.Fraction * b.HeatCapacity) + BySplit(count);
        for (var k = 0; k < count; k++)
        {
            var atFixedSplit = (first.Shares[k] * a.PartialEnthalpy[index[k]]) + (second.Shares[k] * b.PartialEnthalpy[index[k]]);
            joint.PartialEnthalpy[index[k]] = atFixedSplit + BySplit(k);
        }
    }

    /// <param name="Properties">Of this liquid alone.</param>
    /// <param name="Shares">Of each component's moles, the share that is in this liquid.</param>
    /// <param name="Sign">+1 for the first liquid, which gains as u rises, and -1 for the second.</param>
    private sealed record Liquid(PhaseDerivatives Properties, double[] Shares, int Sign)
    {
        /// <summary>Its moles per mole of both.</summary>
        public double Fraction { get; set; }
    }
}
