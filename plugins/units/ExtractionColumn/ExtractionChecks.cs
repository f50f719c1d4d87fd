using ProcessSim.Methods.Stages;

namespace ProcessSim.Units;

/// <summary>What the equilibrium of two liquids leaves open: whether they boil, and whether they pass each other.</summary>
internal static class ExtractionChecks
{
    /// <summary>Below this difference in density, in kg/m³, drops hardly settle under gravity.</summary>
    private const double LeastDifference = 20;

    public static void Review(UnitContext unit, IReadOnlyList<ExtractionStage> stages)
    {
        foreach (var (j, stage) in stages.Index())
        {
            var liquid = stage.Heavy.State;
            if (unit.Flash.OneLiquid.AtTP(liquid.X, liquid.Temperature, liquid.Pressure).VaporFraction > 0)
            {
                throw new SimulationException(
                    ErrorCode.Infeasible,
                    $"stage {j + 1} would boil at {Dimension.Temperature.Format(liquid.Temperature)} "
                    + $"and {Dimension.Pressure.Format(liquid.Pressure)}",
                    "An extractor takes liquids only. Raise the pressure, or cool the feeds.");
            }

            unit.Properties.Inspect(Together(stage), unit.Findings);
        }

        Densities(unit, [.. stages.Select(stage => MassDensity(stage.Heavy) - MassDensity(stage.Light))]);
    }

    private static EquilibriumState Together(ExtractionStage stage)
    {
        var (heavy, light, total) = (stage.Heavy, stage.Light, stage.Heavy.Flow + stage.Light.Flow);
        double[] composition = [.. heavy.ComponentFlows().Zip(light.ComponentFlows(), (down, up) => (down + up) / total)];
        return EquilibriumState.OfTwoLiquids(0, composition, new(heavy.Flow / total, heavy.State), new(light.Flow / total, light.State));
    }

    private static double? MassDensity(MaterialStream stream) => stream.State.Density * stream.State.Model.MolarMass(stream.Composition);

    private static void Densities(UnitContext unit, double?[] differences)
    {
        if (differences.Min() is not (< LeastDifference and var least))
            return;
        var stage = 1 + Array.IndexOf(differences, least);
        unit.Findings.Warn(
            WarningCode.OutOfRange,
            differences.Max() < 0
                ? "the liquid that enters by heavy is the lighter one, so it would not sink in a column: exchange the two inlets"
                : $"on stage {stage} the heavy liquid is {(least > 0 ? "hardly" : "no")} denser than the light one, "
                    + "so they would not pass each other under gravity");
    }
}
