namespace ProcessSim.Benchmarks;

/// <summary>Single flashes with no earlier answer to start from, each returning its state.</summary>
public class FlashBenchmarks
{
    private const double Atmosphere = 101325;

    // Antoine's constants of benzene, toluene and o-xylene for ln(P/Pa) and K.
    private readonly double[] a = [20.7936, 20.9065, 21.0084], b = [2788.51, 3096.52, 3395.57], c = [-52.36, -53.67, -59.46];
    private readonly double[] aromatics = [0.35, 0.35, 0.30], alcohol = [0.4, 0.6], gas = [0.5, 0.15, 0.12, 0.1, 0.08, 0.05];
    private readonly double[] k = new double[3], x = new double[3], y = new double[3];
    private readonly double[] well = [0.4, 0.08, 0.07, 0.15, 0.3];
    private Flash raoult = null!, nrtl = null!, pengRobinson = null!, wet = null!;
    private EquilibriumState compressed = null!, wellhead = null!;
    private double temperature;

    [GlobalSetup]
    public void Load()
    {
        Flash Of(string components, string type)
        {
            var text = new SourceText("benchmark", $"components: [{components}]\nproperties: {{type: {type}}}");
            return Bench.Simulator.Services.CompileProperties(FlowsheetDocument.Parse(text, Environment.CurrentDirectory)).Flash;
        }

        raoult = Of("benzene, toluene, o-xylene", "AntoineRaoult");
        nrtl = Of("methanol, water", "Nrtl");
        pengRobinson = Of("methane, ethane, propane, n-butane, n-pentane, n-hexane", "PengRobinson");
        (compressed, temperature) = (pengRobinson.AtTP(gas, 300, 5e6), 382);

        string[] hydrocarbons = ["methane", "propane", "n-hexane", "n-decane"];
        var pairs = string.Join(", ", hydrocarbons.Select(name => $"{{components: [{name}, water], kij: 0.5}}"));
        wet = Of($"{string.Join(", ", hydrocarbons)}, water", $"PengRobinson, pairs: [{pairs}]");
        wellhead = wet.AtTP(well, 340, 1.2e7);
    }

    /// <summary>
    /// The least that does the job of <see cref="RaoultTP"/>: Antoine, then Newton on Rachford-Rice, with no checks.
    /// </summary>
    [Benchmark(Baseline = true)]
    public double BareLoop()
    {
        for (var i = 0; i < k.Length; i++)
            k[i] = Math.Exp(a[i] - (b[i] / (temperature + c[i]))) / Atmosphere;
        double vapor = 0.5, step;
        do
        {
            double sum = 0, slope = 0;
            for (var i = 0; i < k.Length; i++)
            {
                var term = (k[i] - 1) / (1 + (vapor * (k[i] - 1)));
                sum += aromatics[i] * term;
                slope += aromatics[i] * term * term;
            }

            vapor += step = sum / slope;
        }
        while (Math.Abs(step) > 1e-8);

        for (var i = 0; i < k.Length; i++)
            y[i] = k[i] * (x[i] = aromatics[i] / (1 + (vapor * (k[i] - 1))));
        return vapor;
    }

    [Benchmark]
    public EquilibriumState RaoultTP() => raoult.AtTP(aromatics, temperature, Atmosphere);

    [Benchmark]
    public EquilibriumState RaoultBubblePoint() => raoult.BubblePoint(aromatics, Atmosphere);

    [Benchmark]
    public EquilibriumState RaoultDewPoint() => raoult.DewPoint(aromatics, Atmosphere);

    [Benchmark]
    public EquilibriumState NrtlBubblePoint() => nrtl.BubblePoint(alcohol, Atmosphere);

    [Benchmark]
    public EquilibriumState NrtlDewPoint() => nrtl.DewPoint(alcohol, Atmosphere);

    /// <summary>Two phases, about two thirds vapor.</summary>
    [Benchmark]
    public EquilibriumState PengRobinsonTP() => pengRobinson.AtTP(gas, 300, 3e6);

    [Benchmark]
    public EquilibriumState PengRobinsonBubblePoint() => pengRobinson.BubblePoint(gas, 2e6);

    [Benchmark]
    public EquilibriumState PengRobinsonDewPoint() => pengRobinson.DewPoint(gas, 2e6);

    /// <summary>A valve from 50 to 20 bar, which starts from its inlet.</summary>
    [Benchmark]
    public EquilibriumState PengRobinsonPH() => pengRobinson.Throttle(compressed, 2e6);

    /// <summary>Beside <see cref="PengRobinsonTP"/>, this shows what a mixture that is far from splitting pays for the chance.</summary>
    [Benchmark]
    public EquilibriumState PengRobinsonTPWithOneLiquid() => pengRobinson.OneLiquid.AtTP(gas, 300, 3e6);

    /// <summary>Gas, oil and water of five components.</summary>
    [Benchmark]
    public EquilibriumState ThreePhaseTP() => wet.AtTP(well, 330, 2e6);

    [Benchmark]
    public EquilibriumState ThreePhasePH() => wet.Throttle(wellhead, 2e6);
}
