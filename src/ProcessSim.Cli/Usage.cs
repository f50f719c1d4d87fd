using System.CommandLine;
using System.CommandLine.Parsing;

namespace ProcessSim.Cli;

/// <summary>Says what is wrong with a command line.</summary>
internal static class Usage
{
    /// <summary>Null if it can be run, or is empty.</summary>
    public static Diagnostic? Fault(string[] args, ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var help = $"See 'processsim {(command is RootCommand ? "" : $"{command.Name} ")}--help'.";
        if (UnknownOption(args, parsed) is { } unknown)
        {
            // One dash for two is a slip too.
            var names = OptionsOf(command).Select(option => option.Name).ToList();
            var begun = names.FindAll(name => name.StartsWith(unknown, StringComparison.Ordinal));
            var meant = Wording.DidYouMean(begun is [var only] ? only : $"--{unknown.TrimStart('-')}", names);
            return Error($"there is no option {Wording.Quote(unknown)}", $"{meant} {help}");
        }

        if (parsed.Errors.Count == 0 || args.Length == 0)
            return null;

        var commands = command.Subcommands.Select(other => other.Name).ToList();
        var suggestion = parsed.UnmatchedTokens.Select(word => Wording.DidYouMean(word, commands)).OfType<string>().FirstOrDefault();
        return Error(string.Join("; ", parsed.Errors.Take(3).Select(error => Clause(error.Message))), $"{suggestion} {help}");
    }

    public static bool AsksForJson(string[] args) =>
        string.Join(' ', args).Replace('=', ' ').Contains("--format json", StringComparison.OrdinalIgnoreCase);

    /// <summary>The parser takes an option that it does not know for a path. Behind "--", or if it exists, it is one.</summary>
    private static string? UnknownOption(string[] args, ParseResult parsed)
    {
        var paths = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens);
        var words = paths.Select(token => token.Value).Concat(parsed.UnmatchedTokens).ToHashSet();
        var unknown = args.TakeWhile(word => word != "--")
            .FirstOrDefault(word => word is ['-', '-' or (>= 'A' and <= 'z'), ..] && words.Contains(word) && !Path.Exists(word));
        return unknown?.Split('=')[0];
    }

    private static IEnumerable<Option> OptionsOf(Command command) =>
        command.Options.Concat(command.Parents.OfType<Command>().SelectMany(OptionsOf).Where(option => option.Recursive));

    private static string Clause(string message) => Wording.Uncapitalize(message.ReplaceLineEndings(" ").Replace("\t", "").TrimEnd('.'));

    private static Diagnostic Error(string message, string hint) =>
        Diagnostic.Of(new SimulationException(ErrorCode.Syntax, message, hint.TrimStart()));
}
