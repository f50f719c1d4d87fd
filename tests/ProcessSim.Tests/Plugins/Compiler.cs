using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ProcessSim.Tests.Plugins;

/// <summary>
/// Compiles real assemblies while the tests run, so that a test plugin costs no project and can be as wrong as it likes.
/// </summary>
internal static class Compiler
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        """;

    private static readonly MetadataReference[] Framework = [.. Directory
        .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
        .Where(path => !path.Contains(".Native.", StringComparison.Ordinal))
        .Select(path => MetadataReference.CreateFromFile(path))];

    public static MetadataReference Sdk { get; } = Own("ProcessSim.Sdk");

    public static MetadataReference Logging { get; } = Own("Microsoft.Extensions.Logging.Abstractions");

    /// <summary>What a plugin's tests, or a host, can use.</summary>
    public static MetadataReference[] Packages { get; } =
    [
        Sdk, Logging, Own("ProcessSim.Methods"), Own("ProcessSim.Engine"), Own("ProcessSim.Testing"), Own("xunit.core"),
        Own("xunit.assert"), Own("ProcessSim.Reporting"),
        Own("Microsoft.Extensions.DependencyInjection"), Own("Microsoft.Extensions.DependencyInjection.Abstractions"),
        Own("Microsoft.Extensions.Hosting"), Own("Microsoft.Extensions.Hosting.Abstractions"),
    ];

    public static MetadataReference Reference(byte[] image) => MetadataReference.CreateFromImage(image);

    /// <summary>A library, or a program if it has top-level statements. A warning fails the test.</summary>
    public static byte[] Compile(string name, string[] sources, params MetadataReference[] references)
    {
        var trees = sources.Append(ImplicitUsings).Select(source => CSharpSyntaxTree.ParseText(source)).ToList();
        var isProgram = trees.Exists(tree => tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement)));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: NullableContextOptions.Enable, concurrentBuild: false);
        using var image = new MemoryStream();
        var outcome = CSharpCompilation.Create(name, trees, [.. Framework, .. references], options).Emit(image);

        // CS1701 says that a library built for an older .NET will get this one.
        Assert.Empty(outcome.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Id != "CS1701"));
        return image.ToArray();
    }

    /// <summary>Compiles sources into this process and runs the xunit facts among them.</summary>
    /// <returns>How many there were.</returns>
    public static int RunFacts(string name, params string[] sources)
    {
        var facts = Assembly.Load(Compile(name, sources, Packages)).GetTypes()
            .SelectMany(type => type.GetMethods()).Where(method => method.IsDefined(typeof(FactAttribute))).ToList();
        facts.ForEach(fact => fact.CreateDelegate<Action>(Activator.CreateInstance(fact.DeclaringType!))());
        return facts.Count;
    }

    /// <summary>
    /// Source code in which a file's name stands for another path, as the tests cannot change the current folder.
    /// </summary>
    public static string Redirect(string source, string name, string path) =>
        source.Replace($"\"{name}\"", SymbolDisplay.FormatLiteral(path, quote: true), StringComparison.Ordinal);

    private static PortableExecutableReference Own(string name) =>
        MetadataReference.CreateFromFile(Path.Join(AppContext.BaseDirectory, $"{name}.dll"));
}
