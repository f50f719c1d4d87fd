namespace ProcessSim.Methods.Stages;

/// <summary>Hands a solved column to the flowsheet.</summary>
internal sealed class ColumnReport(IColumnSettings settings, UnitContext unit, SteadyState column, ColumnHydraulics? earlier = null)
{
    private readonly ColumnLayout layout = column.Layout;
    private readonly ColumnState state = column.State;

    /// <summary>
    /// Sets the outlets, declares the duties and the steam, and adds the table and the charts if they are wanted.
    /// </summary>
    public RigorousResults Publish()
    {
        for (var p = 0; p < layout.Products.Length; p++)
            unit.Outlets[p] = column.StreamOf(layout.Products[p]);
        var steam = layout.Steam is null ? null : new MaterialStream(state.Vapor(layout.Last).Flow, layout.Steam);
        if (steam is not null)
            unit.AddSupply(steam);

        var results = new RigorousResults
        {
            Stages = layout.Stages.Count(stage => stage.IsCounted),
            Trays = layout.Stages.Count(stage => stage is { Kind: StageKind.Tray, Stripper: null }),
            FeedStage = layout.FeedStages,
            RefluxRatio = !layout.HasCondenser ? null : settings.RefluxRatio ?? (state.Downflow(0).Flow / state.Vapor(0).Flow),
            RefluxFlow = layout.HasCondenser ? state.Downflow(0).Flow : null,
            RefluxTemperature = layout.Subcooling is null ? null : state.Settled(0).Temperature,
            BoilupRatio = !layout.HasReboiler ? null : state.Vapor(layout.Last).Flow / state.Downflow(layout.Last).Flow,
            CondenserDuty = Duty(0, layout.HasCondenser),
            ReboilerDuty = Duty(layout.Last, layout.HasReboiler && steam is null),
            FeedDuty = settings.Q is null || !layout.Model.HasEnthalpy ? null : layout.Feeds.Sum(feed => feed.Duty),
            SteamFlow = steam?.Flow,
            Iterations = column.Iterations,
            Residual = column.Residual,
        };
        var stageDuties = layout.Stages.Sum(stage => stage.Stripper is null ? stage.Duty : 0);
        unit.AddEnergy(results.CondenserDuty + results.ReboilerDuty + (results.FeedDuty ?? 0) + stageDuties);
        if (layout.Transfers.Length > 0)
            results = new SideReport(unit, column).Publish(results);
        return unit.IsTrial ? results : Review(results);
    }

    private double? Duty(int stage, bool exists) =>
        !layout.Model.HasEnthalpy ? null : exists ? StageEquations.HeatNeeded(state, stage) : 0;

    private RigorousResults Review(RigorousResults results)
    {
        ReviewSubcooling();
        new SideReport(unit, column).ReviewDecanters();
        for (var j = 0; j < layout.Stages.Length; j++)
        {
            if (layout.Stages[j].IsCounted || layout.Stages[j].Stripper is not null)
                layout.Model.Inspect(column.LiquidOn(j), unit.Findings);
        }

        foreach (var table in unit.WantsTables ? ProfileTable.Of(column) : [])
            unit.AddTable(table);
        if (unit.WantsCharts)
        {
            Array.ForEach(ProfileCharts.Of(column), unit.AddChart);
            ColumnMap.Draw(unit, column);
        }

        return WithHardware(results with { Q = Qualities() });
    }

    private RigorousResults WithHardware(RigorousResults results)
    {
        var hardware = new StageHardware(settings, unit, column);
        var hydraulics = settings.Internals is null ? null : hardware.Rate(earlier);
        var efficiency = hydraulics is null || settings.OverallEfficiency is null
            ? hardware.GivenEfficiency()
            : hydraulics.OverallEfficiency;
        int? realTrays = efficiency is { } share ? hydraulics?.TrayCount ?? TrayEfficiency.RealTrays(results.Trays, share) : null;
        results = results with
        {
            OverallEfficiency = efficiency,
            RealTrays = realTrays,
            Diameter = hydraulics?.Diameter ?? TraySizing.Diameter(column, settings.TraySpacing, settings.FloodingFraction, unit.Findings),
            Height = hydraulics?.Height ?? TraySizing.Height(realTrays ?? results.Trays, settings.TraySpacing),
            PressureDrop = hydraulics?.PressureDrop ?? settings.PressureDrop ?? 0,
            Hydraulics = hydraulics?.Publish(unit),
        };
        if (unit.WantsEquipment)
            hardware.Declare(results, hydraulics);
        return results;
    }

    private void ReviewSubcooling()
    {
        var bubblePoint = column.Profile.Temperature[0];
        if (!(layout.Subcooling?.Temperature > bubblePoint))
            return;
        throw new SimulationException(
            ErrorCode.Infeasible,
            $"the reflux cannot be a liquid at {Dimension.Temperature.Format(layout.Subcooling!.Temperature!.Value)}: "
            + $"it boils at {Dimension.Temperature.Format(bubblePoint)}",
            "Cool it further, raise the pressure, or let the light ends out with condenser: vented.",
            "reflux_temperature");
    }

    private double[]? Qualities()
    {
        try
        {
            var isKnown = settings.Q is not null || !layout.Model.HasEnthalpy;
            return Array.ConvertAll(
                layout.Feeds, feed => isKnown ? feed.Q : ColumnFeed.Enter(unit, feed.Stream, feed.Stream.Pressure).Q);
        }
        catch (SimulationException)
        {
            // A gas or an oil above its critical pressure has no bubble or dew point to measure q from.
            return null;
        }
    }
}
