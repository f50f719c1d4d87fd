namespace ProcessSim.Engine;

/// <summary>The ways into the compiler. Each throws <see cref="InvalidFlowsheetException"/> if the input is wrong.</summary>
internal static class Compilation
{
    public static Plant Compile(this EngineServices services, FlowsheetDocument document) =>
        new FlowsheetCompiler(services, document).Compile();

    /// <summary>The property package of a document that needs no feeds.</summary>
    public static Package CompileProperties(this EngineServices services, FlowsheetDocument document) =>
        new FlowsheetCompiler(services, document).CompileProperties();

    /// <summary>The main package and the units' own. Only a document that has the latter must be a whole flowsheet.</summary>
    public static IReadOnlyList<Package> CompilePackages(this EngineServices services, FlowsheetDocument document) =>
        document.Root["units"] is MapNode units && units.Entries.Any(unit => (unit.Value as MapNode)?.Find("properties") is not null)
            ? services.Compile(document).Packages
            : [services.CompileProperties(document)];

    /// <summary>The plant's text compiled again, with values set over it as ADDRESS=VALUE.</summary>
    public static Plant Recompile(this Plant plant, IReadOnlyList<string> assignments) =>
        plant.Plan.Services.Compile(plant.Plan.Document.With(assignments));
}
