using CsCheck;
using ProcessSim.Methods;
using ProcessSim.Tests.Binary;

namespace ProcessSim.Tests.Hydraulics;

public class CorrelationTests
{
    private static readonly Load AirAndWater = new(0, 0, 999, 1.2, 0.072) { LiquidViscosity = 1e-3, VaporViscosity = 1.8e-5 };

    /// <summary>The values are those of fluids.Robbins, from mass fluxes in kg/(m² s) and a packing factor in 1/ft.</summary>
    [Theory]
    [InlineData(12.2, 2.03, 1000, 1.1853, 1e-3, 24, 309.8312296719051)]
    [InlineData(1, 1.2, 800, 0.35, 4e-4, 21, 180.5846245542857)]
    [InlineData(8, 5, 550, 12, 1.5e-4, 40, 370.5075943838155)]
    public void Robbins_agrees_with_fluids(
        double liquid, double vapor, double liquidDensity, double vaporDensity, double viscosity, double factor, double expected)
    {
        var load = new Load(liquid, vapor, liquidDensity, vaporDensity, 0.02) { LiquidViscosity = viscosity };
        Robbins.PressureDrop(factor / 0.3048, new(load, load.LiquidVolume, load.VaporVolume)).IsNear(expected, 1e-9);
    }

    /// <summary>Perry's packing factors are 183 and 89 per metre for these Pall rings, and 66 for Mellapak 250Y.</summary>
    [Theory]
    [InlineData("pall-ring-25", 183)]
    [InlineData("pall-ring-50", 89)]
    [InlineData("mellapak-250y", 66)]
    public void The_two_packing_models_agree(string name, double factor)
    {
        var packing = PackingCatalog.Of(new() { Kind = InternalsKind.Packing, Packing = new(name) })!;
        var byFactor = new PackedBed(new() { Area = packing.Area, Voidage = packing.Voidage, PackingFactor = factor }, 1, 1);
        var (byConstants, load) = (new PackedBed(packing, 1, 1), AirAndWater with { LiquidMass = 2.5, VaporMass = 1.2 });

        byConstants.Limits[0].Fraction(load).IsNear(byFactor.Limits[0].Fraction(load), 0.2);
        byConstants.PressureDrop(load).IsNear(byFactor.PressureDrop(load), 0.4);
    }

    /// <summary>At 25 °C and 1 atm, benzene in air is 0.096 cm²/s, water in air 0.26 cm²/s, and ethanol in water 1.24e-9 m²/s.</summary>
    [Fact]
    public void Diffusivities_are_near_the_handbook_values()
    {
        var flash = Sim.Flash("components: [water, nitrogen, ethanol, benzene]\nproperties: {type: AntoineRaoult}");
        var (components, water) = (flash.Model.Components, flash.AtTP([1, 0, 0, 0], 298.15, 101325));
        Diffusivity.OfPair(components[3], components[1], 298.15, 101325).IsNear(0.096e-4, 0.1);

        // The method has no term for polar molecules.
        Diffusivity.OfPair(components[0], components[1], 298.15, 101325).IsNear(0.26e-4, 0.2);
        Diffusivity.InLiquid(components[2], water, 0.89e-3).IsNear(1.24e-9, 0.25);
    }

    /// <summary>The values are CoolProp's.</summary>
    [Theory]
    [InlineData("methane", 300, 1e5, 11.25e-6)]
    [InlineData("methane", 300, 1e7, 13.81e-6)]
    [InlineData("benzene", 400, 1e5, 10.06e-6)]
    public void A_vapors_viscosity_is_near_the_reference(string name, double t, double p, double expected) =>
        Sim.Flash($"components: [{name}]\nproperties: {{type: PengRobinson}}").Model
            .VaporViscosity(t, p, [1])!.Value.IsNear(expected, 0.05);

    [Fact]
    public void Every_limit_rises_with_the_throughput_and_every_figure_is_finite()
    {
        var loads = Gen.Select(Gen.Double[-2.5, 0.3], Gen.Double[-2, 2], Gen.Double[-4, -1.5], Gen.Double[-0.5, 1]);
        foreach (var (flowParameter, density, viscosity, diameter) in loads.Take(25, seed: 19))
        {
            var load = AirAndWater with { VaporMass = 1, VaporDensity = Math.Pow(10, density), LiquidViscosity = Math.Pow(10, viscosity) };
            load = load with { LiquidMass = Math.Pow(10, flowParameter) * Math.Sqrt(load.LiquidDensity / load.VaporDensity) };
            foreach (var contactor in AllKinds(Math.Pow(10, diameter)))
            {
                foreach (var limit in contactor.Limits.Where(limit => limit.Kind != LimitKind.Guide))
                    limit.Fraction(load.Times(2)).IsNear(2 * limit.Fraction(load), 1e-6);
                Assert.All(contactor.Figures(load), figure => Assert.True(double.IsFinite(figure.Value!.Value), figure.Name));
            }
        }
    }

    private static IEnumerable<Contactor> AllKinds(double diameter) =>
    [
        new Tray(new(new() { Kind = InternalsKind.Sieve }, 0.6, 0.12, 1, diameter), 1),
        new Tray(new(new() { Kind = InternalsKind.Valve }, 0.6, 0.2, 3, diameter), 0.8),
        .. PackingCatalog.Names.Select(name => PackingCatalog.Of(new() { Kind = InternalsKind.Packing, Packing = new(name) })!)
            .Select(packing => new PackedBed(packing, diameter, 1)),
    ];
}
