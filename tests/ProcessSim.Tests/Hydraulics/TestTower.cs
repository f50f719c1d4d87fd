using ProcessSim.Methods;

namespace ProcessSim.Tests.Hydraulics;

/// <summary>An equimolar binary at total reflux, as a test tower runs it.</summary>
internal sealed class TestTower(string light, string heavy, double pressure, Contactor contactor)
{
    private readonly EquilibriumState boiling =
        Sim.Flash($"components: [{light}, {heavy}]\nproperties: {{type: PengRobinson}}").BubblePoint([0.5, 0.5], pressure);

    public double VaporDensity => At(1).Load.VaporDensity;

    /// <summary>The F factor over the empty tower at which it floods.</summary>
    public double FloodPoint => contactor.Limits.Where(limit => limit.Kind == LimitKind.Flood).Min(limit => 1 / limit.Fraction(At(1).Load));

    public double LowestPoint =>
        contactor.Limits.Where(limit => limit.Kind == LimitKind.Lower).Max(limit => 1 / limit.Fraction(At(1).Load));

    /// <summary>Fractionation Research's tower of 1.2 m with sieve trays, as Yanagi and Sakata ran it.</summary>
    public static TestTower OfSieveTrays(double pressure, double holeArea)
    {
        const double Diameter = 1.22, Downcomer = 0.14 / (Math.PI / 4 * Diameter * Diameter);
        ColumnInternals trays = new() { Kind = InternalsKind.Sieve, HoleArea = holeArea, WeirHeight = 0.0508, WeirLength = 0.94 };
        return new("cyclohexane", "n-heptane", pressure, new Tray(new(trays, 0.61, Downcomer, 1, Diameter), 1));
    }

    /// <summary>The same tower with gauze. Its packing factor is not on record, and is taken as that of the built-in gauze.</summary>
    public static TestTower OfGauze(double pressure)
    {
        PackingConstants gauze = new() { Form = PackingForm.Gauze, Area = 478, Voidage = 0.92, PackingFactor = 69 };
        return new("p-xylene", "o-xylene", pressure, new PackedBed(gauze, 1.22, 1));
    }

    /// <summary>Over one tray or one metre, at an F factor.</summary>
    public double PressureDrop(double factor) => contactor.PressureDrop(At(factor).Load);

    /// <summary>Of one tray or one metre, at an F factor.</summary>
    public double Stages(double factor) => contactor.Stages(At(factor).Load, At(factor).Diffusion);

    private (Load Load, Diffusion Diffusion) At(double factor)
    {
        var (model, flows) = (boiling.Model, new StageFlows(1, new(1, boiling), 1));
        var load = Load.Of(flows)!.Value.WithViscosities(boiling);
        var mass = factor * contactor.Area * Math.Sqrt(load.VaporDensity);
        var diffusion = Diffusion.Of(flows, load, model.Components[0], model.Components[1])!.Value;
        return (load with { LiquidMass = mass, VaporMass = mass }, diffusion);
    }
}
