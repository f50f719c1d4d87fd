using Microsoft.Extensions.DependencyInjection;

namespace ProcessSim.Testing;

/// <summary>The engine for a plugin's tests.</summary>
public static class TestSimulator
{
    /// <summary>An engine with the built-in plugins and the one under test. It ignores whatever the user has installed.</summary>
    /// <typeparam name="TPlugin">Any class of the plugin. All the types of its assembly can be used.</typeparam>
    /// <param name="services">Registers services that the plugin's constructors ask for. Loggers are always there.</param>
    public static Simulator For<TPlugin>(Action<IServiceCollection>? services = null)
    {
        var collection = new ServiceCollection();
        services?.Invoke(collection);
        return collection.AddProcessSim(options =>
        {
            var builtIn = options.PluginFolders[0];
            options.PluginFolders.Clear();
            options.PluginFolders.Add(builtIn);
            options.PluginAssemblies.Add(typeof(TPlugin).Assembly);
        }).BuildServiceProvider().GetRequiredService<Simulator>();
    }
}
