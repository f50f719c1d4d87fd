namespace ProcessSim.Engine;

/// <summary>Checks the addresses that a sweep varies, and the words that it gives them, against the flowsheet.</summary>
internal sealed class InputReader(Plant plant)
{
    private const int MostWords = 1000;

    private static readonly ErrorCode[] Misspellings =
        [ErrorCode.Syntax, ErrorCode.UnknownKey, ErrorCode.UnknownName, ErrorCode.BadValue];

    private readonly HashSet<string> addresses = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The flowsheet, then as each word changes it.</summary>
    public List<Plant> Plants { get; } = [plant];

    public static bool IsNumber(string text) => NumberText.Measure(text.AsSpan().Trim()) > 0;

    /// <summary>Whether the text starts as an address of this flowsheet does.</summary>
    public bool IsAddress(string text) => text.Split('.', StringSplitOptions.TrimEntries) is [var name, [_, ..], ..]
        && (plant.Plan.Names.Units.ContainsKey(name) || plant.Plan.Names.Streams.ContainsKey(name)
            || name.ToUpperInvariant() is "PROPERTIES" || (name.ToUpperInvariant() is "VALUES" && plant.Plan.Formulas.Values.Count > 0));

    /// <summary>The end or step of a range as a quantity: a formula gives way to its value, which must need no solve.</summary>
    /// <exception cref="SimulationException">The formula is wrong, or does not fit the setting.</exception>
    public string Evaluate(string text, string address, bool isStep = false)
    {
        if (text is not ['=', ..])
            return text;

        var dimension = plant.Input(address, plant.FlowDimension(text)).Number.Dimension;
        dimension = isStep && dimension == Dimension.Temperature ? Dimension.TemperatureDifference : dimension;
        var unit = dimension.UnitIn(UnitSystem.Metric);
        var value = plant.Bound(text, new NumberShape(dimension)).Number(new Solution(plant)).GetValueOrDefault();
        return FormattableString.Invariant($"{unit.FromSI(value):g12} {unit.Symbol}");
    }

    /// <summary>An input of numbers, in the first unit that the values show.</summary>
    /// <exception cref="SimulationException">The address names no number, or is taken.</exception>
    public SweepInput Numbers(string address, IEnumerable<string> values)
    {
        var written = values.Where(IsNumber).Select(text => text.Trim()).Select(text => text[NumberText.Measure(text)..].Trim())
            .FirstOrDefault(unit => unit.Length > 0) ?? "";
        Dimension? flow = written.Length == 0 ? null : Quantity.FlowDimension($"1 {written}");
        var number = plant.Input(address, flow).Number;
        Claim(address);
        return new SweepInput(address, number, written.Length == 0
            ? number.Dimension.UnitIn(UnitSystem.Metric)
            : UnitText.Parse(written, number.Dimension, number.IsByMass));
    }

    /// <summary>An input of numbers if the setting holds one, else of words.</summary>
    /// <exception cref="SimulationException">The values are numbers and the address names no setting, or it is taken.</exception>
    public SweepInput NumbersOrWords(string address, IReadOnlyList<string> values)
    {
        try
        {
            plant.Input(address);
        }
        catch (SimulationException error) when (error.Code == ErrorCode.BadValue || !values.All(IsNumber))
        {
            // Whether there is such a setting shows when the first word is tried.
            return Words(address);
        }

        return Numbers(address, values);
    }

    /// <exception cref="SimulationException">The address is taken.</exception>
    public SweepInput Words(string address)
    {
        Claim(address);
        return new SweepInput(address, null, new UnitOfMeasure("", 1));
    }

    /// <summary>
    /// The index of a word. A new one is tried on the flowsheet; a clash with other settings is left to its cases.
    /// </summary>
    /// <exception cref="SimulationException">The setting cannot take it.</exception>
    public int IndexOf(SweepInput input, string word)
    {
        if (input.WordList.IndexOf(word) is >= 0 and var known)
            return known;
        if (input.Words.Count >= MostWords)
            throw Limits.Passed($"the number of values of {Wording.Quote(input.Address)} that are not numbers", $"{MostWords}");
        var assignment = $"{input.Address}={word}";
        try
        {
            Plants.Add(plant.Recompile([assignment]));
        }
        catch (InvalidFlowsheetException invalid)
        {
            foreach (var error in invalid.Errors.Where(error => error.Location?.LineText == assignment))
            {
                if (Array.FindAll(Misspellings, code => code.Text() == error.Code) is [var code])
                {
                    throw new SimulationException(code,
                        $"{Wording.Quote(input.Address)} cannot be {Wording.Quote(word)}: {error.Message}", error.Hint);
                }
            }
        }

        input.WordList.Add(word);
        return input.Words.Count - 1;
    }

    private void Claim(string address)
    {
        if (plant.Plan.Adjustments.Any(each => each.Vary.Address.Equals(address, StringComparison.OrdinalIgnoreCase)))
        {
            throw new SimulationException(ErrorCode.Specification,
                $"{Wording.Quote(address)} is varied by adjust, so a sweep cannot set it",
                "List it under report to see the value found, or remove the adjustment.");
        }

        if (!addresses.Add(address))
            throw new SimulationException(ErrorCode.Specification, $"{Wording.Quote(address)} is varied twice", "Keep one.");
    }
}
