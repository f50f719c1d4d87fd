using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using static ProcessSim.Engine.Schemas;

namespace ProcessSim.Engine;

/// <summary>The JSON Schema of a flowsheet, from the declarations of the engine's sections and of the plugins.</summary>
internal sealed class FlowsheetSchema
{
    private readonly ShapeSchema shapes;

    private FlowsheetSchema() => shapes = new ShapeSchema(Section);

    public static void Write(IReadOnlyList<PluginType> types, Stream output)
    {
        var options =
            new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(output, options))
            new FlowsheetSchema().Build(types).WriteTo(writer);
        output.WriteByte((byte)'\n');
    }

    private static string Definition(PluginType type) => $"type.{type.UniqueName}";

    private static JsonObject Name() => Type("string", "number", "boolean");

    private static JsonObject TypeNames(IReadOnlyCollection<PluginType> types) => AnyOf(
    [
        .. types.Select(type => new JsonObject { ["const"] = type.UniqueName }.Described(type.Attribute.Description)),
        Type("string").With("pattern", AnyCase(types.SelectMany(type => type.Spellings))),
    ]);

    /// <summary>A mapping whose <c>type</c> decides its other keys.</summary>
    private static JsonObject Typed(IReadOnlyCollection<PluginType> types)
    {
        static JsonNode Case(PluginType type) => new JsonObject
        {
            ["if"] = new JsonObject
            {
                ["properties"] = new JsonObject { ["type"] = Type("string").With("pattern", AnyCase(type.Spellings)) },
                ["required"] = Texts(["type"]),
            },
            ["then"] = Reference(Definition(type)),
        };

        return Type("object").With("properties", new JsonObject { ["type"] = TypeNames(types) })
            .With("allOf", new JsonArray([Has("type"), .. types.Select(Case)]));
    }

    /// <summary>With no <c>type</c> the section has the keys of the built-in cost model.</summary>
    private static JsonObject Costs(IReadOnlyCollection<PluginType> types) => new()
    {
        ["if"] = Has("type"),
        ["then"] = Typed(types),
        ["else"] = types.FirstOrDefault(type => type.File.IsBuiltIn) is { } usual ? Reference(Definition(usual)) : Type("object"),
    };

    private static JsonObject Expect()
    {
        static JsonObject CodeList(IEnumerable<string> codes) => OneOrList(Words([.. codes]));

        return Type("object").With("properties", new JsonObject
        {
            ["error"] = CodeList(Enum.GetValues<ErrorCode>().Select(code => code.Text()))
                .Described("The error that it must fail with."),
            ["warnings"] = CodeList(Enum.GetValues<WarningCode>().Select(code => code.Text()))
                .Described("Warnings that it must raise."),
        });
    }

    private JsonObject Build(IReadOnlyList<PluginType> types)
    {
        List<PluginType> packages = [.. types.Where(type => type.IsPackage)];
        var definitions = new JsonObject
        {
            ["component"] = AnyOf(Name().With("examples", Texts(BuiltInDatabank.Entries.Select(entry => entry.Name))),
                shapes.Of<ComponentSettings>()),
            ["feed"] = shapes.Of<FeedSettings>(),

            // A package with no settings may be written as its type alone.
            ["package"] = AnyOf(Typed(packages), TypeNames(packages)),
            ["unit"] = Typed([.. types.Where(type => type.IsUnit)]),
        };
        definitions["costs"] = Costs([.. types.Where(type => type.IsCostModel)]);
        foreach (var type in types)
            definitions[Definition(type)] = Settings(type);

        var root = shapes.Of<Sections>();
        root["patternProperties"]!["^[Xx]-"] = true;
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "ProcessSim flowsheet");
        return root.With("definitions", definitions);
    }

    private JsonObject Settings(PluginType type)
    {
        var others = new JsonObject { ["type"] = Type("string").Described(type.Attribute.Description) };
        foreach (var inlet in type.Inlets)
            others[inlet] = OneOrList(Name()).Described("What enters here: a feed, UNIT.OUTLET, or a list of them.");
        if (type.IsUnit)
            others["properties"] = Reference("package").Described("A property package for this unit alone.");
        foreach (var setting in ActivityParts.OfferedTo(type))
            others[setting.Key] = shapes.Of<ActivityParts>()["properties"]![setting.Key]!.DeepClone();
        return shapes.Of(type.Settings, type.Create(), others, [.. type.Inlets]);
    }

    /// <summary>The settings that the engine declares as bare nodes and reads later.</summary>
    private JsonObject? Section(Setting setting) => setting.Property.Name switch
    {
        _ when setting.Property.Module != typeof(Sections).Module => null,
        nameof(Sections.Databanks) => OrEmpty(OneOrList(Type("string"))),
        nameof(Sections.Components) => OneOrList(Reference("component")),
        nameof(Sections.Properties) => Reference("package"),
        nameof(Sections.Values) => OrEmpty(Map(Type("string", "number"))),
        nameof(Sections.Feeds) => OrEmpty(Map(Reference("feed"))),
        nameof(Sections.Units) when setting.Shape is RawShape => OrEmpty(Map(Reference("unit"))),
        nameof(Sections.Streams) when setting.Shape is RawShape => OrEmpty(Map(Name())),
        nameof(Sections.Report) when setting.Shape is RawShape => OrEmpty(shapes.Of<ReportSettings>()),
        nameof(Sections.Recycles) => OrEmpty(shapes.Of<RecycleSettings>()),
        nameof(RecycleSettings.Guesses) => OrEmpty(Map(AnyOf(Reference("feed"), Type("string", "number")))),
        nameof(Sections.Adjust) => OrEmpty(OneOrList(shapes.Of<AdjustSettings>())),
        nameof(Sections.Optimize) => OrEmpty(shapes.Of<OptimizeSettings>()),
        nameof(Sections.HeatLinks) => OrEmpty(OneOrList(shapes.Of<HeatLinkSettings>())),
        nameof(Sections.Costs) => OrEmpty(Reference("costs")),
        nameof(Sections.Expect) => OrEmpty(Expect()),
        nameof(Sections.Uncertainty) => shapes.Of<UncertaintySettings>(),
        nameof(Sections.Sweep) => OrEmpty(shapes.Of<SweepSettings>()),
        nameof(SweepSettings.Vary) when setting.Shape is MapShape { Value: RawShape } =>
            Map(AnyOf(shapes.Of<AxisSettings>(), OneOrList(Name()))),
        _ => null,
    };
}
