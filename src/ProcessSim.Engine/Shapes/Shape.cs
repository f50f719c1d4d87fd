using System.Reflection;

namespace ProcessSim.Engine;

/// <summary>A copy of a setting's value with one number in it changed.</summary>
internal delegate object Edit(object? current, double number);

/// <summary>The number that an address names inside a setting, and how to change it.</summary>
/// <param name="Number">Its dimension and range.</param>
/// <param name="Current">Its value now, if it has one.</param>
/// <param name="Edit">Changes it.</param>
internal sealed record Target(NumberShape Number, double? Current, Edit Edit)
{
    /// <summary>Reads it from any copy of the setting.</summary>
    public Func<object?, double?> Peek { get; init; } = value => value switch
    {
        double number => number,
        int count => count,
        FlowRate flow => flow.Value,
        FeedFlow flow => flow.Value,
        Measurement measurement => measurement.Value,
        _ => null,
    };
}

/// <summary>What an address is resolved against.</summary>
/// <param name="Components">The flowsheet's components.</param>
/// <param name="FlowDimension">Whether a flow is to be set by moles or by mass; null keeps what it has.</param>
internal sealed record TargetScope(IComponentNames Components, Dimension? FlowDimension)
{
    /// <summary>The scope for a setting that takes its dimension, where it has a choice, from that of its formula.</summary>
    public static TargetScope For(Methods.Formula formula, IComponentNames components) =>
        new(components, FlowBasis(formula.Dimension)) { AnyDimension = formula.Dimension };

    /// <summary>The kind of flow that has this dimension; molar for any other.</summary>
    public static Dimension FlowBasis(Dimension dimension) =>
        Dimensions.Of(dimension.Exponents()) is (Dimension.MassFlow or Dimension.VolumeFlow) and var basis ? basis : Dimension.MolarFlow;

    /// <summary>For a setting that takes any; null keeps what it has.</summary>
    public Dimension? AnyDimension { get; private init; }
}

/// <summary>The form that a setting's value takes, derived from its C# type. Binding, addresses and descriptions all use it.</summary>
internal abstract class Shape
{
    /// <summary>What to write, in a few words.</summary>
    public abstract string Summary { get; }

    /// <summary>Turns a node into a value. Faults inside it are reported to the binder, and then the result is null.</summary>
    /// <exception cref="SimulationException">The node itself is wrong.</exception>
    public abstract object? Read(Node node, Binder binder);

    /// <summary>Finds the number that the rest of an address names.</summary>
    /// <exception cref="SimulationException">It names none.</exception>
    public virtual Target Find(object? current, string[] path, TargetScope scope) =>
        throw Quantity.Bad($"it is {Summary}, not a number", "Name a setting that holds a number.");

    /// <exception cref="BadDeclarationException">A setting cannot have this type.</exception>
    public static Shape Of(Type type, SettingAttribute setting, string key, int depth)
    {
        if (depth > 16)
            throw new BadDeclarationException("it contains itself");
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(double) || type == typeof(int))
            return new NumberShape(setting, setting.Dimension, type == typeof(int), key.Contains("mass", StringComparison.Ordinal));
        if (type == typeof(FlowRate))
            return new FlowShape(setting);
        if (type == typeof(FeedFlow))
            return new FeedFlowShape(setting);
        if (type == typeof(Measurement))
            return new MeasurementShape(setting);
        if (type == typeof(Methods.ReactionEquation))
            return new EquationShape();
        if (type.IsEnum || type == typeof(bool))
            return new ChoiceShape(type);
        if (type == typeof(string))
            return new TextShape();
        if (type == typeof(Component))
            return new ComponentShape();
        if (type == typeof(InputTable) || type == typeof(InputFile))
            return new DataShape(isTable: type == typeof(InputTable), isFile: setting.FromFile || type == typeof(InputFile));
        if (type == typeof(Node))
            return new RawShape();

        Shape Argument(int i) => Of(type.GenericTypeArguments[i], setting, key, depth + 1);
        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        if (generic == typeof(IReadOnlyList<>))
            return new ListShape(type.GenericTypeArguments[0], Argument(0));
        if (generic == typeof(Either<,>))
            return new EitherShape(type, Argument(0), Argument(1));
        if (generic == typeof(IReadOnlyDictionary<,>) && MapShape.CanKey(type.GenericTypeArguments[0]))
            return new MapShape(type.GenericTypeArguments[0], type.GenericTypeArguments[1], Argument(1));
        if (type is { IsClass: true, IsAbstract: false } && type.GetConstructor(Type.EmptyTypes) is not null
            && type.GetProperties().Any(property => property.IsDefined(typeof(SettingAttribute))))
        {
            return new ObjectShape(type, depth + 1);
        }

        throw new BadDeclarationException($"a setting cannot be of type {type.Name}");
    }

    protected ScalarNode Scalar(Node node) => node is ScalarNode { IsEmpty: false } scalar ? scalar : throw Mismatch(node);

    protected SimulationException Mismatch(Node node) => Quantity.Bad($"expected {Summary}, but found {node.Shown}",
        node is ScalarNode scalar && scalar.Text.Contains(':') ? "Put a space after each colon." : $"Write {Summary} here.");

    protected static SimulationException NothingBelow(string[] path) =>
        new(ErrorCode.UnknownKey, $"a number has no part {Wording.Quote(path[0])}", "End the address before it.");
}

/// <summary>A plugin declares a setting or a result in a way that the engine cannot use.</summary>
internal sealed class BadDeclarationException(string message) : Exception(message);
