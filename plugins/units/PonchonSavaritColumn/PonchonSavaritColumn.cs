using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("A binary column by the Ponchon-Savarit method, with a heat balance on every stage.", Symbol = UnitSymbol.Column)]
public sealed class PonchonSavaritColumn : BinaryColumn<PonchonSavaritResults>
{
    [Setting(
        "Added to the package's liquid enthalpy: the value for an equimolar liquid, or a list of {x, enthalpy} points.",
        Dimension.MolarEnergy)]
    public Either<double, IReadOnlyList<MixingPoint>>? HeatOfMixing { get; init; }

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        if (!properties.HasEnthalpy)
        {
            findings.Error(
                ErrorCode.MissingData,
                "the Ponchon-Savarit method needs enthalpies, and the property package has none",
                "Give each component boiling_point, latent_heat, liquid_cp and vapor_cp, add hL and hV columns to a Tabulated "
                + "table, or give ConstantAlpha a latent_heat. McCabeThieleColumn needs no enthalpies.",
                "type");
        }

        if (HeatOfMixing?.Second is { } points
            && (points.Count == 0 || points.DistinctBy(point => point.X).Count() < points.Count))
            findings.Error(ErrorCode.BadValue, "the points must each have a different x", "Give at least one.", "heat_of_mixing");
    }

    public override PonchonSavaritResults Solve(UnitContext unit)
    {
        var mixing = HeatOfMixing is null ? null
            : new MixingCurve(HeatOfMixing.Second ?? [new() { X = 0.5, Enthalpy = HeatOfMixing.First }]);
        var column = SolveWithEnthalpies(unit, mixing is null ? null : mixing.At, out var poles);
        return new() { Column = column, DeltaTop = poles.Top, DeltaBottom = poles.Bottom };
    }
}
