namespace ProcessSim.Methods;

/// <summary>The utility that serves a piece of equipment.</summary>
/// <param name="Utility">The cheapest that can.</param>
/// <param name="Duty">How much of it is taken, in W; negative for the power that an expander gives back.</param>
/// <param name="Area">Of the exchanger that passes it, in m²; null for a furnace or a machine.</param>
public sealed record UtilityChoice(Utility Utility, double Duty, double? Area)
{
    /// <summary>The usual least temperature difference at either end of an exchanger, in K.</summary>
    public const double UsualApproach = 10;

    private const double MotorEfficiency = 0.9;

    /// <summary>Open steam returns no condensate, so it is raised from cold water: about this many J/mol.</summary>
    private const double HeatOfSteam = 48e3;

    /// <summary>
    /// The cheapest utility that is hot or cold enough for a heater, or the cheapest power for a machine. A furnace is taken only
    /// where nothing else is hot enough. Null if the item takes no utility, or none can serve it.
    /// </summary>
    /// <param name="item">The equipment.</param>
    /// <param name="utilities">What the site has.</param>
    /// <param name="approach">The least temperature difference at either end of an exchanger, in K.</param>
    public static UtilityChoice? For(EquipmentItem item, IEnumerable<Utility> utilities, double approach = UsualApproach) => item switch
    {
        HeaterItem { Duty: not 0 } heater => ForHeat(heater, utilities, approach),
        SteamItem steam => ForSteam(steam, utilities),
        PumpItem pump => ForPower(pump.Power, utilities),
        CompressorItem machine => ForPower(machine.Power, utilities),
        _ => null,
    };

    private static UtilityChoice? ForSteam(SteamItem steam, IEnumerable<Utility> utilities) =>
        utilities.Where(each => each.Kind == UtilityKind.Heating && each.Temperature >= steam.Temperature).MinBy(each => each.Price)
            is { } source ? new(source, steam.Flow * HeatOfSteam, null) : null;

    private static UtilityChoice? ForPower(double shaft, IEnumerable<Utility> utilities) =>
        utilities.Where(utility => utility.Kind == UtilityKind.Power).MinBy(utility => utility.Price) is { } power
            ? new(power, shaft > 0 ? shaft / MotorEfficiency : shaft * MotorEfficiency, null)
            : null;

    private static UtilityChoice? ForHeat(HeaterItem heater, IEnumerable<Utility> utilities, double approach)
    {
        var utility = utilities.Where(CanServe).MinBy(each => (each.Kind == UtilityKind.Fired, each.Price));
        if (utility is null)
            return null;
        var duty = Math.Abs(heater.Duty);
        var service = utility.ReturnTemperature is not null ? HeatService.Liquid
            : heater.Duty > 0 ? HeatService.Condensing
            : HeatService.Boiling;
        var (atOutlet, atInlet) = Differences(utility);
        var conductance = duty / ExchangerSizing.LogMean(atOutlet, atInlet);
        return new(utility, duty, utility.Kind == UtilityKind.Fired ? null : ExchangerSizing.Area(conductance, heater.Service, service));

        bool CanServe(Utility each)
        {
            var isRightKind = heater.Duty > 0 ? each.Kind is UtilityKind.Heating or UtilityKind.Fired : each.Kind == UtilityKind.Cooling;
            var (first, second) = Differences(each);
            return isRightKind && Math.Min(first, second) >= approach * (1 - 1e-9);
        }

        // In counterflow the fresh utility meets the stream as it leaves.
        (double AtOutlet, double AtInlet) Differences(Utility each) => (
            Math.Sign(heater.Duty) * (each.Temperature - heater.OutletTemperature),
            Math.Sign(heater.Duty) * ((each.ReturnTemperature ?? each.Temperature) - heater.InletTemperature));
    }
}
