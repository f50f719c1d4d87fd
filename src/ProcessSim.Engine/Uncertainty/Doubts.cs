using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// All that is in doubt in a flowsheet, as a list of independent normal draws, and the flowsheet that any such draws give.
/// </summary>
internal sealed class Doubts
{
    private readonly Plant plant;
    private readonly IReadOnlyList<UncertainInput> inputs;
    private readonly ModelErrors[] models;
    private readonly InputAddress[] addresses;
    private readonly double[] nominal;

    /// <summary>Where each source's draws start. Packages that share a source are off by the same draws.</summary>
    private readonly Dictionary<string, int> firstDraw = [];

    private readonly List<ErrorSource> sources = [];

    public Doubts(Plant plant, IReadOnlyList<UncertainInput> inputs)
    {
        (this.plant, this.inputs) = (plant, inputs);

        // An optimisation may have moved a setting since it was read.
        nominal = [.. inputs.Select(input => plant.Input(input.Input.Address).Target.Current!.Value)];
        models = [.. plant.Packages.Select(Of)];
        addresses = [.. inputs.Select(input => input.Input), .. plant.Packages.Select((_, index) => InputAddress.Rebuilding(index))];
        var ofModels = models.SelectMany(model => model.Sources).OrderByDescending(source => source.Draws)
            .DistinctBy(source => source.Name);
        foreach (var source in inputs.Select(input => new ErrorSource(input.Input.Address, input.Written, 1)).Concat(ofModels))
        {
            firstDraw[source.Name] = Count;
            sources.Add(source);
            Count += source.Draws;
        }
    }

    /// <summary>The number of draws.</summary>
    public int Count { get; }

    /// <summary>In the order of their draws.</summary>
    public IReadOnlyList<ErrorSource> Sources => sources;

    /// <summary>What no draw stands for.</summary>
    public List<string> Unknown => [.. models.SelectMany(model => model.Unknown).Distinct()];

    public static ModelErrors Of(Package package) => new(package.Flash.Model, [.. package.Fits.Select(Source)]);

    /// <param name="draws">Each in standard deviations.</param>
    /// <exception cref="InvalidFlowsheetException">The flowsheet refuses such values.</exception>
    public Plant Apply(double[] draws)
    {
        double Draw(ErrorSource source, int k) => draws[firstDraw[source.Name] + k];
        Package Shifted(Package package, int index) =>
            package with { Distortion = (build, components) => models[index].Shift(build, components, Draw) };
        double Value(UncertainInput input, int index) => input.At(nominal[index], draws[index]);

        double[] values = [.. inputs.Select(Value), .. plant.Packages.Select(_ => 0.0)];
        return (plant with { Packages = [.. plant.Packages.Select(Shifted)] }).With(addresses, values);
    }

    /// <summary>The user's own <c>error</c> stands, if the pair has one.</summary>
    private static PairSource Source(FittedPair pair) => new(pair.First, pair.Second, PairBasis.Measured, "fitted to the user's data")
    {
        Points = pair.Fit.Tables.Sum(table => table.Points),
        MinTemperature = pair.Fit.MinTemperature,
        MaxTemperature = pair.Fit.MaxTemperature,
        Doubt = pair.Numbers.FirstOrDefault(number => number.Key == PairList.ErrorKey)?.Value is double error
            ? error / Normal.NineInTen
            : pair.Fit.Doubt,
    };
}
