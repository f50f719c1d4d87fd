namespace ProcessSim.Sdk;

/// <summary>A text file that a setting names, found beside the flowsheet and decoded by the engine.</summary>
/// <param name="Name">The path as the user wrote it.</param>
/// <param name="Text">The content, with line feeds as line ends.</param>
public sealed record InputFile(string Name, string Text);
