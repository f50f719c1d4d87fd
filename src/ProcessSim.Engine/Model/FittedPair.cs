using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>A pair of a package whose parameters were fitted to the user's data when the flowsheet was read.</summary>
/// <param name="First">Component i.</param>
/// <param name="Second">Component j.</param>
/// <param name="ListKey">The package's key that lists its pairs.</param>
/// <param name="Numbers">What the pair now has in place of <c>fit</c>, whether fitted or given.</param>
/// <param name="Fit">How well it meets the data.</param>
/// <param name="Warnings">What is doubtful in them.</param>
internal sealed record FittedPair(
    Component First, Component Second, string ListKey, IReadOnlyList<ResultValue> Numbers, PairFit Fit, IReadOnlyList<Diagnostic> Warnings);
