namespace ProcessSim.Methods.Stages;

/// <summary>Liquid that is taken from one stage, cooled or heated, and returned to another.</summary>
public sealed class Pumparound
{
    /// <summary>The stage that it leaves.</summary>
    [Setting("The stage whose liquid it takes.", Min = 1)]
    public required int From { get; init; }

    /// <summary>The stage that it enters.</summary>
    [Setting("The stage that it returns to.", Min = 1)]
    public required int To { get; init; }

    /// <summary>By moles or by mass.</summary>
    [Setting("Its molar or mass flow.", Min = 0)]
    public required FlowRate Flow { get; init; }

    /// <summary>In W.</summary>
    [Setting("Heat put into it. A cooler's is negative.", Dimension.Power)]
    public double? Duty { get; init; }

    /// <summary>In K.</summary>
    [Setting("In place of a duty: the temperature at which it returns.", Dimension.Temperature)]
    public double? ReturnTemperature { get; init; }
}

/// <summary>What a column reports of a <see cref="Pumparound"/>.</summary>
public sealed record PumparoundResults
{
    /// <summary>As given.</summary>
    [Result("The stage whose liquid it takes.")]
    public int From { get; init; }

    /// <summary>As given.</summary>
    [Result("The stage that it returns to.")]
    public int To { get; init; }

    /// <summary>In W.</summary>
    [Result("Heat put into it. A cooler's is negative.", Dimension.Power)]
    public double Duty { get; init; }

    /// <summary>In K.</summary>
    [Result("The temperature at which it leaves the column.", Dimension.Temperature)]
    public double DrawTemperature { get; init; }

    /// <summary>In K.</summary>
    [Result("The temperature at which it returns.", Dimension.Temperature)]
    public double ReturnTemperature { get; init; }
}
