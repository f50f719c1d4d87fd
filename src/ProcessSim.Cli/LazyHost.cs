using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ProcessSim.Cli;

/// <summary>
/// The services that a plugin's constructor can ask for. Building a host is a fifth of a whole run, so it waits for that.
/// </summary>
/// <param name="log">Takes the plugins' messages; null to drop them.</param>
/// <param name="simulator">The engine, which is a service too.</param>
internal sealed class LazyHost(MessageLog? log, Func<Simulator> simulator) : IServiceProvider, IDisposable
{
    private readonly Lock gate = new();

    // Not an IHost, whose assembly would then be loaded with this class.
    private IDisposable? host;

    public object? GetService(Type serviceType)
    {
        lock (gate)
            return ((IHost)(host ??= Build())).Services.GetService(serviceType);
    }

    public void Dispose() => host?.Dispose();

    private IHost Build()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory });
        if (log is not null)
            builder.Logging.SetMinimumLevel(LogLevel.Debug).AddFilter("Microsoft", LogLevel.Warning).AddProvider(log);
        builder.Services.AddLogging().AddSingleton(_ => simulator());
        return builder.Build();
    }
}
