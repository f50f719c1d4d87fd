namespace ProcessSim.Units;

/// <summary>Declares an extractor as a shell with sieve trays.</summary>
internal static class ExtractionEquipment
{
    private const double TraySpacing = 0.3;

    public static void Declare(UnitContext unit, double activeHeight, double? diameter, double? height)
    {
        if (diameter is null || height is null)
        {
            unit.AddEquipment(new UnsizedItem("shell", "the liquids' densities are unknown"));
            return;
        }

        unit.AddEquipment(new VesselItem("shell", diameter.Value, height.Value, unit.Outlets[0].Pressure));
        unit.AddEquipment(new TrayItem("trays", diameter.Value, (int)Math.Ceiling(activeHeight / TraySpacing)));
    }
}
