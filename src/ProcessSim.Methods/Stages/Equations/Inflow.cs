namespace ProcessSim.Methods.Stages;

/// <summary>A <see cref="Transfer"/> as it arrives. Its gradients are over the unknowns of the stage that it came from.</summary>
internal sealed class Inflow(ColumnLayout layout, Transfer transfer)
{
    private readonly PhaseState? cooled = transfer.ReturnTemperature is null ? null : new(layout, Phase.Liquid);

    // At the return temperature, if one is given.
    private readonly double[] partialEnthalpies = new double[layout.Components.Length];

    public Transfer Transfer => transfer;

    public Product Draw => transfer.Draw;

    /// <summary>Finds the enthalpies at the return temperature. False if the mixture has no state there.</summary>
    public bool Load(ColumnState state)
    {
        if (cooled is null)
            return true;
        var (source, temperature) = (Draw.Source(state), transfer.ReturnTemperature!.Value);
        var pressure = layout.Stages[Draw.Stage].Pressure;
        if (temperature > state.Profile.Temperature[Draw.Stage])
            return LoadBoiling(source, temperature, pressure);
        cooled.Load(source.Fractions, temperature, pressure);
        for (var i = 0; i < partialEnthalpies.Length; i++)
            partialEnthalpies[i] = cooled.PartialEnthalpy(i);
        return true;
    }

    /// <summary>In W.</summary>
    public double EnthalpyFlow(ColumnState state) => cooled is null
        ? Draw.EnthalpyFlow(state) + transfer.Duty
        : Draw.Flow(state) * Vectors.Dot(Draw.Source(state).Fractions, partialEnthalpies);

    /// <summary>The heat put in on the way, in W.</summary>
    public double Duty(ColumnState state) => cooled is null ? transfer.Duty : EnthalpyFlow(state) - Draw.EnthalpyFlow(state);

    public void AddEnthalpyFlowGradient(ColumnState state, double weight, Span<double> row)
    {
        if (cooled is null)
        {
            Draw.AddEnthalpyFlowGradient(state, weight, row);
            return;
        }

        for (var i = 0; i < partialEnthalpies.Length; i++)
            Draw.AddFlowGradient(state, i, weight * Draw.FlowOf(state, i) * partialEnthalpies[i], row);
    }

    /// <summary>A boiling liquid that is heated comes back partly as vapor, so ∂(nH)/∂n[i] is taken from flashes.</summary>
    private bool LoadBoiling(StageStream source, double temperature, double pressure)
    {
        const double Step = 1e-6;
        try
        {
            var heated = layout.Flash.AtTP(source.Composition, temperature, pressure);
            var enthalpy = heated.Enthalpy!.Value;
            for (var i = 0; i < partialEnthalpies.Length; i++)
            {
                double[] moles = [.. source.Fractions];
                moles[i] += Step;
                var richer = layout.Flash.AtTP(layout.Composition(moles), temperature, pressure, heated);
                partialEnthalpies[i] = (((1 + Step) * richer.Enthalpy!.Value) - enthalpy) / Step;
            }

            // The differences are rough, and Σ x ∂(nH)/∂n must be H exactly.
            var error = Vectors.Dot(source.Fractions, partialEnthalpies) - enthalpy;
            foreach (ref var partial in partialEnthalpies.AsSpan())
                partial -= error;
            return true;
        }
        catch (SimulationException)
        {
            // The liquid of a trial step may have no state at that temperature. The step is then shortened.
            return false;
        }
    }
}
