namespace ProcessSim.Methods;

/// <summary>What is asked of a binary column.</summary>
/// <param name="Setup">The column.</param>
/// <param name="Specifications">The compositions, recoveries and flows.</param>
/// <param name="Reflux">Null if it is to be found.</param>
/// <param name="Boilup">V/B: zero with no reboiler, null if it is to be found.</param>
/// <param name="RefluxFactor">R/Rmin.</param>
internal sealed record BinaryProblem(
    BinarySetup Setup, ProductSpecification[] Specifications, RefluxSetting? Reflux, double? Boilup, double? RefluxFactor)
{
    public ProductCondition[] Conditions() => Array.ConvertAll(Specifications, each => ProductCondition.From(each, Setup));
}

/// <summary>As much of the answer as has been found. After a failure it is what the diagram can still show.</summary>
internal sealed class BinarySolution(BinarySetup setup)
{
    public BinarySetup Setup => Products?.Setup ?? setup;

    public BinaryProducts? Products { get; set; }

    public ColumnBalance? Balance { get; set; }

    public MinimumReflux? Minimum { get; set; }

    public Staircase? Staircase { get; set; }
}
