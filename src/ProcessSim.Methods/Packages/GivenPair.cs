namespace ProcessSim.Methods;

/// <summary>A user's parameters for two components of an <see cref="AutomaticPackage"/>: NRTL's, or an equation of state's.</summary>
public sealed class GivenPair
{
    private const double Largest = 1e6;

    /// <summary>The components i and j.</summary>
    [Setting("The components i and j.")]
    public required IReadOnlyList<Component> Components { get; init; }

    /// <summary>A plain number.</summary>
    [Setting("The constant in NRTL's tau_ij = a_ij + b_ij / T + e_ij ln T.", Key = "a_ij", Min = -Largest, Max = Largest)]
    public double Aij { get; init; }

    /// <summary>In K.</summary>
    [Setting("The b of tau_ij.", Dimension.TemperatureDifference, Key = "b_ij", Min = -Largest, Max = Largest)]
    public double Bij { get; init; }

    /// <summary>A plain number.</summary>
    [Setting("The e of tau_ij, with T in K.", Key = "e_ij", Min = -Largest, Max = Largest)]
    public double Eij { get; init; }

    /// <summary>A plain number.</summary>
    [Setting("The constant of tau_ji.", Key = "a_ji", Min = -Largest, Max = Largest)]
    public double Aji { get; init; }

    /// <summary>In K.</summary>
    [Setting("The b of tau_ji.", Dimension.TemperatureDifference, Key = "b_ji", Min = -Largest, Max = Largest)]
    public double Bji { get; init; }

    /// <summary>A plain number.</summary>
    [Setting("The e of tau_ji, with T in K.", Key = "e_ji", Min = -Largest, Max = Largest)]
    public double Eji { get; init; }

    /// <summary>A plain number.</summary>
    [Setting("NRTL's non-randomness parameter.", Min = -100, Max = 100)]
    public double Alpha { get; init; } = 0.3;

    /// <summary>One to four coefficients.</summary>
    [Setting("The k in a_ij = (1 - k - l w) sqrt(a_i a_j): a number, or the terms in 1, u, u² and u³, with u = (T - 300 K) / (T + 300 K).",
        Min = -1e3, Max = 1e3)]
    public IReadOnlyList<double>? Kij { get; init; }

    /// <summary>One to four coefficients.</summary>
    [Setting("The l, written as kij is. It acts in proportion to w, the mole fraction of polar liquids.", Min = -1e3, Max = 1e3)]
    public IReadOnlyList<double>? Lij { get; init; }

    /// <summary>One to four coefficients.</summary>
    [Setting("Beside NRTL's parameters: a kij that sets in at 0.65 of the lower critical temperature, from where u counts.", Min = -1e3,
        Max = 1e3)]
    public IReadOnlyList<double>? HotKij { get; init; }

    /// <summary>A fraction of the K value.</summary>
    [Setting("How far off the K value of either component may be as a trace in the other, for error bars.", Min = 0, Max = 10)]
    public double? Error { get; init; }

    private NrtlParameters Nrtl => new(Aij, Bij, Aji, Bji, Alpha, Eij, Eji);

    private bool IsCubic => Kij is not null || Lij is not null;

    internal bool Check(Findings findings)
    {
        var names = PairNames.List([(Components[0], Components[1])]);
        if (IsCubic && (Nrtl != new NrtlParameters(0, 0, 0, 0, 0.3) || HotKij is not null))
            findings.Error(ErrorCode.Specification, $"{names} has both NRTL's parameters and a kij", "Keep one kind.", "pairs");
        else if (Kij?.Count is 0 or > 4 || Lij?.Count is 0 or > 4 || HotKij?.Count is 0 or > 4)
            findings.Error(ErrorCode.BadValue, $"a kij of {names} needs one to four numbers", "Write 0.05, or [0.05, 0.1].", "pairs");
        else
            return true;
        return false;
    }

    /// <param name="hasCriticalConstants">Whether the model is the equation of state, whose components all have them.</param>
    internal ChosenPair Chosen(bool hasCriticalConstants)
    {
        static Trend TrendOf(IReadOnlyList<double>? terms) =>
            terms is null ? default : new(terms[0], terms.ElementAtOrDefault(1), terms.ElementAtOrDefault(2), terms.ElementAtOrDefault(3));
        var source = new PairSource(Components[0], Components[1], PairBasis.Given, $"{(IsCubic ? "kij" : "NRTL")} from the flowsheet");
        var pair = new ChosenPair(source with { Doubt = Error / Normal.NineInTen });
        if (IsCubic)
            return pair with { Cubic = new(TrendOf(Kij), TrendOf(Lij)) };
        var hot = hasCriticalConstants ? TrendOf(HotKij).Hot(pair.First, pair.Second) : default;
        return pair with { Nrtl = Nrtl, Cubic = HotKij is null ? null : new Interaction(hot) };
    }
}
