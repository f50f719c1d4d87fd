namespace ProcessSim.Units.Control;

/// <summary>The flows that can be moved. Each is held as a multiple of its steady value.</summary>
internal enum Valve
{
    Distillate,
    Reflux,
    Bottoms,
    /// <summary>The reboiler's duty, or the open steam.</summary>
    Boilup,
    /// <summary>The coolant, the bypass, or the pair of valves for the inert gas.</summary>
    Cooling,
}

/// <summary>
/// Where each unknown lies in the state u. A stage has its liquid n (mol of each component), its vapor's fractions y, its
/// temperature and its vapor flow; a total condenser has the distillate for the last. What the stages share comes after them.
/// </summary>
internal sealed class Variables
{
    public const int ValveCount = 5, SharedCount = 4 + (2 * ValveCount);

    /// <summary>A component below this share of a stage's liquid is followed to an absolute error, not a relative one.</summary>
    private const double Trace = 1e-3;

    public Variables(Plant plant)
    {
        var steady = plant.Steady;
        (Components, Stages) = (plant.Components.Length, steady.Stages.Length);
        (StageSize, Pressure) = ((2 * Components) + 2, Stages * ((2 * Components) + 2));
        (Steady, Typical, CanJump) = (new double[Length], new double[Length], new bool[Length]);
        Array.Fill(Typical, 1);
        for (var j = 0; j < Stages; j++)
        {
            // A total reboiler or a steam inlet holds nothing, and keeps mole fractions in place of amounts.
            var stage = steady.Stages[j];
            var amount = j > plant.Sump ? 1 : plant.Holdups[j];
            for (var i = 0; i < Components; i++)
            {
                var index = plant.Components[i].Index;
                Set(Start(j) + i, amount * stage.Composition(Phase.Liquid)[index], amount);
                Set(Fraction(j, i), stage.Composition(Phase.Vapor)[index], 1, canJump: plant.Components[i].OnlyPhase == Phase.Vapor);
            }

            Set(Temperature(j), stage.Temperature, stage.Temperature);
            Set(VaporFlow(j), stage.Flow(Phase.Vapor), plant.LargestVaporFlow, canJump: true);
        }

        Set(Pressure, plant.Pressure, plant.Pressure);
        Set(Cooling, plant.Cooling, plant.LargestVaporFlow * steady.EnthalpyScale, canJump: true);
        Set(Shell, plant.Condenser?.SteadyShell ?? 0, 1);
        Array.Fill(Steady, 1, Flow(0), ValveCount);
    }

    public int Components { get; }

    public int Stages { get; }

    public int StageSize { get; }

    public int Length => Pressure + SharedCount;

    /// <summary>That of the top, in Pa. It is the first of the shared unknowns.</summary>
    public int Pressure { get; }

    /// <summary>The heat that the condenser takes out, in W.</summary>
    public int Cooling => Pressure + 1;

    /// <summary>The state of the condenser's shell: see <see cref="Condenser"/>.</summary>
    public int Shell => Pressure + 2;

    /// <summary>What the thermometer or the analyzer shows, less its steady reading.</summary>
    public int Sensor => Pressure + 3;

    /// <summary>The steady state.</summary>
    public double[] Steady { get; }

    /// <summary>The size of each unknown.</summary>
    public double[] Typical { get; }

    /// <summary>Those that follow from the rates of others, and so jump with an input.</summary>
    public bool[] CanJump { get; }

    /// <summary>The first unknown of a stage, and the first of its equations.</summary>
    public int Start(int stage) => stage * StageSize;

    public int Fraction(int stage, int component) => Start(stage) + Components + component;

    public int Temperature(int stage) => Start(stage + 1) - 2;

    public int VaporFlow(int stage) => Start(stage + 1) - 1;

    public int Flow(Valve valve) => Pressure + 4 + (int)valve;

    /// <summary>The integral part of the controller that moves a valve.</summary>
    public int Reset(Valve valve) => Flow(valve) + ValveCount;

    /// <summary>A stage's liquid, in mol.</summary>
    public double Holdup(double[] u, int stage)
    {
        double sum = 0;
        foreach (var amount in u.AsSpan(Start(stage), Components))
            sum += amount;
        return sum;
    }

    public double LiquidFraction(double[] u, int stage, int component) => u[Start(stage) + component] / Holdup(u, stage);

    /// <summary>
    /// One over the error allowed in each unknown. What can jump is a rate, known the less well the shorter the step.
    /// </summary>
    public void Weigh(double[] u, double tolerance, double step, double[] weights)
    {
        const double Settled = 100;
        for (var k = 0; k < Length; k++)
        {
            var size = k < Pressure && k % StageSize < Components ? Math.Abs(u[k]) + (Trace * Typical[k]) : Typical[k];
            weights[k] = (CanJump[k] ? Math.Min(1, step / Settled) : 1) / (tolerance * size);
        }
    }

    private void Set(int index, double steady, double typical, bool canJump = false) =>
        (Steady[index], Typical[index], CanJump[index]) = (steady, typical, canJump);
}

/// <summary>The two sides of the equations dq/dt = f. An equation that stores nothing is algebraic: 0 = f.</summary>
/// <param name="Stored">q.</param>
/// <param name="Rate">f.</param>
internal readonly record struct Balances(double[] Stored, double[] Rate)
{
    public static Balances Of(int length) => new(new double[length], new double[length]);

    public void Set(int row, double stored, double rate) => (Stored[row], Rate[row]) = (stored, rate);

    public void Require(int row, double zero) => Set(row, 0, zero);
}
