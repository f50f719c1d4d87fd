using UnitsNet;
using UnitsNet.Units;
using Quantity = ProcessSim.Engine.Quantity;

namespace ProcessSim.Tests.Quantities;

/// <summary>Our table of units against UnitsNet's.</summary>
public class UnitTableTests
{
    private const double N = 37.5;

    public static TheoryData<string, Dimension, double> Units
    {
        get
        {
            TheoryData<string, Dimension, double> data = [];
            void Add(Dimension dimension, double si, string spellings) =>
                Array.ForEach(spellings.Split('|'), unit => data.Add(unit, dimension, si));

            Add(Dimension.Temperature, Temperature.FromDegreesCelsius(N).Kelvins, "°C|ºC|C|degC|DEGC|deg C|℃");
            Add(Dimension.Temperature, Temperature.FromDegreesFahrenheit(N).Kelvins, "°F|F|degF");
            Add(Dimension.Temperature, Temperature.FromDegreesRankine(N).Kelvins, "R|°R");
            Add(Dimension.TemperatureDifference, TemperatureDelta.FromDegreesFahrenheit(N).Kelvins, "degF");
            Add(Dimension.Pressure, Pressure.FromPoundsForcePerSquareInch(N).Pascals, "psi|psia|PSIA");
            Add(Dimension.Pressure, Pressure.FromPoundsForcePerSquareInch(N).Pascals + 101325, "psig");
            Add(Dimension.Pressure, Pressure.FromBars(N).Pascals + 101325, "barg|bar(g)|bar g");
            Add(Dimension.Pressure, Pressure.FromAtmospheres(N).Pascals, "atm|ATM");
            Add(Dimension.Pressure, Pressure.FromTorrs(N).Pascals, "Torr|torr");
            Add(Dimension.Pressure, Pressure.FromMillimetersOfMercury(N).Pascals, "mmHg|mm Hg|mmhg");
            Add(Dimension.Pressure, Pressure.FromKilogramsForcePerSquareCentimeter(N).Pascals, "kg/cm2|kg/cm²|kgf/cm^2");
            Add(Dimension.Pressure, Pressure.FromMegapascals(N).Pascals, "MPa");
            Add(Dimension.Pressure, Pressure.FromKilopascals(N).Pascals, "kPa|kpa|KPA");
            Add(Dimension.MolarFlow, MolarFlow.FromKilomolesPerHour(N).MolesPerSecond, "kmol/h|kmol/hr|kgmol/h|KMOL/H|kmol h-1");
            Add(Dimension.MolarFlow, MolarFlow.FromPoundMolesPerHour(N).MolesPerSecond, "lbmol/h|lb-mol/hr");
            Add(Dimension.MassFlow, MassFlow.FromTonnesPerHour(N).KilogramsPerSecond, "t/h");
            Add(Dimension.MassFlow, MassFlow.FromPoundsPerHour(N).KilogramsPerSecond, "lb/h");
            Add(Dimension.VolumeFlow, VolumeFlow.FromUsGallonsPerMinute(N).CubicMetersPerSecond, "gal/min");
            Add(Dimension.Power, Energy.FromKilocalories(N).Joules / 3600, "kcal/h");
            Add(Dimension.Power, (double)Power.FromBritishThermalUnitsPerHour(N).Watts, "Btu/h|BTU/hr");
            Add(Dimension.Power, (double)Power.FromMegabritishThermalUnitsPerHour(N).Watts, "MMBtu/h");
            Add(Dimension.Power, (double)Power.FromMegawatts(N).Watts, "MW");
            Add(Dimension.Power, (double)Power.FromMilliwatts(N).Watts, "mW");
            Add(Dimension.Power, (double)Power.From(N, PowerUnit.MechanicalHorsepower).Watts, "hp");
            Add(Dimension.MolarEnergy, MolarEnergy.FromKilojoulesPerMole(N).JoulesPerMole, "kJ/mol|MJ/kmol");
            Add(Dimension.MolarHeatCapacity, N, "kJ/(kmol·K)|kJ/kmol K|J/mol/K|kJ/kmol.°C|J mol⁻¹ K⁻¹");
            Add(Dimension.Density, Density.FromPoundsPerCubicFoot(N).KilogramsPerCubicMeter, "lb/ft3|lb/ft³");
            Add(Dimension.Viscosity, DynamicViscosity.FromCentipoise(N).PascalSeconds, "cP|mPa·s");
            Add(Dimension.Length, Length.FromInches(N).Meters, "in");
            Add(Dimension.VolumeFlow, VolumeFlow.FromUsGallonsPerMinute(N).CubicMetersPerSecond, "gpm|GPM");
            Add(Dimension.VolumeFlow, VolumeFlow.FromOilBarrelsPerDay(N).CubicMetersPerSecond, "bbl/d|bpd");
            Add(Dimension.Power, N * 1000, "kWh/h");
            Add(Dimension.MoneyFlow, N / Duration.FromJulianYears(1).Seconds, "USD/yr|$/year");

            // A kilomole of ideal gas takes 22.414 m³ at 0 °C and 23.645 m³ at 15 °C, and a pound mole 379.48 ft³ at 60 °F.
            Add(Dimension.MolarFlow, N / 22.414 / 3.6, "Nm3/h|Nm³/h|nm^3/hr");
            Add(Dimension.MolarFlow, N / 23.645 / 3.6, "Sm3/h");
            Add(Dimension.MolarFlow, MolarFlow.FromPoundMolesPerHour(N * 60 / 379.48).MolesPerSecond, "scfm|SCFM|scf/min");
            Add(Dimension.MolarFlow, MolarFlow.FromPoundMolesPerHour(N * 1e6 / 24 / 379.48).MolesPerSecond, "MMscfd|MMSCF/d");
            Add(Dimension.Fraction, Ratio.FromPercent(N).DecimalFractions, "%|mol %");
            Add(Dimension.Fraction, Ratio.FromPartsPerMillion(N).DecimalFractions, "ppm");
            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Units))]
    public void Reads_a_unit_with_or_without_a_space(string unit, Dimension dimension, double si)
    {
        // UnitsNet rounds some factors, such as the horsepower's, to six digits.
        Assert.Equal(1, Quantity.Parse($"37.5 {unit}", dimension).Value / si, 2e-5);
        Assert.Equal(Quantity.Parse($"37.5 {unit}", dimension).Value, Quantity.Parse($"37.5{unit}", dimension).Value);
    }

    [Fact]
    public void Reads_every_unit_that_reports_show()
    {
        foreach (var dimension in Enum.GetValues<Dimension>())
        {
            foreach (var unit in Enum.GetValues<Sdk.UnitSystem>().Select(system => dimension.UnitIn(system)))
                Assert.Equal(1, Quantity.Parse($"37.5 {unit.Symbol}", dimension).Value / unit.ToSI(N), 1e-12);
        }
    }
}
