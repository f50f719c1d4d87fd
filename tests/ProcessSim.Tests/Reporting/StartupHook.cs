/// <summary>Lists what a process loaded. The runtime looks for this name, in no namespace, in DOTNET_STARTUP_HOOKS.</summary>
internal static class StartupHook
{
    public static void Initialize() =>
        AppDomain.CurrentDomain.AssemblyLoad += (_, load) => Console.Error.WriteLine(load.LoadedAssembly.FullName);
}
