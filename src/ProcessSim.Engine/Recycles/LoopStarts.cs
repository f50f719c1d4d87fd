namespace ProcessSim.Engine;

/// <summary>Where a loop starts from: the user's guesses and otherwise empty, as when a plant starts up; then from elsewhere.</summary>
internal sealed class LoopStarts
{
    private const int Attempts = 4;

    /// <summary>How much more than it settled on goes round a loop in which a unit kept failing, attempt by attempt.</summary>
    private static readonly double[] Factors = [0, 5, 0.3, 30];

    private readonly Plant plant;
    private readonly Block block;
    private readonly MaterialStream?[] guessed;
    private readonly MaterialStream empty;

    /// <summary>In mol/s: the size of the flows and duties to try.</summary>
    private readonly double fed;

    /// <param name="solver">The solve.</param>
    /// <param name="block">The loop.</param>
    /// <param name="fail">Takes the errors of guesses that have no state.</param>
    public LoopStarts(Solver solver, Block block, Action<IReadOnlyList<Diagnostic>> fail)
    {
        (plant, this.block) = (solver.Plant, block);
        var guesses = plant.Plan.Recycles.Guesses;
        guessed = Array.ConvertAll(block.Tears, tear => guesses.TryGetValue(tear, out var guess) ? solver.Flash(guess, fail) : null);
        Charge = guessed.Sum(guess => guess?.Flow ?? 0);
        fed = block.TornSettings.Length == 0 ? 0 : solver.Streams.Take(plant.Feeds.Length).Sum(feed => feed?.Flow ?? 0) + Charge;

        // An empty stream still has a state, for which any will do.
        var any = block.Inlets is [var inlet, ..] ? solver.Streams[inlet] : Array.Find(guessed, guess => guess is not null);
        empty = (any ?? StandardStream(plant.Packages[0].Flash.Model)) with { Flow = 0 };
    }

    /// <summary>The flow that the user's guesses put in the loop.</summary>
    public double Charge { get; }

    /// <summary>The start of an attempt, counted from 0; null if there is none left that would differ.</summary>
    /// <param name="attempt">How many have failed.</param>
    /// <param name="stuckAt">Where the first one ended, if that was because a unit kept failing.</param>
    public TearValues? Find(int attempt, TearValues? stuckAt)
    {
        // A guess may be all that fixes how much goes round, so a guessed loop is never scaled.
        var scales = attempt > 0 && stuckAt is { Streams.Length: > 0 } && Array.TrueForAll(guessed, guess => guess is null);
        if (attempt >= Attempts || (attempt > 0 && !scales && block.TornSettings.Length == 0))
            return null;

        var streams = scales
            ? Array.ConvertAll(stuckAt!.Streams, stream => stream with { Flow = Factors[attempt] * stream.Flow })
            : Array.ConvertAll(guessed, guess => guess ?? empty);
        return new TearValues(streams, Array.ConvertAll(block.TornSettings, cell => Setting(cell, attempt)));
    }

    private static MaterialStream StandardStream(PropertyModel model)
    {
        double[] z = [.. model.Components.Select(_ => 1.0 / model.Components.Count)];
        return new MaterialStream(0, new EquilibriumState(model, 298.15, 101325, 0, z, z, z, isSaturated: false));
    }

    private double Setting(Cell cell, int attempt)
    {
        if (plant.Numbers[cell.Index] is { } given)
            return given;
        if (attempt == 0 && plant.Plan.Recycles.Settings.TryGetValue(cell, out var guess))
            return guess;

        var number = cell.Setting!.Number;
        var flow = fed > 0 ? fed : 1;
        double[] usual = number.Dimension switch
        {
            Dimension.Fraction or Dimension.None when number.High <= 1 => [0.5, 0.9, 0.1, 0.99],
            Dimension.None => [3, 10, 1.3, 100],
            Dimension.Temperature => [300, 360, 420, 240],
            Dimension.Pressure => [101325, 1e6, 5e6, 1e4],
            Dimension.MolarFlow => [0, 0.5 * flow, 0.1 * flow, 2 * flow],
            Dimension.MassFlow => [0, 0.025 * flow, 0.005 * flow, 0.1 * flow],
            Dimension.Power => [0, 1e4 * flow, -1e4 * flow, 5e4 * flow],
            _ => [0, 1, 10, 0.1],
        };
        var allowed = Array.FindAll(usual, number.Allows);
        return allowed.Length > 0 ? allowed[attempt % allowed.Length] : number.Nearest(usual[attempt]);
    }
}
