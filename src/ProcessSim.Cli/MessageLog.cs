using Microsoft.Extensions.Logging;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>Logs among the program's other messages, in order, and with users' text made safe for a terminal.</summary>
internal sealed class MessageLog(TextWriter writer) : ILoggerProvider, ILogger
{
    public ILogger CreateLogger(string categoryName) => this;

    public bool IsEnabled(LogLevel logLevel) => true;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception,
        Func<TState, Exception?, string> formatter)
    {
        string[] lines = [$"{logLevel.ToString().ToLowerInvariant()}: {formatter(state, exception)}",
            .. exception?.ToString().Split(Environment.NewLine) ?? []];
        writer.WriteLine(string.Join(Environment.NewLine, lines.Select(Terminal.Safe)));
    }

    public void Dispose()
    {
    }
}
