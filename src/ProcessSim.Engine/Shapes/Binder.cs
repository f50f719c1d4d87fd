namespace ProcessSim.Engine;

/// <summary>Reads nodes into values for one part of a flowsheet, and collects every error on the way.</summary>
/// <param name="Diagnostics">Takes the errors.</param>
/// <param name="Files">The files that settings may name.</param>
/// <param name="Components">The components that settings may name.</param>
/// <param name="Where">The feed, unit or section being read.</param>
internal sealed record Binder(DiagnosticList Diagnostics, InputFiles Files, IComponentNames Components, string Where)
{
    /// <summary>Takes the formulas among the settings, which get stand-ins. If null, a formula can read no address.</summary>
    public List<ScalarNode>? Formulas { get; init; }

    /// <summary>The shape of one of the engine's own classes of settings.</summary>
    public static ObjectShape ShapeOf<T>() => Cache<T>.Shape;

    /// <summary>Reads one of the engine's own classes of settings. Null after an error.</summary>
    public T? Read<T>(Node node, Node? owner = null)
        where T : class
    {
        var instance = Activator.CreateInstance<T>();
        return Try(node, () => ShapeOf<T>().Fill(instance, node, owner ?? node, this) ? instance : null);
    }

    public object? Read(Shape shape, Node node) =>
        Try(node, () => node.IsFormula && shape is NumberShape or FlowShape or MeasurementShape
            ? ReadFormula(shape, (ScalarNode)node)
            : shape.Read(node, this));

    public object? Read(Shape shape, MapEntry entry)
    {
        if (!entry.Value.IsEmpty || shape is RawShape)
            return Read(shape, entry.Value);
        Error(ErrorCode.BadValue, $"{entry.Key.Shown} has no value", $"Write {shape.Summary}, or remove the key.", entry.Key);
        return null;
    }

    /// <summary>Runs a step, and reports its failure at a node.</summary>
    public T? Try<T>(Node node, Func<T?> step)
    {
        try
        {
            return step();
        }
        catch (SimulationException error)
        {
            Diagnostics.Add(error, Where, node.Location);
            return default;
        }
    }

    public void Error(ErrorCode code, string message, string? hint, Node node) => Diagnostics.Error(code, Where, message, hint, node);

    private object ReadFormula(Shape shape, ScalarNode node)
    {
        static Dimension? Refuse(string name) => throw Quantity.Bad($"a formula here cannot read {Wording.Quote(name)}",
            "Addresses can be read by the settings of feeds, units, costs, and property packages that fit no pair.");

        var formula = Methods.Formula.Compile(Formulas is null ? node.Text : "1", Refuse);
        var target = shape.Find(null, [], TargetScope.For(formula, Components));
        if (Formulas is not null)
        {
            Formulas.Add(node);
            return target.Edit(null, target.Number.Nearest(1));
        }

        formula.Require(target.Number.Dimension);
        return target.Edit(null, target.Number.Accept(formula.Explain([]) is { } fault ? throw fault : formula.Evaluate([])));
    }

    private static class Cache<T>
    {
        public static readonly ObjectShape Shape = new(typeof(T));
    }
}
