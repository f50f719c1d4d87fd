namespace ProcessSim.Engine;

/// <summary>Where an attempt at a loop begins.</summary>
/// <param name="Tears">Its first guess.</param>
/// <param name="Patience">On how many passes a unit may fail before it is given up.</param>
internal sealed record LoopStart(TearValues Tears, int Patience = LoopStart.UsualPatience)
{
    public const int UsualPatience = 60;
}

/// <summary>
/// The starts to try, as an operator would: from the user's guesses and otherwise empty; then with a first charge of whatever a small
/// feed makes up; then with more or less going round than where a unit kept failing.
/// </summary>
internal sealed class LoopStarts
{
    /// <summary>A feed below this share of all that enters may be the make-up of a solvent, an entrainer or a catalyst.</summary>
    private const double MakeUpShare = 0.05;

    private const int ShortPatience = 5, LaterPatience = 20;

    /// <summary>First charges, as multiples of all that enters; and multiples of what went round.</summary>
    private static readonly double[] Charges = [1, 3, 0.3], Factors = [5, 0.3, 30];

    private readonly Solver solver;
    private readonly Block block;
    private readonly MaterialStream?[] guessed;
    private readonly MaterialStream empty;

    /// <param name="solver">The solve.</param>
    /// <param name="block">The loop.</param>
    /// <param name="fail">Takes the errors of guesses that have no state.</param>
    public LoopStarts(Solver solver, Block block, Action<IReadOnlyList<Diagnostic>> fail)
    {
        (this.solver, this.block) = (solver, block);
        var guesses = solver.Plant.Plan.Recycles.Guesses;
        guessed = Array.ConvertAll(block.Tears, tear => guesses.TryGetValue(tear, out var guess) ? solver.Flash(guess, fail) : null);
        Charge = guessed.Sum(guess => guess?.Flow ?? 0);

        // An empty stream still has a state, for which any will do.
        var any = block.Inlets is [var inlet, ..] ? solver.Streams[inlet] : Array.Find(guessed, guess => guess is not null);
        empty = (any ?? StandardStream(solver.Plant.Packages[0].Flash.Model)) with { Flow = 0 };
    }

    /// <summary>The flow that the user's guesses put in the loop.</summary>
    public double Charge { get; }

    /// <summary>Set once an attempt has ended because a unit kept failing.</summary>
    public TearValues? StuckAt { get; set; }

    /// <summary>In mol/s.</summary>
    private double Entering => block.Inlets.Sum(inlet => solver.Streams[inlet].Flow);

    /// <summary>Each is made only when the one before has failed.</summary>
    public IEnumerable<LoopStart> All(Loop loop)
    {
        // A guess may be all that fixes how much goes round, so a guessed loop is neither charged nor scaled.
        var isFree = block.Tears.Length > 0 && Array.TrueForAll(guessed, guess => guess is null);
        var makeUps = isFree ? Array.FindAll(block.Inlets, IsMakeUp) : [];
        var (isImpatient, hasMakeUp) = (solver.Options.IsImpatient, makeUps.Length > 0);
        yield return new LoopStart(Usual(0), hasMakeUp ? ShortPatience : isImpatient ? 2 * ShortPatience : LoopStart.UsualPatience);

        foreach (var charge in Charges.Take(!hasMakeUp ? 0 : isImpatient ? 1 : Charges.Length))
        {
            if (Charged(loop, makeUps, charge * Entering) is { } charged)
                yield return new LoopStart(charged, LaterPatience);
        }

        if (isImpatient)
            yield break;
        if (hasMakeUp && StuckAt is not null)
            yield return new LoopStart(Usual(0));

        for (var i = 0; i < Factors.Length; i++)
        {
            if (isFree && StuckAt is { } stuck)
                yield return new LoopStart(Scaled(stuck, Factors[i], Usual(i + 1)), LaterPatience);
            else if (block.TornSettings.Length > 0)
                yield return new LoopStart(Usual(i + 1), LaterPatience);
        }
    }

    private static MaterialStream StandardStream(PropertyModel model)
    {
        double[] z = [.. model.Components.Select(_ => 1.0 / model.Components.Count)];
        return new MaterialStream(0, new EquilibriumState(model, 298.15, 101325, 0, z, z, z, isSaturated: false));
    }

    private bool IsMakeUp(int inlet) => solver.Streams[inlet].Flow is > 0 and var flow && flow < MakeUpShare * Entering;

    /// <summary>The tears after one pass in which the make-up feeds are opened wide.</summary>
    private TearValues? Charged(Loop loop, int[] makeUps, double flow)
    {
        Array.ForEach(makeUps, inlet => solver.Guesses![inlet] = solver.Streams[inlet] with { Flow = flow / makeUps.Length });
        var pass = loop.Go(Usual(0), isTrial: true);
        Array.ForEach(makeUps, inlet => solver.Guesses![inlet] = null);
        return pass?.Result;
    }

    /// <summary>Flows and duties grow together. Other settings take the values of another start.</summary>
    private TearValues Scaled(TearValues stuck, double factor, TearValues other)
    {
        double Setting(Cell cell, int i) => cell.Dimension is Dimension.MolarFlow or Dimension.MassFlow or Dimension.Power
            && stuck.Settings[i] != 0
                ? cell.Setting!.Number.Nearest(factor * stuck.Settings[i])
                : other.Settings[i];

        var streams = Array.ConvertAll(stuck.Streams, stream => stream with { Flow = factor * stream.Flow });
        return new TearValues(streams, [.. block.TornSettings.Select(Setting)]);
    }

    private TearValues Usual(int choice) =>
        new(Array.ConvertAll(guessed, guess => guess ?? empty), Array.ConvertAll(block.TornSettings, cell => Usual(cell, choice)));

    /// <summary>The user's value for a torn setting, or one of four that are usual for its kind.</summary>
    private double Usual(Cell cell, int choice)
    {
        var plant = solver.Plant;
        if (plant.Numbers[cell.Index] is { } given)
            return given;
        if (choice == 0 && plant.Plan.Recycles.Settings.TryGetValue(cell, out var guess))
            return guess;

        var number = cell.Setting!.Number;
        var fed = solver.Streams.Take(plant.Feeds.Length).Sum(feed => feed?.Flow ?? 0) + Charge;
        var flow = fed > 0 ? fed : 1;
        double[] usual = number.Dimension switch
        {
            Dimension.Fraction or Dimension.None when number.High <= 1 => [0.5, 0.9, 0.1, 0.99],
            Dimension.None => [3, 10, 1.3, 100],
            Dimension.Temperature => [300, 360, 420, 240],
            Dimension.Pressure => [101325, 1e6, 5e6, 1e4],
            Dimension.MolarFlow => [0, 0.5 * flow, 0.1 * flow, 2 * flow],
            Dimension.MassFlow => [0, 0.025 * flow, 0.005 * flow, 0.1 * flow],
            Dimension.Power => [0, 5e4 * flow, -5e4 * flow, 1e4 * flow],
            _ => [0, 1, 10, 0.1],
        };
        var allowed = Array.FindAll(usual, number.Allows);
        return allowed.Length > 0 ? allowed[choice % allowed.Length] : number.Nearest(usual[choice]);
    }
}
