namespace ProcessSim.Sdk;

/// <summary>A phase of matter.</summary>
public enum Phase
{
    /// <summary>The liquid.</summary>
    Liquid,
    /// <summary>The vapor.</summary>
    Vapor,
}
