using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.Layered;

namespace ProcessSim.Reporting;

/// <summary>Sorts units into columns, so that all streams but recycles run to the right and few cross.</summary>
internal static class Layering
{
    // Sugiyama's method takes time that grows faster than the square of this.
    private const int MostStreams = 300;

    /// <summary>
    /// The columns from left to right. Marks the recycles, and gives each unit a first <see cref="DiagramUnit.Y"/>.
    /// </summary>
    public static List<List<DiagramUnit>> Columns(IReadOnlyList<DiagramUnit> units)
    {
        var order = FlowOrder(units);
        var links = units.SelectMany(unit => unit.Outlets).Where(stream => stream is { To: not null, IsRecycle: false }).ToList();
        var column = links.Count > 0 && links.Count + units.Count <= MostStreams ? Sugiyama(order, links) : LongestPath(order);
        return [.. order.GroupBy(unit => column[unit]).OrderBy(group => group.Key).Select(group => group.ToList())];
    }

    /// <summary>
    /// Walks downstream from the feeds, depth first. A stream back to a unit on the current path is a recycle; these need not
    /// be the streams that the solver tears. Without them, the order returned has every unit after its sources.
    /// </summary>
    private static List<DiagramUnit> FlowOrder(IReadOnlyList<DiagramUnit> units)
    {
        var isFinished = new Dictionary<DiagramUnit, bool>();
        var order = new List<DiagramUnit>();
        var path = new Stack<(DiagramUnit Unit, int Next)>();
        static double FreshFlow(DiagramStream inlet) => inlet.From is null ? 1e-9 + (inlet.Result.Stream?.Flow ?? 0) : 0;
        foreach (var root in units.OrderByDescending(unit => unit.Inlets.Sum(FreshFlow)))
        {
            if (isFinished.TryAdd(root, false))
                path.Push((root, 0));
            while (path.TryPop(out var step))
            {
                if (step.Next == step.Unit.Outlets.Count)
                {
                    isFinished[step.Unit] = true;
                    order.Add(step.Unit);
                    continue;
                }

                path.Push((step.Unit, step.Next + 1));
                var outlet = step.Unit.Outlets[step.Next];
                if (outlet.To is { } next && isFinished.TryAdd(next, false))
                    path.Push((next, 0));
                else
                    outlet.IsRecycle = outlet.To is not null && !isFinished[outlet.To];
            }
        }

        order.Reverse();
        return order;
    }

    private static Dictionary<DiagramUnit, int> Sugiyama(List<DiagramUnit> units, List<DiagramStream> links)
    {
        // The library lays out from the top down, with y upward: its x is our y.
        var graph = new GeometryGraph();
        var nodes = units.ToDictionary(unit => unit, unit =>
            new Microsoft.Msagl.Core.Layout.Node(CurveFactory.CreateRectangle(unit.Bounds.Height, 10, default(Point))));
        units.ForEach(unit => graph.Nodes.Add(nodes[unit]));
        links.ForEach(link => graph.Edges.Add(new Edge(nodes[link.From!], nodes[link.To!])));
        var settings = new SugiyamaLayoutSettings { NodeSeparation = 30 };
        settings.EdgeRoutingSettings.EdgeRoutingMode = EdgeRoutingMode.StraightLine;
        new LayeredLayout(graph, settings).Run();
        units.ForEach(unit => unit.Y = PipeRouter.Snap(nodes[unit].Center.X));
        return units.ToDictionary(unit => unit, unit => -(int)Math.Round(nodes[unit].Center.Y));
    }

    private static Dictionary<DiagramUnit, int> LongestPath(List<DiagramUnit> order)
    {
        var column = new Dictionary<DiagramUnit, int>();
        foreach (var unit in order)
        {
            var sources = unit.Inlets.Where(inlet => inlet is { From: not null, IsRecycle: false });
            column[unit] = sources.Max(inlet => (int?)column[inlet.From!] + 1) ?? 0;
        }

        return column;
    }
}
