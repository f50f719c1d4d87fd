using System.Collections;

namespace ProcessSim.Engine;

/// <summary>A list. A lone value is a list of one, and an address counts the items from 1.</summary>
internal sealed class ListShape(Type itemType, Shape item) : Shape
{
    public Shape Item { get; } = item;

    public override string Summary => $"{Item.Summary}, or a list of them";

    public override object? Read(Node node, Binder binder)
    {
        var nodes = node is ListNode list ? list.Items : [node];
        var values = Array.CreateInstance(itemType, nodes.Count);
        var complete = true;
        for (var i = 0; i < nodes.Count; i++)
        {
            if (binder.Read(Item, nodes[i]) is { } value)
                values.SetValue(value, i);
            else
                complete = false;
        }

        return complete ? values : null;
    }

    public override Target Find(object? current, string[] path, TargetScope scope)
    {
        var items = (current as IEnumerable)?.Cast<object?>().ToList() ?? [];
        var count = Math.Max(items.Count, 1);
        var isCounted = int.TryParse(path.FirstOrDefault(), out var position);
        if (isCounted ? position < 1 || position > count : count > 1)
            throw new SimulationException(ErrorCode.UnknownKey, $"it is a list of {count}",
                $"Add the item's position, from .1 to .{count}.");
        var index = isCounted ? position - 1 : 0;
        var inner = Item.Find(items.ElementAtOrDefault(index), isCounted ? path[1..] : path, scope);
        var original = Array.CreateInstance(itemType, count);
        for (var i = 0; i < items.Count; i++)
            original.SetValue(items[i], i);
        return inner with
        {
            Peek = list => list is IList all && index < all.Count ? inner.Peek(all[index]) : null,
            Edit = (list, number) =>
            {
                var copy = (Array)(list is Array { Length: > 0 } array ? array : original).Clone();
                copy.SetValue(inner.Edit(copy.GetValue(index), number), index);
                return copy;
            },
        };
    }
}
