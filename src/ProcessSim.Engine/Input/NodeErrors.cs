namespace ProcessSim.Engine;

/// <summary>Errors that point at a piece of the input.</summary>
internal static class NodeErrors
{
    public static void Error(this DiagnosticList diagnostics, ErrorCode code, string where, string message, string? hint, Node node) =>
        diagnostics.Add(new Diagnostic(code.Text(), where, message) { Hint = hint, Location = node.Location });
}
