namespace ProcessSim.Engine;

/// <summary>An <see cref="Either{TFirst, TSecond}"/>: the second shape if the input has its form, else the first.</summary>
internal sealed class EitherShape(Type type, Shape first, Shape second) : Shape
{
    public Shape First { get; } = first;

    public Shape Second { get; } = second;

    public override string Summary => $"{First.Summary}, or {Second.Summary}";

    public override object? Read(Node node, Binder binder)
    {
        var isSecond = node is ScalarNode scalar ? (Second as ChoiceShape)?.Match(scalar.Text) is not null : Second is not ChoiceShape;
        if (!isSecond && First is NumberShape && node is ScalarNode word && NumberText.Measure(word.Text) == 0 && !word.IsFormula)
            throw Mismatch(node);
        var value = binder.Read(isSecond ? Second : First, node);
        return value is null ? null : type.GetConstructor([type.GenericTypeArguments[isSecond ? 1 : 0]])!.Invoke([value]);
    }

    public override Target Find(object? current, string[] path, TargetScope scope)
    {
        var side = Accessors.Side(type, isFirst: path.Length == 0);
        var inner = (path.Length == 0 ? First : Second).Find(side.Unwrap(current), path, scope);
        return inner with
        {
            Edit = (either, number) => side.Wrap(inner.Edit(side.Unwrap(either), number)),
            Peek = either => inner.Peek(side.Unwrap(either)),
        };
    }
}
