using Microsoft.Playwright;

namespace ProcessSim.Tests.Reporting;

public sealed class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    /// <summary>Texts of a figure that leave it or cover each other. Slanted ones have no upright box to compare.</summary>
    private const string Collisions = """
        [...document.querySelectorAll('figure > svg')].flatMap(svg => {
          const frame = svg.getBoundingClientRect(), slack = 2;
          const texts = [...svg.querySelectorAll('text:not([transform^="rotate(-45"])')]
            .map(text => [text.textContent, text.getBoundingClientRect()]);
          const leaves = a => a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom;
          const covers = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack
            && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack;
          return texts.filter(([, a], i) => leaves(a) || texts.slice(0, i).some(([, b]) => covers(a, b)))
            .map(([text]) => `${svg.ariaLabel}: ${text}`);
        })
        """;

    private const string DeadLinks = """
        [...document.querySelectorAll('a')].map(a => a.getAttribute('href'))
          .filter(link => link[0] != '#' || !document.getElementById(link.slice(1)))
        """;

    [SkippableFact]
    public Task The_page_has_every_part_and_a_unit_in_the_diagram_leads_to_its_results() =>
        Open(Reports.Example("flash-and-column"), 0, async page =>
        {
            Assert.Equal("Benzene recovery", await page.TitleAsync());
            Assert.StartsWith("Solved.", await page.InnerTextAsync("#status"));
            Assert.Equal(
                ["Summary", "Flow diagram", "Equipment", "Streams", "drum", "column", "Models and data", "Input"],
                await page.Locator("h2").AllInnerTextsAsync());
            Assert.Matches(@"Temperature\s+°C\s+86.85\s+108.85", await page.InnerTextAsync("#streams"));
            Assert.Contains("reflux_factor: 1.3", await page.InnerTextAsync("#input"));

            await page.ClickAsync("#diagram a:has-text('ShortcutFUGColumn') path");

            Assert.Matches(@"(?s)^column.*\bstages\s+19\b", await page.InnerTextAsync("section:target"));
            Assert.Equal(2, await page.Locator("section:target figure").CountAsync());
        });

    [SkippableTheory]
    [InlineData("flowsheets/plants/cavett.yaml")]
    [InlineData("flowsheets/plants/butanol-and-water.yaml")]
    [InlineData("flowsheets/plants/gas-plant.yaml", "--units", "us")]
    [InlineData("flowsheets/textbook-columns/ponchon-savarit-benzene-toluene.yaml", "--units", "si")]
    [InlineData("tests/cases/rigorous/column-a.yaml", "--set", "column.stages=100", "--set", "column.feed_stage=50")]
    public Task No_label_is_covered_or_clipped_and_the_page_fits_a_phone_and_paper(string file, params string[] options) =>
        Open(File.ReadAllText(Repository.PathOf(file)), 0, async page =>
        {
            Assert.True(await page.Locator("figure text").CountAsync() > 50);
            Assert.Empty(await page.EvaluateAsync<string[]>(Collisions));

            // An A4 page is 688 pixels wide within its margins.
            foreach (var (width, media) in new[] { (360, Media.Screen), (688, Media.Print) })
            {
                await page.SetViewportSizeAsync(width, 800);
                await page.EmulateMediaAsync(new() { Media = media });
                Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, width);
            }
        }, options);

    [SkippableFact]
    public Task An_infeasible_column_is_marked_and_still_draws_why() =>
        Open(File.ReadAllText(Repository.PathOf("tests/cases/core/reflux-below-minimum.yaml")), 1, async page =>
        {
            Assert.StartsWith("NOT SOLVED", await page.TitleAsync());
            Assert.StartsWith("NOT SOLVED", await page.InnerTextAsync("#status"));
            Assert.Contains("below the minimum", await page.InnerTextAsync("#unit-column .notice"));
            Assert.Matches("(?s)NOT SOLVED. McCabe-Thiele.*the steps stall", await page.TextContentAsync("#unit-column figure"));
            Assert.DoesNotContain("distillate", await page.InnerTextAsync("#streams"));
        });

    [SkippableFact]
    public Task Invalid_input_shows_its_errors_and_the_input() => Open(Reports.Drum.Replace("300 K", "300"), 2, async page =>
    {
        Assert.Equal(["Errors", "Input"], await page.Locator("h2").AllInnerTextsAsync());
        Assert.Contains("needs a unit", await page.InnerTextAsync("#errors"));
        Assert.StartsWith("  crude:", await page.InnerTextAsync("#input .error"));
    });

    [SkippableFact]
    public Task Hostile_names_are_shown_and_make_no_element() => Open(Reports.Hostile, 0, async page =>
    {
        Assert.Equal(Reports.Script, await page.InnerTextAsync("h1"));
        Assert.Contains(Reports.Climber, await page.Locator("h2").AllInnerTextsAsync());
        Assert.Equal(0, await page.Locator("script, img, b, [onerror]").CountAsync());
    });

    private async Task Open(string yaml, int exitCode, Func<IPage, Task> check, params string[] options)
    {
        using var folder = new TemporaryFolder();
        var outcome = Shell.Run(["run", folder.Write("a.yaml", yaml), "--out", folder.Path, .. options]);
        Assert.True(exitCode == outcome.ExitCode, outcome.Error);
        await chromium.Visit(folder["report.html"], async page =>
        {
            Assert.Empty(await page.EvaluateAsync<string[]>(DeadLinks));
            await check(page);
        });
    }
}
