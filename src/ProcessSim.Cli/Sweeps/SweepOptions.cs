using System.CommandLine;
using System.Globalization;

namespace ProcessSim.Cli;

/// <summary>Options that <c>sweep</c> shares with <c>merge</c> and <c>test</c>.</summary>
internal static class SweepOptions
{
    public static Option<string> Out() => new("--out")
    {
        Description = "The CSV file to write, or - for standard output.",
        HelpName = "FILE.csv",
        Required = true,
    };

    public static Option<bool> Overwrite() => new("--overwrite")
    {
        Description = "Replaces whatever file is at --out, and keeps no copy.",
    };

    public static Option<int?> Threads() => Count("--threads", "How many threads solve. The default is one for each core.", 1024);

    public static Option<int?> Count(string name, string description, int most) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = argument =>
        {
            var text = argument.Tokens[0].Value;
            if (int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= 1 && count <= most)
                return count;
            argument.AddError($"{name} takes a whole number from 1 to {most}, not {Wording.Quote(text)}");
            return null;
        },
    };

    /// <summary>Makes it an error to give both options of a pair.</summary>
    public static void Exclude(Command command, params (Option One, Option Other)[] pairs) => command.Validators.Add(result =>
    {
        foreach (var (one, other) in pairs)
        {
            if (result.GetResult(one) is { Implicit: false } && result.GetResult(other) is { Implicit: false })
                result.AddError($"{one.Name} and {other.Name} cannot be used together");
        }
    });
}
