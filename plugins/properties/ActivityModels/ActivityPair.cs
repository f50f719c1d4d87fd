namespace ProcessSim.Properties;

public class ActivityPair
{
    private protected const double Largest = 1e6;

    [Setting("The components i and j.")]
    public required IReadOnlyList<Component> Components { get; init; }

    [Setting("The constant in a_ij + b_ij / T.", Key = "a_ij", Min = -Largest, Max = Largest)]
    public double Aij { get; init; }

    [Setting("The b in a_ij + b_ij / T.", Dimension.TemperatureDifference, Key = "b_ij", Min = -Largest, Max = Largest)]
    public double Bij { get; init; }

    [Setting("The constant in a_ji + b_ji / T.", Key = "a_ji", Min = -Largest, Max = Largest)]
    public double Aji { get; init; }

    [Setting("The b in a_ji + b_ji / T.", Dimension.TemperatureDifference, Key = "b_ji", Min = -Largest, Max = Largest)]
    public double Bji { get; init; }

    [Setting("How far off the pair's activity coefficients may be at infinite dilution, for error bars.", Min = 0, Max = 10)]
    public double? Error { get; init; }
}

public sealed class NrtlPair : ActivityPair
{
    [Setting("The non-randomness parameter.", Min = -100, Max = 100)]
    public double Alpha { get; init; } = 0.3;

    [Setting("Adds e_ij ln T to tau_ij, with T in K.", Key = "e_ij", Min = -Largest, Max = Largest)]
    public double Eij { get; init; }

    [Setting("Adds e_ji ln T to tau_ji, with T in K.", Key = "e_ji", Min = -Largest, Max = Largest)]
    public double Eji { get; init; }
}
