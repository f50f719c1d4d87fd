namespace ProcessSim.Engine;

/// <summary>A state's one liquid, as a list of its liquids.</summary>
internal static class OneLiquid
{
    extension(EquilibriumState state)
    {
        public int LiquidCount => state.LiquidFraction > 0 ? 1 : 0;

        public Part[] Liquids => state.LiquidFraction > 0 ? [new(state.LiquidFraction, state.Liquid)] : [];

        public double? Density => 1 / (
            (state.LiquidFraction > 0 ? state.LiquidFraction / state.Model.Density(Phase.Liquid, state.Temperature, state.Pressure, state.X) : 0)
            + (state.VaporFraction > 0 ? state.VaporFraction / state.Model.Density(Phase.Vapor, state.Temperature, state.Pressure, state.Y) : 0));
    }

    public sealed record Part(double Fraction, EquilibriumState State);
}
