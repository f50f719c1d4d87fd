namespace ProcessSim.Methods.Stages;

/// <summary>
/// A countercurrent cascade of stages with two liquids. The heavy liquid enters the first stage and the light one the last.
/// </summary>
/// <param name="Stages">The number of equilibrium stages.</param>
/// <param name="Pressure">Of every stage, in Pa.</param>
public sealed record Extractor(int Stages, double Pressure)
{
    /// <summary>Of every stage, in K; null if they are adiabatic.</summary>
    public double? Temperature { get; init; }

    /// <summary>The most stages that this many components may have.</summary>
    public static int MostStages(int components) => SettingChecks.MostStages(components);

    /// <summary>Solves every stage with no estimates. It keeps its profile in the unit's memory, for the next pass of a recycle.</summary>
    /// <param name="unit">The unit that it belongs to.</param>
    /// <param name="heavy">The stream that enters the first stage.</param>
    /// <param name="light">The stream that enters the last stage.</param>
    /// <returns>The stages, from the first.</returns>
    /// <exception cref="SimulationException">The feeds do not form two liquids, or no solution was found.</exception>
    public IReadOnlyList<ExtractionStage> Solve(UnitContext unit, MaterialStream heavy, MaterialStream light) =>
        new ExtractionSolver(this, unit, heavy, light).Solve();
}

/// <summary>The two liquids that leave a stage of an <see cref="Extractor"/>, in equilibrium.</summary>
/// <param name="Heavy">Flows on to the next stage.</param>
/// <param name="Light">Flows on to the stage before.</param>
public sealed record ExtractionStage(MaterialStream Heavy, MaterialStream Light);
