using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>A tank's outlet after some extents, with the heat from its wall. The flows are kept apart, for the digits of traces.</summary>
/// <param name="Flows">In mol/s.</param>
/// <param name="Extents">In mol/s.</param>
/// <param name="WallHeat">In W.</param>
internal record TankPoint(double[] Flows, double[] Extents, double WallHeat);

/// <summary>A point at which the balances hold.</summary>
internal sealed record TankState : TankPoint
{
    public TankState(TankPoint point, EquilibriumState state, bool isSaddle)
        : base(point) => (State, IsSaddle) = (state, isSaddle);

    public EquilibriumState State { get; }

    /// <summary>Whether the slopes show that the least upset leads away from it. Any other state may still oscillate.</summary>
    public bool IsSaddle { get; }
}

/// <summary>What a stirred tank's balances are made of.</summary>
internal sealed class Tank(ReactorKinetics kinetics, ReactorFlash flash, Conditions conditions, Wall? wall)
{
    private readonly double conductance = wall?.TankConductance() ?? 0;

    public ReactorKinetics Kinetics => kinetics;

    public ReactorFlash Flash => flash;

    public Conditions Conditions => conditions;

    public Wall? Wall => wall;

    /// <summary>The indexes of the components that a reaction changes.</summary>
    public int[] Reacting { get; } =
        [.. kinetics.Reactions.SelectMany(reaction => reaction.Equation.Components).Select(component => component.Index).Distinct()];

    /// <summary>The feed, with nothing reacted.</summary>
    public TankPoint Unreacted => new(conditions.Feed.ComponentFlows(), new double[kinetics.Reactions.Count], 0);

    /// <summary>The heat that comes through the wall at a temperature, in W.</summary>
    public double WallHeat(double t) => wall is null ? 0 : conductance * (wall.Temperature - t);

    /// <summary>The outlet's enthalpy flow by the energy balance, in W.</summary>
    public double Enthalpy(TankPoint point) => conditions.EnthalpyAfter(Vectors.Dot(point.Extents, kinetics.Heats)) + point.WallHeat;

    /// <summary>At the temperature that is given, or else by the energy balance; null if there is none.</summary>
    public EquilibriumState? StateAt(TankPoint point, double? t) => flash.StateOf(point.Flows, conditions.Pressure, t, Enthalpy(point));

    /// <summary>The point with the extents of another feed's, as far as this feed allows.</summary>
    public TankPoint Like(TankPoint other)
    {
        var point = Unreacted with { WallHeat = other.WallHeat };
        for (var j = 0; j < other.Extents.Length; j++)
        {
            var direction = Math.Sign(other.Extents[j]);
            var most = direction == 0 ? 0 : Stoichiometry.Limit(kinetics.Reactions[j].Equation, point.Flows, direction).Extent;
            point = most == 0 ? point : Advanced(point, j, direction * Math.Min(other.Extents[j] / most, 1 - 1e-6));
        }

        return point;
    }

    /// <summary>The point after one reaction has gone a share of the way to its end; below zero, backwards.</summary>
    public TankPoint Advanced(TankPoint point, int reaction, double share)
    {
        var equation = kinetics.Reactions[reaction].Equation;
        var extent = Math.Abs(share) * Stoichiometry.Limit(equation, point.Flows, Math.Sign(share)).Extent;
        var next = new TankPoint([.. point.Flows], [.. point.Extents], point.WallHeat);
        Stoichiometry.Advance(equation, next.Flows, extent);
        next.Extents[reaction] += extent;
        return next;
    }
}
