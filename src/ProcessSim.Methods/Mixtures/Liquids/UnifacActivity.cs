namespace ProcessSim.Methods;

/// <summary>
/// Modified UNIFAC (Dortmund). With q_im the area of main group m in molecule i, the area fractions θ, S_m = Σ_k θ_k ψ_km and
/// u_ik = Σ_m q_im ψ_mk / S_k, the residual part is ln γ_i = q_i - Σ_m q_im ln(S_m / S_m in pure i) - Σ_k θ_k u_ik. The combinatorial
/// part is 1 - V + ln V - 5 q (1 - J/L + ln(J/L)), where V, J and L are r^¾, r and q over their means.
/// </summary>
internal sealed class UnifacActivity : ILiquidActivity
{
    private const double HalfCoordination = 5;

    private readonly int groups;
    private readonly double[] volumes, softVolumes, areas, groupAreas;
    private readonly double[][] interactions;

    private UnifacActivity(List<(Subgroup Group, int Count)>[] molecules, List<int> mainGroups, double[][] interactions)
    {
        var n = molecules.Length;
        (groups, this.interactions) = (mainGroups.Count, interactions);
        (volumes, softVolumes, areas, groupAreas) = (new double[n], new double[n], new double[n], new double[n * groups]);
        for (var i = 0; i < n; i++)
        {
            foreach (var (group, count) in molecules[i])
            {
                volumes[i] += count * group.Volume;
                areas[i] += count * group.Area;
                groupAreas[(i * groups) + mainGroups.IndexOf(group.MainGroup)] += count * group.Area;
            }

            softVolumes[i] = Math.Pow(volumes[i], 0.75);
        }
    }

    public static bool HasGroups(Component component) => Molecule(component) is not null;

    public void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => DifferentiateActivity(t, x, result, [], []);

    public void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        var n = x.Length;
        Span<Jet> psi = stackalloc Jet[groups * groups], perSums = stackalloc Jet[groups], lnSums = stackalloc Jet[groups];
        Span<double> theta = stackalloc double[groups], u = stackalloc double[n * groups];
        Surroundings(t, x, theta, psi, perSums, lnSums);
        for (var i = 0; i < n; i++)
        {
            var own = groupAreas.AsSpan(i * groups, groups);
            var residual = areas[i] - Jet.Sum(own, lnSums) + InPure(i, psi);
            for (var k = 0; k < groups; k++)
            {
                var contact = Jet.Sum(own, psi.Slice(k * groups, groups)) * perSums[k];
                u[(i * groups) + k] = contact.Value;
                residual -= theta[k] * contact;
            }

            result[i] = residual.Value;
            if (!byTemperature.IsEmpty)
                byTemperature[i] = residual.Slope;
        }

