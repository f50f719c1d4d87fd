namespace ProcessSim.Methods.Stages;

/// <summary>
/// The stage equations, linearised at the steady state with reflux and boil-up as the inputs and every hold-up constant:
/// C dz/dt = J z + inputs, where z is the change in each stage's ln l, ln v and T.
/// </summary>
internal sealed class LinearColumn
{
    private readonly ColumnState state;
    private readonly BlockTridiagonal jacobian;

    // C is block diagonal, so each row keeps only the coefficients of its own stage.
    private readonly double[] capacity;
    private readonly int components, size;

    public LinearColumn(SteadyState column, IReadOnlyList<double> holdups)
    {
        var layout = column.Layout;
        (state, components, size) = (column.State, layout.Components.Length, layout.Unknowns);
        jacobian = new BlockTridiagonal(layout.Stages.Length, size);
        Length = layout.Stages.Length * size;
        capacity = new double[Length * size];
        for (var j = 0; j <= layout.Last; j++)
        {
            for (var i = 0; i < components; i++)
                AddComponent(j, i, holdups[j]);
            AddHeat(j, holdups[j]);
        }

        IsRegular = jacobian.Factor();
    }

    /// <summary>The length of z.</summary>
    public int Length { get; }

    /// <summary>False if reflux and boil-up do not fix the steady state.</summary>
    public bool IsRegular { get; }

    /// <summary>Each stage's steady change per unit of ln(reflux) (at the top) or of ln(boil-up) (at the bottom).</summary>
    public StageChange[] Response(int end)
    {
        var z = new double[Length];
        z[(end * size) + size - 1] = 1;
        jacobian.Solve(z);
        StageChange Change(int j) =>
            new(z[(j * size) + size - 1], FractionChanges(z, j, Phase.Liquid), FractionChanges(z, j, Phase.Vapor));
        return [.. Enumerable.Range(0, state.Layout.Stages.Length).Select(Change)];
    }

    /// <summary>-J⁻¹ C z, whose eigenvalues are the column's time constants.</summary>
    public double[] Relax(double[] z)
    {
        var next = new double[Length];
        for (var r = 0; r < Length; r++)
        {
            for (var k = 0; k < size; k++)
                next[r] -= capacity[(r * size) + k] * z[(r / size * size) + k];
        }

        jacobian.Solve(next);
        return next;
    }

    /// <summary>dx = x Σ x[k] (d ln l - d ln l[k]), in which nothing cancels when x is nearly 1.</summary>
    private double[] FractionChanges(double[] z, int stage, Phase phase)
    {
        var x = state[stage, phase].Fractions;
        var flows = z.AsSpan((stage * size) + ((int)phase * components), components);
        var changes = new double[state.Layout.Model.Components.Count];
        for (var i = 0; i < components; i++)
        {
            double sum = 0;
            for (var k = 0; k < components; k++)
                sum += x[k] * (flows[i] - flows[k]);
            changes[state.Layout.Components[i].Index] = x[i] * sum;
        }

        return changes;
    }

    private StageRow Row(int stage, int equation) => new(jacobian.Row(stage, equation), size);

    private Span<double> Capacity(int stage, int row) => capacity.AsSpan(((stage * size) + row) * size, size);

    private void AddComponent(int stage, int component, double holdup)
    {
        var (weight, liquid) = (1 / StageEquations.ComponentFlows(state, stage, component).Out, state.Liquid(stage));
        StageEquations.AddComponentGradient(state, stage, component, weight, weight, Row(stage, component));
        liquid.AddFractionGradient(component, weight * holdup * liquid.Fractions[component], Capacity(stage, component));
        StageEquations.Equilibrium(state, stage, component, Row(stage, components + component));
    }

    /// <summary>At the condenser and the reboiler the input takes the place of the heat balance.</summary>
    private void AddHeat(int stage, double holdup)
    {
        var (layout, liquid, vapor) = (state.Layout, state.Liquid(stage), state.Vapor(stage));
        var row = Row(stage, size - 1);
        if (layout.Stages[stage].Kind != StageKind.Tray)
        {
            (stage == 0 && layout.HasCondenser ? liquid : vapor).AddFlowGradient(1, row.Own);
            return;
        }

        var weight = 1 / ((liquid.Flow + vapor.Flow) * layout.EnthalpyScale);
        StageEquations.AddHeatGradient(state, stage, -weight, row);
        liquid.AddEnthalpyGradient(weight * holdup, Capacity(stage, size - 1));
    }
}
