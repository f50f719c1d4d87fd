using System.Collections.Concurrent;
using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>A subgroup of modified UNIFAC: its main group's number, and its volume and area.</summary>
internal sealed record Subgroup(int MainGroup, double Volume, double Area);

/// <summary>The interactions between the main groups of modified UNIFAC (Dortmund). A table is read when it is first used.</summary>
internal sealed class UnifacTable(string resource)
{
    private static readonly Lazy<EmbeddedTable> Subgroups = new(() => EmbeddedTable.Of(typeof(UnifacTable), "unifac-groups.csv"));

    private readonly Lazy<EmbeddedTable> rows = new(() => EmbeddedTable.Of(typeof(UnifacTable), resource));
    private readonly ConcurrentDictionary<int, double[]?> found = new();

    /// <summary>The published table of 2016, by Gmehling and others.</summary>
    public static UnifacTable Published { get; } = new("unifac-2016.csv");

    /// <summary>Modified UNIFAC 2.0 of Hayer, Hasse and Jirasek (2025), which has every pair of groups.</summary>
    public static UnifacTable Completed { get; } = new("unifac-completed.csv");

    public static Subgroup? FindSubgroup(string name) =>
        Subgroups.Value.Find(name.ToUpperInvariant())?.NumbersAfter(1) is [var main, var volume, var area]
            ? new((int)main, volume, area)
            : null;

    /// <summary>The a, b and c of ψ_mn = exp(-(a / T + b + c T)), or null if the table lacks them.</summary>
    public double[]? Interaction(int m, int n) => m == n ? [0, 0, 0] : found.GetOrAdd((1000 * m) + n, Read);

    private double[]? Read(int key) =>
        rows.Value.Find((key / 1000).ToString(CultureInfo.InvariantCulture), (key % 1000).ToString(CultureInfo.InvariantCulture))
            ?.NumbersAfter(2);
}