        if (!byMoles.IsEmpty)
            ResidualByMoles(x, theta, u, byMoles);
        AddCombinatorial(x, result, byMoles);
    }

    /// <summary>From G / RT = -Σ x Σ_m q_im ln(S_m / S_m in pure i), in J/(mol K).</summary>
    public double ExcessHeatCapacity(double t, ReadOnlySpan<double> x)
    {
        Span<Jet> psi = stackalloc Jet[groups * groups], perSums = stackalloc Jet[groups], lnSums = stackalloc Jet[groups];
        Surroundings(t, x, stackalloc double[groups], psi, perSums, lnSums);
        Jet gibbs = 0;
        for (var i = 0; i < x.Length; i++)
            gibbs += x[i] * (InPure(i, psi) - Jet.Sum(groupAreas.AsSpan(i * groups, groups), lnSums));
        return -PropertyModel.GasConstant * t * ((2 * gibbs.Slope) + (t * gibbs.Curvature));
    }

    /// <summary>The liquid of these components, numbered by their order here; null if groups or interactions are missing.</summary>
    public static UnifacActivity? TryCreate(IReadOnlyList<Component> components, UnifacTable table)
    {
        var molecules = new List<(Subgroup Group, int Count)>[components.Count];
        var mainGroups = new List<int>();
        for (var i = 0; i < molecules.Length; i++)
        {
            if (Molecule(components[i]) is not { } molecule)
                return null;
            molecules[i] = molecule;
            foreach (var (group, _) in molecule)
            {
                if (!mainGroups.Contains(group.MainGroup))
                    mainGroups.Add(group.MainGroup);
            }
        }

        // By columns, so that all of ψ_km around a group m stand together.
        var interactions = new double[mainGroups.Count * mainGroups.Count][];
        for (var at = 0; at < interactions.Length; at++)
        {
            if (table.Interaction(mainGroups[at % mainGroups.Count], mainGroups[at / mainGroups.Count]) is not { } terms)
                return null;
            interactions[at] = terms;
        }

        return new UnifacActivity(molecules, mainGroups, interactions);
    }

    private static List<(Subgroup Group, int Count)>? Molecule(Component component)
    {
        if (component.Groups is null)
            return null;
        var molecule = new List<(Subgroup Group, int Count)>();
        var area = 0.0;
        foreach (var (name, count) in component.Groups)
        {
            if (UnifacTable.FindSubgroup(name) is not { } group)
                return null;
            molecule.Add((group, count));
            area += count * group.Area;
        }

        return area > 0 ? molecule : null;
    }

    /// <summary>Fills in θ, ψ by columns, and the inverse and the logarithm of each S.</summary>
    private void Surroundings(double t, ReadOnlySpan<double> x, Span<double> theta, Span<Jet> psi, Span<Jet> perSums, Span<Jet> lnSums)
    {
        Jet temperature = Jet.Of(t), perT = temperature.Inverse();
        for (var at = 0; at < psi.Length; at++)
        {
            var terms = interactions[at];
            psi[at] = at % (groups + 1) == 0 ? 1 : ((-terms[0] * perT) - terms[1] - (terms[2] * temperature)).Exp();
        }

        var perArea = 1 / Vectors.Dot(x, areas);
        for (var i = 0; i < x.Length; i++)
            Vectors.Subtract(theta, -x[i] * perArea, groupAreas.AsSpan(i * groups, groups));
        for (var m = 0; m < groups; m++)
        {
            var sum = Jet.Sum(theta, psi.Slice(m * groups, groups));
            (perSums[m], lnSums[m]) = (sum.Inverse(), sum.Log());
        }
    }

    /// <summary>Σ_m q_im ln S_m in the pure component i.</summary>
    private Jet InPure(int i, ReadOnlySpan<Jet> psi)
    {
        var own = groupAreas.AsSpan(i * groups, groups);
        Jet total = 0;
        for (var m = 0; m < groups; m++)
        {
            if (own[m] != 0 && own[m] != areas[i])
                total += own[m] * (1 / areas[i] * Jet.Sum(own, psi.Slice(m * groups, groups))).Log();
        }

        return total;
    }

    /// <summary>∂ ln γ_i / ∂n_j = (q_i q_j + Σ_k (θ_k u_ik u_jk - q_ik u_jk - q_jk u_ik)) / Σ x q.</summary>
    private void ResidualByMoles(ReadOnlySpan<double> x, ReadOnlySpan<double> theta, ReadOnlySpan<double> u, Span<double> byMoles)
    {
        var (n, perArea) = (x.Length, 1 / Vectors.Dot(x, areas));
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var sum = areas[i] * areas[j];
                for (int k = 0, ik = i * groups, jk = j * groups; k < groups; k++, ik++, jk++)
                    sum += (theta[k] * u[ik] * u[jk]) - (groupAreas[ik] * u[jk]) - (groupAreas[jk] * u[ik]);
                byMoles[(i * n) + j] = byMoles[(j * n) + i] = sum * perArea;
            }
        }
    }

    private void AddCombinatorial(ReadOnlySpan<double> x, Span<double> result, Span<double> byMoles)
    {
        var n = x.Length;
        double softVolume = Vectors.Dot(x, softVolumes), volume = Vectors.Dot(x, volumes), area = Vectors.Dot(x, areas);
        for (var i = 0; i < n; i++)
        {
            double v = softVolumes[i] / softVolume, j = volumes[i] / volume, l = areas[i] / area;
            result[i] += 1 - v + Math.Log(v) - (HalfCoordination * areas[i] * (1 - (j / l) + Math.Log(j / l)));
            for (var k = 0; k < n && !byMoles.IsEmpty; k++)
            {
                double otherV = softVolumes[k] / softVolume, otherJ = volumes[k] / volume, otherL = areas[k] / area;
                byMoles[(i * n) + k] += ((1 - v) * (1 - otherV)) - (HalfCoordination * area * (l - j) * (otherL - otherJ));
            }
        }
    }
}
