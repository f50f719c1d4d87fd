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
}
