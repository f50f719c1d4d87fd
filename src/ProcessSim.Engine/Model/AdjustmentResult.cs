namespace ProcessSim.Engine;

/// <summary>The value that an <c>adjust</c> entry settled on.</summary>
/// <param name="Vary">The address of the setting.</param>
/// <param name="Value">Its value, in SI.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Until">The address of the result that now meets its target.</param>
public sealed record AdjustmentResult(string Vary, double Value, Dimension Dimension, string Until);
