using ProcessSim.Methods;

namespace ProcessSim.Tests.Plugins;

internal sealed record Figure([property: Result("A number.", Unit = "kg/(m2 h)")] double? Value);

[Plugin("Finds the temperature at which a drum inside it boils off a share of the feed.")]
internal sealed class SearchingDrum : UnitOperation<Figure>
{
    [Setting("The share.", Dimension.Fraction)]
    public required double Share { get; init; }

    [Setting("The key by which the drum is given its temperature.")]
    public string Key { get; init; } = "temperature";

    public override IReadOnlyList<string> Outlets => ["vapor", "liquid"];

    public override Figure Solve(UnitContext unit)
    {
        InnerUnit Drum(double t) => unit.SolveInner("drum", "FlashDrum", new() { ["feed"] = unit.Feed, ["pressure"] = 1e5, [Key] = t });

        var drum = Drum(Roots.Find(t => Drum(t).Number("vapor_fraction")!.Value - Share, 300, 450));
        (unit.Outlets[0], unit.Outlets[1]) = (drum.Outlet("vapor"), drum.Outlet("liquid"));
        return new(drum.Number("duty"));
    }
}

[Plugin("A preheater and a column in one.")]
internal sealed class PackagedColumn : UnitOperation<Figure>
{
    [Setting("The reflux ratio.")]
    public required double Reflux { get; init; }

    public override IReadOnlyList<string> Outlets => ["top", "bottom"];

    public override Figure Solve(UnitContext unit)
    {
        var heater = unit.SolveInner("preheater", "Heater", new() { ["feed"] = unit.Feed, ["vapor_fraction"] = 0, ["pressure"] = "2 bar" });
        var column = unit.SolveInner("column", "McCabeThieleColumn", new()
        {
            ["feed"] = heater.Outlet("out"),
            ["distillate_composition"] = new Dictionary<Component, double> { [unit.Components[0]] = 0.95 },
            ["bottoms_composition"] = new Dictionary<string, double> { ["benzene"] = 0.05 },
            ["reflux_ratio"] = Reflux,
            ["reflux_factor"] = null,
        });
        (unit.Outlets[0], unit.Outlets[1]) = (column.Outlet("distillate"), column.Outlet("bottoms"));
        return new(column.Number("stages"));
    }
}

[Plugin("Reports a setting times its components' own data.")]
internal sealed class Weigher : UnitOperation<Figure>
{
    private const string Flux = "kg/(m2 h)";

    [Setting("A flux.", Unit = Flux)]
    public double MembraneFlux { get; init; }

    [Setting("Anything.")]
    public Measurement? Factor { get; init; }

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        if (properties.Components[0].Data.Number("flux", Dimensions.Of(Flux)) is null)
            findings.Missing(properties.Components[0], "flux", "data: {flux: ...}");
    }

    public override Figure Solve(UnitContext unit)
    {
        unit.Outlets[0] = unit.Feed;
        var data = unit.Components[0].Data;
        return new((MembraneFlux + data.Number("FLUX", Dimensions.Of(Flux))) * (Factor?.Value ?? 1) * (data.Numbers("series")?.Sum() ?? 1));
    }
}

[Plugin("Goes on after it has found a mistake.")]
internal sealed class Stumbling : UnitOperation
{
    [Setting("A size.", Dimension.Area)]
    public required double Area { get; init; }

    [Setting("Two numbers.")]
    public IReadOnlyList<double> Ends { get; init; } = [0, 1];

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        if (Ends.Count != 2)
            findings.Error(ErrorCode.BadValue, "there must be two ends", "Give two.", "ends");
        if (Ends[1] < Ends[0])
            findings.Error(ErrorCode.BadValue, "the ends are reversed", "Swap them.", "ends");
    }

    public override void Solve(UnitContext unit) => unit.Outlets[0] = unit.Feed;
}

[Plugin("Declares a unit of measure that does not exist.")]
internal sealed class Misdeclared : UnitOperation
{
    [Setting("A size.", Unit = "furlong")]
    public double Size { get; init; }

    public override void Solve(UnitContext unit) => unit.Outlets[0] = unit.Feed;
}

[Plugin("Turns its first component into its second, mole for mole.")]
internal sealed class Alchemist : UnitOperation
{
    public override void Solve(UnitContext unit)
    {
        unit.Outlets[0] = unit.StreamOf([0, unit.Feed.Flow]);
        unit.AddReaction([-unit.Feed.Flow, unit.Feed.Flow]);
        unit.AddBalancingHeat();
    }
}
