namespace ProcessSim.Sdk;

/// <summary>A table of a unit's results, such as a stage profile.</summary>
/// <param name="Name">Its key, in snake case.</param>
/// <param name="Columns">Its columns, all of one length.</param>
public sealed record Table(string Name, IReadOnlyList<TableColumn> Columns);

/// <summary>A column of a <see cref="Table"/>.</summary>
/// <param name="Name">Its key, such as <c>temperature</c> or <c>x.benzene</c>.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Values">In SI; null where unknown.</param>
public sealed record TableColumn(string Name, Dimension Dimension, IReadOnlyList<double?> Values);
