namespace ProcessSim.Sdk;

/// <summary>What a package that chooses for the user has chosen, for <c>processsim properties</c>.</summary>
/// <param name="Summary">The model, in a few words.</param>
/// <param name="Reasons">Why, in whole sentences.</param>
/// <param name="Pinned">A flowsheet's <c>properties</c> section, as YAML, that gives the same numbers and leaves nothing to choose.</param>
public sealed record ModelChoice(string Summary, IReadOnlyList<string> Reasons, string Pinned);
