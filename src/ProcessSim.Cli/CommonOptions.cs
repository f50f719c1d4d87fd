using System.CommandLine;

namespace ProcessSim.Cli;

internal enum OutputFormat
{
    Text,
    Json,
}

/// <summary>Options that mean the same in every command that has them.</summary>
internal static class CommonOptions
{
    public static Argument<string> File() => new("FILE") { Description = "The flowsheet, or - for standard input." };

    public static Option<OutputFormat> Format() =>
        Choice<OutputFormat>("--format", "Tables to read (the default), or one JSON document in SI.");

    public static Option<UnitSystem> Units() =>
        Choice<UnitSystem>("--units", "The units that results are shown in. The default is metric.");

    public static Option<string[]> Set() => new("--set")
    {
        Description = "Changes a setting, as in --set \"drum.temperature=105 degC\". No value removes it. May be repeated.",
        HelpName = "ADDRESS=VALUE",
    };

    public static Option<string> Folder(string description) => new("--out")
    {
        Description = description,
        HelpName = "DIR",
        CustomParser = argument =>
        {
            var path = argument.Tokens[0].Value;
            if (string.IsNullOrWhiteSpace(path) || System.IO.File.Exists(path))
                argument.AddError($"--out takes a folder, and {Wording.Quote(path)} is not one");
            return path;
        },
    };

    public static Option<TimeSpan?> Timeout(string description) => new("--timeout")
    {
        Description = $"{description} In seconds, or with a unit, as in 2min.",
        HelpName = "TIME",
        CustomParser = argument =>
        {
            var text = argument.Tokens[0].Value;
            try
            {
                var hasUnit = text.TrimEnd() is [.., not (>= '0' and <= '9' or '.' or ',')];
                var seconds = QuantityText.Parse(text, hasUnit ? Dimension.Time : Dimension.None);
                if (seconds is > 0 and <= 2e6)
                    return TimeSpan.FromSeconds(seconds);
                argument.AddError("--timeout must be above zero and at most 23 days");
            }
            catch (SimulationException error)
            {
                argument.AddError($"--timeout: {error.Message}");
            }

            return null;
        },
    };

    /// <summary>An option that takes one of an enum's names, in any letter case.</summary>
    public static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var choices = Array.ConvertAll(Enum.GetNames<T>(), choice => choice.ToLowerInvariant());
        return new(name)
        {
            Description = description,
            HelpName = string.Join('|', choices),
            CustomParser = argument =>
            {
                var word = argument.Tokens[0].Value.Trim();
                if (choices.Contains(word, StringComparer.OrdinalIgnoreCase))
                    return Enum.Parse<T>(word, ignoreCase: true);
                argument.AddError($"{name} takes {Wording.List(choices, "or")}, not {Wording.Quote(word)}");
                return default;
            },
        };
    }
}
