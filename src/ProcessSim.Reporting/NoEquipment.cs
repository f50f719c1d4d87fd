namespace ProcessSim.Reporting;

/// <summary>A result that lists no equipment.</summary>
internal static class NoEquipment
{
    extension(FlowsheetResult result)
    {
        public IReadOnlyList<EquipmentResult> Equipment => [.. result.Units.SelectMany(u => u.Equipment, (u, item) => new EquipmentResult(u.Name, item, new(null)))];

        public IReadOnlyList<UtilityResult> Utilities => [];

        public IReadOnlyList<HeatLinkResult> HeatLinks => [];
    }
}
