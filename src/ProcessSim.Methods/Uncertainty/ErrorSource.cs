namespace ProcessSim.Methods;

/// <summary>One thing in a property model that may be off, and that a user could measure.</summary>
/// <param name="Name">Such as "ethanol and water". It is the same in every model of the same components.</param>
/// <param name="Basis">What it rests on, such as "fitted to 12 points".</param>
/// <param name="Draws">How many independent normal numbers describe its error.</param>
public sealed record ErrorSource(string Name, string Basis, int Draws);
