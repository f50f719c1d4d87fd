using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>
/// Reads ChemSep's interaction parameter data: free text, a line [IPD], Comment= and Units=, then lines of two CAS numbers,
/// the parameters and a remark. A line that starts with # is skipped.
/// </summary>
internal sealed class IpdReader(InputFile file, string model, int valueCount)
{
    public const int MaxPairs = 200_000;

    private const double MaxKelvins = 1e6, MaxAlpha = 100, MaxKij = 2;

    private static readonly (string Model, string[] Words)[] Models =
    [
        ("NRTL", ["NRTL"]), ("Wilson", ["Wilson"]), ("UNIQUAC", ["UNIQUAC"]),
        ("Peng-Robinson", ["Peng"]), ("Soave-Redlich-Kwong", ["Soave", "SRK"]),
    ];

    private double? joulesPerUnit;
    private int lineNumber;

    /// <summary>The pairs in the file's order, with energies as A/R in K.</summary>
    /// <param name="isWanted">By two CAS numbers. The values of other pairs are not read, so an odd one stops nothing.</param>
    public List<(string First, string Second, double[] Values)> Read(Func<string, string, bool> isWanted)
    {
        var count = 0;
        var pairs = new List<(string, string, double[])>();
        var isPastPreamble = false;
        foreach (var untrimmed in file.Text.AsSpan().EnumerateLines())
        {
            lineNumber++;
            var line = untrimmed.Trim();
            if (!isPastPreamble)
                isPastPreamble = line.Equals("[IPD]", StringComparison.OrdinalIgnoreCase);
            else if (line.IsEmpty || line[0] is '#' or '\x1a')
                continue;
            else if (char.IsLetter(line[0]) && line.IndexOf('=') is > 0 and var at)
                ReadHeader(line[..at].TrimEnd(), line[(at + 1)..].TrimStart().ToString());
            else if (++count > MaxPairs)
                throw Error(ErrorCode.Limit, $"there are more than {MaxPairs} pairs", "Keep only the pairs that you need.");
            else if (ReadPair(line.ToString(), isWanted) is { } pair)
                pairs.Add(pair);
        }

        return isPastPreamble ? pairs : throw new SimulationException(
            ErrorCode.Syntax, $"{file.Name} has no [IPD] line",
            "pairs_file takes one of ChemSep's .ipd files of interaction parameters.");
    }

    private static bool IsCas(string word) =>
        word.Length <= 12 && word.All(c => c == '-' || char.IsAsciiDigit(c)) && word.Count('-') == 2;

    private static bool TryNumber(string word, out double value) =>
        double.TryParse(word.Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);

    private static string Excerpt(string text) => text.Length > 40 ? $"'{text[..40]}...'" : $"'{text}'";

    private void ReadHeader(ReadOnlySpan<char> key, string value)
    {
        if (key.Equals("Units", StringComparison.OrdinalIgnoreCase) && valueCount > 1)
        {
            joulesPerUnit = value.ToUpperInvariant() switch
            {
                "CAL/MOL" or "KCAL/KMOL" => 4.184,
                "KCAL/MOL" => 4184,
                "J/MOL" or "KJ/KMOL" => 1,
                "KJ/MOL" => 1e3,
                "J/KMOL" => 1e-3,
                "K" => PropertyModel.GasConstant,
                _ => throw Error(
                    ErrorCode.BadValue, $"{Excerpt(value)} is not a unit of energy", "Write cal/mol, J/mol, J/kmol or K."),
            };
        }
        else if (key.Equals("Comment", StringComparison.OrdinalIgnoreCase))
        {
            var named = Models.Where(m => m.Words.Any(word => value.Contains(word, StringComparison.OrdinalIgnoreCase))).ToList();
            if (named.Count > 0 && named.TrueForAll(m => m.Model != model))
            {
                throw Error(
                    ErrorCode.BadValue, $"the parameters are for {named[0].Model}, not for {model}", "Change the type or file.");
            }
        }
    }

    private (string First, string Second, double[] Values)? ReadPair(string line, Func<string, string, bool> isWanted)
    {
        var words = line.Split((char[]?)null, valueCount + 4, StringSplitOptions.RemoveEmptyEntries);
        var columns = valueCount switch { 1 => "k12", 2 => "A12 and A21", _ => "A12, A21 and alpha12" };
        var layout = $"A line for {model} holds two CAS numbers, then {columns}, then any remark.";
        if (words is [var first, var second, ..] && IsCas(first) && IsCas(second) && !isWanted(first, second))
            return null;
        if (words.Length < valueCount + 2 || !IsCas(words[0]) || !IsCas(words[1]))
            throw Error(ErrorCode.Syntax, $"{Excerpt(line)} is not a pair with its parameters", layout);
        if (words.Length > valueCount + 2 && words[valueCount + 2].Contains('.') && TryNumber(words[valueCount + 2], out _))
            throw Error(ErrorCode.Syntax, $"there are more numbers than {model} takes", layout);

        var values = new double[valueCount];
        for (var i = 0; i < valueCount; i++)
        {
            if (!TryNumber(words[i + 2], out values[i]))
                throw Error(ErrorCode.BadValue, $"{Excerpt(words[i + 2])} is not a number", layout);
            var isEnergy = valueCount > 1 && i < 2;
            if (isEnergy)
                values[i] *= (joulesPerUnit ?? throw MissingUnits()) / PropertyModel.GasConstant;
            if (Math.Abs(values[i]) > (isEnergy ? MaxKelvins : valueCount == 1 ? MaxKij : MaxAlpha))
                throw Error(ErrorCode.BadValue, $"{Excerpt(words[i + 2])} is too large for such a parameter", layout);
        }

        return (words[0], words[1], values);
    }

    private SimulationException MissingUnits() =>
        Error(ErrorCode.MissingData, "the energies have no unit", "Put a line such as Units=cal/mol below [IPD].");

    private SimulationException Error(ErrorCode code, string message, string hint) =>
        new(code, $"line {lineNumber} of {file.Name}: {message}", hint);
}
