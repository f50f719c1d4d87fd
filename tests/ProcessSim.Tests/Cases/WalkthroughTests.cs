using System.Globalization;
using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace ProcessSim.Tests.Cases;

/// <summary>Follows a page as its reader would: edits plant.yaml, runs each command, and finds the lines that the page shows.</summary>
public partial class WalkthroughTests
{
    [Theory]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/recipes.md")]
    public void The_page_shows_what_the_program_prints(string page)
    {
        using var folder = new TemporaryFolder();
        var blocks = Block().Matches(File.ReadAllText(Repository.PathOf(page)));
        var (plant, printed) = (new YamlMappingNode(), "");
        foreach (var (i, block) in blocks.Index())
        {
            var text = block.Groups["text"].Value;
            switch (block.Groups["kind"].Value)
            {
                case "yaml":
                    plant = Edit(text.StartsWith("components:", StringComparison.Ordinal) ? [] : plant, Parse(text));
                    break;
                case "sh":
                    var outcome = Run(text, plant, folder);
                    var showsError = blocks.ElementAtOrDefault(i + 1)?.Groups["text"].Value.Contains("error ") == true;
                    printed = outcome.Output + outcome.Error;
                    Assert.True(outcome.ExitCode == (showsError ? 1 : 0), $"{text}{printed}");
                    break;
                default:
                    Assert.All(text.Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
                        Assert.True(printed.Split('\n').Any(other => Holds(other, line)), $"No line like: {line}\n{printed}"));
                    break;
            }
        }
    }

    private static Outcome Run(string command, YamlMappingNode plant, TemporaryFolder folder)
    {
        using (var file = File.CreateText(folder["plant.yaml"]))
            new YamlStream(new YamlDocument(plant)).Save(file, assignAnchors: false);
        return Shell.RunLoaded([.. Words(command).Skip(1).Select(word => word is "plant.yaml" or "report" ? folder[word] : word)]);
    }

    private static YamlMappingNode Parse(string text)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(text));
        return (YamlMappingNode)stream.Documents[0].RootNode;
    }

    /// <summary>A key with no value is removed.</summary>
    private static YamlMappingNode Edit(YamlMappingNode plant, YamlMappingNode changes)
    {
        foreach (var (key, value) in changes)
        {
            if (value is YamlScalarNode { Value: null or "" })
                plant.Children.Remove(key);
            else if (plant.Children.TryGetValue(key, out var old) && (old, value) is (YamlMappingNode inner, YamlMappingNode further))
                Edit(inner, further);
            else
                plant.Children[key] = value;
        }

        return plant;
    }

    /// <summary>Whether a line has the shown words in a row. The page's numbers may be half a per cent off, as the data improve.</summary>
    private static bool Holds(string line, string shown)
    {
        static bool IsLike(string one, string other) => one == other
            || (double.TryParse(one, CultureInfo.InvariantCulture, out var a)
                && double.TryParse(other, CultureInfo.InvariantCulture, out var b)
                && Math.Abs(a - b) <= 0.005 * Math.Abs(a));

        var (words, wanted) = (Words(line), Words(shown));
        return Enumerable.Range(0, Math.Max(0, words.Length - wanted.Length + 1))
            .Any(start => wanted.Zip(words[start..], IsLike).All(like => like));
    }

    private static string[] Words(string text) => text.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"```(?<kind>yaml|sh|text)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
