namespace ProcessSim.Units.Control;

public sealed record ControlResults
{
    [Result("The steady state.", Inline = true)]
    public required RigorousResults Steady { get; init; }

    [Result("The component whose mole fractions the gains and the product deviations are of.")]
    public string? LightKey { get; init; }

    [Result("The steady gains of the light key's fractions, per unit of flow over feed flow.")]
    public SteadyGains? Gains { get; init; }

    [Result("Bristol's relative gain of the distillate's composition with the reflux, and the bottoms' with the boil-up.")]
    public double? RelativeGain { get; init; }

    [Result("The slowest mode, with reflux, boil-up, levels and pressure held.", Dimension.Time)]
    public double? TimeConstant { get; init; }

    [Result("The stage whose temperature moves most with the boil-up.")]
    public int? SensitiveStage { get; init; }

    [Result("The simulation in time.", Inline = true)]
    public ResponseResults? Response { get; init; }
}

public sealed class SteadyGains
{
    [Result("The light key in the distillate against the reflux, dxD/d(L/F).")]
    public double? DistillateToReflux { get; init; }

    [Result("The light key in the distillate against the boil-up, dxD/d(V/F).")]
    public double? DistillateToBoilup { get; init; }

    [Result("The light key in the bottoms against the reflux, dxB/d(L/F).")]
    public double? BottomsToReflux { get; init; }

    [Result("The light key in the bottoms against the boil-up, dxB/d(V/F).")]
    public double? BottomsToBoilup { get; init; }
}
