namespace ProcessSim.Units.Control;

/// <summary>
/// The steady column's material, equilibrium and heat equations, with what each stage stores. They are written in amounts and
/// flows, not in their logarithms, because a valve may close and a new component may arrive.
/// </summary>
/// <remarks>A stage's rows are its component balances, its equilibria, Σ y = 1 and its heat balance, in that order.</remarks>
internal sealed class StageBalances
{
    private readonly Plant plant;
    private readonly Variables variables;
    private readonly SteadyColumn steady;
    private readonly StageState[] stages;
    private readonly Product[][] draws;

    // What is fed to each stage at the present time: each component's flow, and the enthalpy flow.
    private readonly double[][] feeds;
    private readonly double[] feedHeat;

    public StageBalances(Plant plant, Variables variables)
    {
        (this.plant, this.variables, steady) = (plant, variables, plant.Steady);
        var positions = Enumerable.Range(0, variables.Stages).ToArray();
        stages = Array.ConvertAll(positions, j => new StageState(plant, variables, j));
        draws = Array.ConvertAll(positions, j => Array.FindAll(steady.SideDraws, draw => draw.Stage == j));
        (feeds, feedHeat) = (Array.ConvertAll(positions, _ => new double[variables.Components]), new double[variables.Stages]);
    }

    public StageState this[int stage] => stages[stage];

    public void SetFeeds(FeedSchedule[] schedules, double time)
    {
        foreach (var feed in schedules)
        {
            Array.Clear(feeds[feed.Stage]);
            feedHeat[feed.Stage] = 0;
        }

        foreach (var feed in schedules)
        {
            var flow = feed.Flow.At(time);
            feedHeat[feed.Stage] += flow * feed.Enthalpy.At(time);
            for (var i = 0; i < variables.Components; i++)
                feeds[feed.Stage][i] += flow * feed.Fractions[plant.Components[i].Index].At(time);
        }
    }

    /// <summary>Fills in a stage's rows. It and its neighbours must be loaded.</summary>
    public void Balance(double[] u, int stage, Balances rows)
    {
        if (stage > plant.Sump)
        {
            BalanceBoiler(u, stage, rows);
            return;
        }

        var own = stages[stage];
        var (efficiency, sum) = (steady.Stages[stage].Efficiency, 0.0);
        var (liquidIn, vaporIn, liquidOut, vaporOut) = Flows(u, stage);
        var (above, below) = (stages[Math.Max(stage - 1, 0)].X, stages[Math.Min(stage + 1, steady.Last)].Y);
        for (var i = 0; i < own.X.Length; i++)
        {
            var gain = feeds[stage][i] + (liquidIn * above[i]) + (vaporIn * below[i])
                - (liquidOut * own.X[i]) - (vaporOut * own.Y[i]);
            rows.Set(variables.Start(stage) + i, own.Inventory(i), gain);
            rows.Require(variables.Fraction(stage, i), Equilibrium(own, i, efficiency, below[i]));
            sum += own.Y[i];
        }

        rows.Require(variables.Temperature(stage), sum - 1);

        // The condenser's heat balance decides the pressure, and so is among the shared equations.
        if (stage == 0 && steady.HasCondenser)
            rows.Require(variables.VaporFlow(0), Distillate(u) - u[variables.VaporFlow(0)]);
        else
            rows.Set(variables.VaporFlow(stage), own.Energy, HeatGain(u, stage));
    }

    /// <summary>The enthalpy and heat that enter a stage less those that leave it, in W.</summary>
    public double HeatGain(double[] u, int stage)
    {
        var (liquidIn, vaporIn, liquidOut, vaporOut) = Flows(u, stage);
        var duty = stage == 0 && steady.HasCondenser ? -u[variables.Cooling]
            : stage == steady.Last && steady.HasReboiler ? Heating(u)
            : steady.Stages[stage].Duty;
        return feedHeat[stage] + duty - (liquidOut * stages[stage].LiquidEnthalpy) - (vaporOut * stages[stage].VaporEnthalpy)
            + (liquidIn * stages[Math.Max(stage - 1, 0)].LiquidEnthalpy)
            + (vaporIn * stages[Math.Min(stage + 1, steady.Last)].VaporEnthalpy);
    }

    /// <summary>What the distillate's valve passes, in mol/s.</summary>
    public double Distillate(double[] u) => u[variables.Flow(Valve.Distillate)] * variables.Steady[variables.VaporFlow(0)];

    public double Reflux(double[] u) => u[variables.Flow(Valve.Reflux)] * plant.Steady.Stages[0].Flow(Phase.Liquid);

    public double Bottoms(double[] u) => u[variables.Flow(Valve.Bottoms)] * plant.Steady.Stages[steady.Last].Flow(Phase.Liquid);

    public double Heating(double[] u) => u[variables.Flow(Valve.Boilup)] * plant.Heating;

    /// <summary>E K x + (1 - E) y below - y, scaled so that a noncondensable's huge K does no harm.</summary>
    private static double Equilibrium(StageState own, int i, double efficiency = 1, double below = 0) =>
        ((efficiency * own.K[i] * own.X[i]) + ((1 - efficiency) * below) - own.Y[i]) / (1 + own.K[i]);

    /// <summary>The liquid from above and the vapor from below, and all that leaves in each phase, in mol/s.</summary>
    private (double LiquidIn, double VaporIn, double LiquidOut, double VaporOut) Flows(double[] u, int stage)
    {
        var (liquid, vapor) = (LiquidFlow(u, stage), u[variables.VaporFlow(stage)]);
        if (stage == 0 && steady.Condenser == CondenserKind.Total)
            (liquid, vapor) = (liquid + vapor, 0);
        foreach (var draw in draws[stage])
            (draw.Phase == Phase.Liquid ? ref liquid : ref vapor) += stages[stage].Flow(draw);
        var rising = stage < steady.Last ? u[variables.VaporFlow(stage + 1)] : 0;
        return (stage > 0 ? LiquidFlow(u, stage - 1) : 0, rising, liquid, vapor);
    }

    /// <summary>The drum gives the reflux. The sump gives the bottoms, and feeds a total reboiler.</summary>
    private double LiquidFlow(double[] u, int stage) =>
        plant.HasWeir(stage) ? plant.Overflow(stage, stages[stage].Liquid)
        : stage < plant.Sump ? Reflux(u)
        : Bottoms(u) + (steady.Reboiler == ReboilerKind.Total ? u[variables.VaporFlow(steady.Last)] : 0);

    /// <summary>A total reboiler turns the sump's liquid into vapor at its dew point. Open steam changes only in flow.</summary>
    private void BalanceBoiler(double[] u, int stage, Balances rows)
    {
        var (own, sump, flow) = (stages[stage], stages[plant.Sump], variables.VaporFlow(stage));
        if (steady.HasSteam)
        {
            for (var k = variables.Start(stage); k < flow; k++)
                rows.Require(k, variables.Steady[k] - u[k]);
            rows.Require(flow, (u[variables.Flow(Valve.Boilup)] * variables.Steady[flow]) - u[flow]);
            return;
        }

        for (var i = 0; i < own.X.Length; i++)
        {
            rows.Require(variables.Start(stage) + i, Equilibrium(own, i));
            rows.Require(variables.Fraction(stage, i), sump.X[i] - own.Y[i]);
        }

        rows.Require(variables.Temperature(stage), own.Liquid - 1);
        rows.Require(flow, Heating(u) - (u[flow] * (own.VaporEnthalpy - sump.LiquidEnthalpy)));
    }
}
