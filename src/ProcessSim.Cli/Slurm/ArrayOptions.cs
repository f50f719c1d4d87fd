using System.Globalization;
using System.Text.RegularExpressions;

namespace ProcessSim.Cli;

/// <summary>The user's options for sbatch, less any <c>--array</c>, of which only the limit on running tasks is theirs to choose.</summary>
/// <param name="Others">What goes to both jobs.</param>
/// <param name="Array">The option for the array of shards.</param>
internal sealed partial record ArrayOptions(IReadOnlyList<string> Others, string Array)
{
    /// <param name="options">Each <c>--sbatch</c> value.</param>
    /// <param name="inherited">The variable SBATCH_ARRAY_INX, which an option overrides.</param>
    /// <param name="tasks">How many shards there are.</param>
    /// <exception cref="SimulationException">The user's array is not those shards.</exception>
    public static ArrayOptions Split(string[] options, string? inherited, int tasks)
    {
        List<string> others = [];
        var indexes = inherited;
        for (var i = 0; i < options.Length; i++)
        {
            if (ArrayOption().Match(options[i]) is not { Success: true } option)
                others.Add(options[i]);
            else
                indexes = option.Groups["value"].Value is { Length: > 0 } value ? value : options.ElementAtOrDefault(++i) ?? "?";
        }

        var parts = (indexes ?? "").Split('%');
        var isOurs = parts[0] == "" || parts[0] == $"1-{tasks}" || parts[0] == $"0-{tasks - 1}";
        var isLimit = parts is [_]
            || (parts is [_, var limit] && int.TryParse(limit, NumberStyles.None, CultureInfo.InvariantCulture, out _));
        return isOurs && isLimit
            ? new(others, $"--array=1-{tasks}{(parts is [_, var most] ? $"%{most}" : "")}")
            : throw new SimulationException(ErrorCode.BadValue, $"the array {Wording.Quote(indexes!)} is not the {tasks} tasks of --slurm",
                $"To run four at a time, write --sbatch=--array=1-{tasks}%4.");
    }

    /// <summary>sbatch takes a long option by any beginning that is its own.</summary>
    [GeneratedRegex(@"^(--ar(r(ay?)?)?([= ](?<value>.*))?|-a[= ]?(?<value>.*))$")]
    private static partial Regex ArrayOption();
}
