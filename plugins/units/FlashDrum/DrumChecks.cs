using ProcessSim.Methods;
using Fractions = System.Collections.Generic.IReadOnlyDictionary<ProcessSim.Sdk.Component, double>;

namespace ProcessSim.Units;

/// <summary>Checks that a drum has two specifications, that they are independent, and that the data for them exist.</summary>
internal static class DrumChecks
{
    private const string Choices = "Give two of pressure, temperature, duty, vapor_fraction, vapor_flow, liquid_flow, "
        + "vapor_composition and liquid_composition. An adiabatic drum has a pressure and duty: 0.";

    public static void Specifications(FlashDrum drum, PropertyModel properties, Findings findings)
    {
        var given = Given(drum);
        if (given.Count != 2)
        {
            var list = given.Count == 0 ? "none" : $"{given.Count}: {string.Join(", ", given)}";
            findings.Error(
                ErrorCode.Specification,
                $"a drum takes two specifications and this one has {list}",
                Choices,
                given.Count > 2 ? given[^1] : null);
        }
        else if (AreDependent(drum, properties.Components.Count))
        {
            findings.Error(ErrorCode.Specification, $"{given[0]} and {given[1]} fix the same thing", Choices, given[1]);
        }

        if (drum.Temperature is not null)
            Needs.Temperatures(properties, "temperature", findings);
        if (drum.Duty is not null)
            Needs.Enthalpies(properties, "duty", findings);
        if ((drum.VaporMassComposition ?? drum.LiquidMassComposition) is not null)
            Needs.MolarMasses(properties, findings);
    }

    public static List<string> Given(FlashDrum drum)
    {
        var given = new List<string>(2);
        One("pressure", drum.Pressure.HasValue);
        One("pressure_drop", drum.PressureDrop.HasValue);
        One("temperature", drum.Temperature.HasValue);
        One("duty", drum.Duty.HasValue);
        One("vapor_fraction", drum.VaporFraction.HasValue);
        One("vapor_flow", drum.VaporFlow.HasValue);
        One("liquid_flow", drum.LiquidFlow.HasValue);
        Each("vapor_composition", drum.VaporComposition);
        Each("liquid_composition", drum.LiquidComposition);
        Each("vapor_mass_composition", drum.VaporMassComposition);
        Each("liquid_mass_composition", drum.LiquidMassComposition);
        Each("vapor_recovery", drum.VaporRecovery);
        Each("liquid_recovery", drum.LiquidRecovery);
        return given;

        void One(string key, bool isGiven)
        {
            if (isGiven)
                given.Add(key);
        }

        void Each(string key, Fractions? values)
        {
            foreach (var component in values?.Keys ?? [])
                given.Add($"{key}.{component}");
        }
    }

    private static bool AreDependent(FlashDrum drum, int componentCount)
    {
        var amounts = (drum.VaporFraction is null ? 0 : 1) + (drum.VaporFlow is null ? 0 : 1) + (drum.LiquidFlow is null ? 0 : 1);
        return amounts == 2
            || drum is { Pressure: not null, PressureDrop: not null }
            || (drum is { VaporRecovery: { Count: 1 } up, LiquidRecovery: { } down } && down.ContainsKey(up.Keys.First()))
            || (componentCount == 2 && Count(drum.VaporComposition) + Count(drum.VaporMassComposition) == 2)
            || (componentCount == 2 && Count(drum.LiquidComposition) + Count(drum.LiquidMassComposition) == 2);
    }

    private static int Count(Fractions? values) => values?.Count ?? 0;
}
