using System.Text.Json.Nodes;
using static ProcessSim.Engine.Schemas;

namespace ProcessSim.Engine;

/// <summary>The JSON Schema of declared settings. It checks keys and forms, and leaves units of measure to the engine.</summary>
/// <param name="section">Gives the schema of a setting that the engine reads by hand, and null for any other.</param>
internal sealed class ShapeSchema(Func<Setting, JsonObject?> section)
{
    /// <summary>How a formula or a number starts, as in "-1,5 bar" or ".5".</summary>
    private const string Number = @"^(=|\s*[-+–−]?[.,]?[0-9])";

    /// <param name="shape">A class of settings.</param>
    /// <param name="blank">An instance of it, for the defaults.</param>
    /// <param name="otherKeys">Keys beside the settings.</param>
    /// <param name="required">Those of them that must be given.</param>
    public JsonObject Of(ObjectShape shape, object blank, JsonObject? otherKeys = null, params string[] required)
    {
        var properties = otherKeys ?? [];
        foreach (var setting in shape.Settings)
        {
            var special = section(setting);
            properties[setting.Key] = (special ?? Of(setting.Shape))
                .Described(special is null ? KeyDescription.Of(setting, blank).ToString() : setting.Description);
        }

        // A fit stands in for a pair's numbers.
        var needed = shape.Settings.Where(setting => setting.IsRequired && !(setting.Shape is NumberShape && PairList.IsPair(shape)));
        return Keys(properties, required.Concat(needed.Select(setting => setting.Key)));
    }

    public JsonObject Of<T>() => Of(Binder.ShapeOf<T>());

    private static JsonObject Quantity() => Type("string").With("pattern", Number);

    private static JsonObject Of(NumberShape shape)
    {
        if (shape.Dimension is not (Dimension.None or Dimension.Fraction))
            return shape.Allows(0) ? QuantityOrZero() : Quantity();
        var schema = Type(shape.IsInteger ? "integer" : "number", "string").With("pattern", Number);
        if (double.IsFinite(shape.Low))
            schema[shape.ExcludesLow ? "exclusiveMinimum" : "minimum"] = shape.Low;
        if (double.IsFinite(shape.High))
            schema[shape.ExcludesHigh ? "exclusiveMaximum" : "maximum"] = shape.High;
        return schema;
    }

    /// <summary>Only a zero may go without its unit.</summary>
    private static JsonObject QuantityOrZero() => AnyOf(Quantity(), new JsonObject { ["const"] = 0 });

    private JsonObject FitKey() => new()
    {
        [PairList.FitKey] = OneOrList(AnyOf(Of<FitSettings>(), Type("string")))
            .Described("Measurements to fit the numbers that are left out to, under an activity model."),
    };

    private JsonObject Of(Shape shape) => shape switch
    {
        NumberShape number => Of(number),
        FlowShape => QuantityOrZero(),
        ChoiceShape { IsBoolean: true } =>
            AnyOf(Type("boolean"), Type("string").With("pattern", AnyCase(["true", "false", "yes", "no", "on", "off"]))),
        ChoiceShape choice => Words(choice.Choices, ignored: "_' -"),
        EitherShape either => AnyOf(Of(either.First), Of(either.Second)),
        ListShape list => OneOrList(Of(list.Item)),
        MapShape map => Map(Of(map.Value)),
        ObjectShape group => Of(group, Activator.CreateInstance(group.Type)!, PairList.IsPair(group) ? FitKey() : null),
        RawShape => [],
        _ => Type("string", "number", "boolean"),
    };
}
