using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ProcessSim.Engine;

/// <summary>Embeds the engine in a host.</summary>
public static class ProcessSimServices
{
    /// <summary>Registers <see cref="Simulator"/>. Plugins' constructors can ask for any service of the host.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="configure">Changes the options, such as the plugin folders.</param>
    public static IServiceCollection AddProcessSim(this IServiceCollection services, Action<ProcessSimOptions>? configure = null)
    {
        var options = new ProcessSimOptions();
        configure?.Invoke(options);
        return services.AddLogging().AddSingleton(provider =>
        {
            var logger = provider.GetRequiredService<ILoggerFactory>().CreateLogger("ProcessSim");
            return new Simulator(new PluginCatalog(options, provider, logger), logger);
        });
    }

    /// <summary>
    /// A simulator with no container behind it, for a program that must start quickly. It looks for plugins on another thread while the
    /// caller goes on to read a flowsheet.
    /// </summary>
    /// <param name="options">Where the plugins are.</param>
    /// <param name="services">Is asked only for what a plugin's constructor wants, so it may put off its own work until then.</param>
    /// <param name="logger">Takes the engine's messages.</param>
    public static Simulator CreateSimulator(ProcessSimOptions options, IServiceProvider services, ILogger logger)
    {
        var plugins = new PluginCatalog(options, services, logger);
        if (Environment.ProcessorCount > 1)
            new Thread(plugins.SearchAhead) { IsBackground = true }.Start();
        return new Simulator(plugins, logger);
    }
}
