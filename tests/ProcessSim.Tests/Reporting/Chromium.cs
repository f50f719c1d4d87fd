using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace ProcessSim.Tests.Reporting;

/// <summary>The system's browser, started once for all the tests that need it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private const int Patience = 300_000;
    private IPlaywright? playwright;
    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var installed = folders.SelectMany(folder => new[] { Path.Join(folder, "chromium"), Path.Join(folder, "google-chrome") })
            .FirstOrDefault(File.Exists);
        if ((Environment.GetEnvironmentVariable("PROCESSSIM_CHROMIUM") ?? installed) is not { Length: > 0 } path)
            return;
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = path, Args = ["--disable-gpu"], Timeout = Patience });
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }

    /// <summary>Opens a file and checks it. No request for anything else, console message or error may come of that.</summary>
    public async Task Visit(string file, Func<IPage, Task> check)
    {
        Skip.If(browser is null, "Chromium is not on the PATH. Install it, or name it in PROCESSSIM_CHROMIUM.");
        await using var context = await browser.NewContextAsync(new() { Offline = true });
        context.SetDefaultTimeout(Patience);
        var (page, events) = (await context.NewPageAsync(), new ConcurrentQueue<string>());
        page.Request += (_, request) => events.Enqueue(request.IsNavigationRequest ? "opened" : request.Url);
        page.Console += (_, message) => events.Enqueue(message.Text);
        page.PageError += (_, error) => events.Enqueue(error);

        await page.GotoAsync(new Uri(file).AbsoluteUri);
        await check(page);

        Assert.Equal(["opened"], events);
    }
}
