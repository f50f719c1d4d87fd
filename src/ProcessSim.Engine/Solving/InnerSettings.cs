using System.Collections;
using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>
/// Makes a unit from the values that a plugin gives. They are spelt as a flowsheet would have them, and so pass the same checks.
/// </summary>
internal sealed class InnerSettings(RunContext outer, string name, string typeName)
{
    private const int DeepestNesting = 16;

    private static readonly SourceText NoSource = new("", "");

    /// <exception cref="SimulationException">The type is no unit, or a value does not fit it.</exception>
    public (Unit Unit, MaterialStream[] Feeds) Read(Dictionary<string, object?> values)
    {
        var type = FindType();
        List<MaterialStream> feeds = [];
        List<Range> ranges = [];
        foreach (var inlet in type.Inlets)
        {
            var start = feeds.Count;
            feeds.AddRange(Streams(inlet, values.GetValueOrDefault(inlet)));
            ranges.Add(start..feeds.Count);
        }

        var body = Mapping(values.Where(entry => !type.Inlets.Contains(entry.Key)), key => type.Settings.Named(key)?.Shape);
        var site = new Site(name, Scalar(name), body);
        var model = Bind(type, site);
        return (new Unit(site, type, model, Package: 0, [.. model.Outlets]) { InletRanges = [.. ranges] }, [.. feeds]);
    }

    private static SimulationException Fault(string message) => new(ErrorCode.UnitFault, message, PluginFaults.TellTheAuthor);

    private static ScalarNode Scalar(string text) => new(NoSource, 0, 0, text) { IsPlain = false };

    /// <summary>With an exponent, no reader takes its decimals for thousands.</summary>
    private static ScalarNode InSI(double value, Dimension dimension) =>
        Scalar(string.Create(CultureInfo.InvariantCulture, $"{value:e16} {dimension.UnitIn(UnitSystem.SI).Symbol}"));

    private static MapNode Mapping(IEnumerable<KeyValuePair<string, object?>> entries, Func<string, Shape?> shapeOf) => new(NoSource, 0, 0,
    [
        .. from entry in entries
           where entry.Value is not null
           select new MapEntry(Scalar(entry.Key), Spell(entry.Value!, shapeOf(entry.Key))),
    ]);

    private static ListNode List(IEnumerable items, Shape? shape) =>
        new(NoSource, 0, 0, [.. items.Cast<object>().Select(item => Spell(item, shape))]);

    private static Node Spell(object value, Shape? shape) => (value, shape) switch
    {
        (string text, _) => Scalar(text),
        (IEnumerable, EitherShape either) => Spell(value, either.Second),
        (_, EitherShape either) => Spell(value, either.First),
        (IDictionary or not IEnumerable, ListShape list) => Spell(value, list.Item),
        (IDictionary map, _) => Mapping(Entries(map), key => (shape as MapShape)?.Value ?? (shape as ObjectShape)?.Named(key)?.Shape),
        (IEnumerable items, _) => List(items, (shape as ListShape)?.Item),
        (FlowRate flow, _) => InSI(flow.Value, flow.IsMass ? Dimension.MassFlow : Dimension.MolarFlow),
        (Measurement measured, _) => InSI(measured.Value, measured.Dimension),
        (double or int, FlowShape) => InSI(Convert.ToDouble(value, null), Dimension.MolarFlow),
        (double or int, NumberShape number) => InSI(Convert.ToDouble(value, null), number.Dimension),
        _ => Scalar(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    private static IEnumerable<KeyValuePair<string, object?>> Entries(IDictionary map) =>
        map.Keys.Cast<object>().Select(key => KeyValuePair.Create($"{key}", map[key]));

    private PluginType FindType()
    {
        if (outer.Depth >= DeepestNesting)
        {
            throw new SimulationException(ErrorCode.Plugin, $"{outer.Unit.Type.Name} nests units more than {DeepestNesting} deep",
                $"If it hides a built-in type that it means to use, it must ask for ProcessSim.{PluginCatalog.ShortName(typeName)}.");
        }

        var type = outer.Plan.Services.Plugins.Get(typeName);
        return type.IsUnit ? type : throw Fault($"{type.Name} is not a unit");
    }

    private MaterialStream[] Streams(string inlet, object? value)
    {
        MaterialStream[] streams = value is MaterialStream one ? [one] : [.. value as IEnumerable<MaterialStream> ?? []];
        if (streams.Length == 0)
            throw Fault($"the inlet {Wording.Quote(inlet)} is given no stream");
        foreach (var stream in streams)
        {
            if (UnitChecks.Flaw(stream, outer.Properties, withEnthalpy: false) is { } flaw)
                throw Fault($"the inlet {Wording.Quote(inlet)} is given {flaw}");
        }

        return streams;
    }

    /// <summary>A value may be the user's, but a key is the plugin's own.</summary>
    private UnitModel Bind(PluginType type, Site site)
    {
        var binder = new Binder(new DiagnosticList(), outer.Plan.Document.Files, outer.Plan.Scope.Components, name);
        var model = (UnitModel)type.Create();
        if (type.Settings.Fill(model, site.Body, site.Key, binder))
            return model;
        var error = binder.Diagnostics.Errors[0].ToException();
        throw error.Code is ErrorCode.UnknownKey or ErrorCode.Specification
            ? new SimulationException(ErrorCode.UnitFault, error.Message, $"{error.Hint} {PluginFaults.TellTheAuthor}")
            : error;
    }
}
