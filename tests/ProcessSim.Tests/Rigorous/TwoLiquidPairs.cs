namespace ProcessSim.Tests.Rigorous;

/// <summary>NRTL parameters of mixtures with water that form two liquids, as in tests/cases/liquids.</summary>
internal static class TwoLiquidPairs
{
    private static readonly (string First, string Second, string Values)[] Pairs =
    [
        ("1-butanol", "water", "a_ij: 1.149, b_ij: -439.8 K, a_ji: 2.448, b_ji: 546.5 K, alpha: 0.3"),
        ("1-propanol", "water", "a_ij: -0.156, b_ij: 223.5 K, a_ji: 3.416, b_ji: -297.8 K, alpha: 0.45"),
        ("1-propanol", "1-butanol", "a_ij: 0, b_ij: 0 K, a_ji: 0, b_ji: 5 K, alpha: 0.3"),
        ("benzene", "water", "a_ij: -5.811, b_ij: 2942.6 K, a_ji: 4.512, b_ji: 444.7 K, alpha: 0.2"),
        ("ethanol", "water", "a_ij: -1.576, b_ij: 512.2 K, a_ji: 4.088, b_ji: -803.7 K, alpha: 0.3"),
        ("ethanol", "benzene", "a_ij: 1.003, b_ij: -76 K, a_ji: -3.18, b_ji: 1557.2 K, alpha: 0.45"),
        ("toluene", "water", "a_ij: -5.241, b_ij: 2832.2 K, a_ji: 5.394, b_ji: 555.1 K, alpha: 0.2"),
        ("acetone", "water", "a_ij: -2.422, b_ij: 991.9 K, a_ji: 6.053, b_ji: -1468.9 K, alpha: 0.3"),
        ("acetone", "toluene", "a_ij: 0, b_ij: -11.9 K, a_ji: 0, b_ji: 231.4 K, alpha: 0.3"),
    ];

    /// <summary>What is mixed with the water.</summary>
    public static string[][] Mixtures { get; } =
        [["1-butanol"], ["benzene"], ["1-propanol", "1-butanol"], ["ethanol", "benzene"], ["acetone", "toluene"]];

    /// <summary>The items of a package's <c>pairs</c>.</summary>
    public static string Of(params string[] components) => string.Join(", ", Pairs
        .Where(pair => components.Contains(pair.First) && components.Contains(pair.Second))
        .Select(pair => $"{{components: [{pair.First}, {pair.Second}], {pair.Values}}}"));

    /// <summary>The sections <c>components</c> and <c>properties</c>.</summary>
    public static string Header(params string[] components) =>
        $"components: [{string.Join(", ", components)}]\nproperties: {{type: Nrtl, pairs: [{Of(components)}]}}";
}
