namespace ProcessSim.Units.Control;

/// <summary>A state beyond which the model does not hold.</summary>
/// <param name="Outcome">Its kind.</param>
/// <param name="What">What happens, as a clause.</param>
internal sealed record Upset(Outcome Outcome, string What)
{
    /// <summary>A vessel or a tray with less than this share of its steady liquid is empty.</summary>
    private const double Dregs = 0.02;

    /// <summary>A vapor flow is not told from zero until it is this share of the largest.</summary>
    private const double Backflow = 1e-3;

    public static Upset? Find(ColumnDynamics column, double[] u)
    {
        var (plant, variables) = (column.Plant, column.Variables);
        for (var j = 0; j <= plant.Sump; j++)
        {
            var (share, isTray, isSump) = (variables.Holdup(u, j) / plant.Holdups[j], plant.HasWeir(j), j == plant.Sump);
            if (share < Dregs)
            {
                return isTray ? new(Outcome.TrayDry, $"{plant.Steady.Stages[j]} runs dry")
                    : isSump ? new(Outcome.SumpEmpty, "the sump runs empty")
                    : new(Outcome.DrumEmpty, "the reflux drum runs empty");
            }

            if (share > 2 && !isTray)
                return isSump ? new(Outcome.SumpFull, "the sump overflows") : new(Outcome.DrumFull, "the reflux drum overflows");
            if (u[variables.VaporFlow(j)] < -Backflow * plant.LargestVaporFlow)
                return new(Outcome.VaporStopped, $"the vapor from {plant.Steady.Stages[j]} stops");
        }

        return null;
    }
}
