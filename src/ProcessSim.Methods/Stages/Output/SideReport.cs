namespace ProcessSim.Methods.Stages;

/// <summary>Hands a solved column's pumparounds and side strippers to the flowsheet, and reviews its decanters.</summary>
internal sealed class SideReport(UnitContext unit, SteadyState column)
{
    private readonly ColumnLayout layout = column.Layout;
    private readonly ColumnState state = column.State;

    /// <summary>Declares their duties and their steam, and adds their results to the column's.</summary>
    public RigorousResults Publish(RigorousResults results)
    {
        OrderedDictionary<string, PumparoundResults> pumparounds = [];
        OrderedDictionary<string, SideStripperResults> strippers = [];
        foreach (var inflow in state.Inflows)
        {
            if (inflow.Transfer.IsPumparound)
                pumparounds.Add(inflow.Draw.Name, Pumparound(inflow));
            else if (inflow.Transfer.FeedsStripper)
                strippers.Add(inflow.Draw.Name, Stripper(inflow.Transfer));
        }

        return results with
        {
            Pumparounds = pumparounds.Count > 0 ? pumparounds : null,
            SideStrippers = strippers.Count > 0 ? strippers : null,
        };
    }

    /// <summary>A draw of one liquid may find less of it than was asked, or no second liquid at all.</summary>
    public void ReviewDecanters()
    {
        foreach (var draw in layout.SideDraws)
        {
            if (!draw.IsDecanted)
                continue;
            var (source, stage) = (draw.Source(state), layout.Stages[draw.Stage]);
            var which = draw.Rule == FlowRule.LightLiquid ? "light" : "heavy";
            if (draw.Rate is { } rate && rate.Moles(layout.Model, source.Composition) > (1 + 1e-8) * source.Flow)
            {
                var formed = rate with { Value = source.Flow * (rate.IsMass ? source.MolarMass : 1) };
                throw new SimulationException(
                    ErrorCode.Infeasible,
                    $"the side draw '{draw.Name}' asks for {rate} of {which} liquid, but {stage} "
                    + (source.Flow > 0 ? $"forms only {formed} when all of it is drawn" : "holds only one liquid"),
                    "Draw less, or leave out its flow to take all that forms.",
                    draw.Setting);
            }

            if (source.Flow == 0 && draw.Rate is null)
                unit.Findings.Warn(WarningCode.OutOfRange, $"{stage} holds only one liquid, so the side draw '{draw.Name}' takes nothing");
        }
    }

    private PumparoundResults Pumparound(Inflow inflow)
    {
        var (drawn, duty) = (column.StreamOf(inflow.Draw), inflow.Duty(state));
        unit.AddEnergy(duty);
        return new()
        {
            From = layout.Stages[inflow.Draw.Stage].Number,
            To = layout.Stages[inflow.Transfer.To].Number,
            Duty = duty,
            DrawTemperature = drawn.State.Temperature,
            ReturnTemperature = inflow.Transfer.ReturnTemperature ?? (duty == 0 ? drawn.State : Returned(inflow, drawn)).Temperature,
        };
    }

    private EquilibriumState Returned(Inflow inflow, MaterialStream drawn)
    {
        try
        {
            return layout.Flash.AtPH(drawn.Composition, drawn.Pressure, inflow.EnthalpyFlow(state) / drawn.Flow, drawn.State);
        }
        catch (SimulationException error) when (error.Code == ErrorCode.Infeasible)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"the pumparound '{inflow.Draw.Name}' cannot carry {Dimension.Power.Format(inflow.Transfer.Duty)} at any temperature",
                "Raise its flow, or make its duty smaller.",
                $"pumparounds.{inflow.Draw.Name}.duty");
        }
    }

    private SideStripperResults Stripper(Transfer feed)
    {
        var last = layout.ProductOf(feed).Stage;
        var (bottom, isReboiled) = (layout.Stages[last], layout.Stages[last].Kind == StageKind.SideReboiler);
        double? duty = !layout.Model.HasEnthalpy ? null : isReboiled ? StageEquations.HeatNeeded(state, last) : 0;
        unit.AddEnergy(duty);
        if (!isReboiled)
            unit.AddSupply(new(bottom.FeedVapor, SideEquipment.SteamAt(layout, bottom.Pressure)));
        return new()
        {
            From = layout.Stages[feed.Draw.Stage].Number,
            To = layout.Stages[Array.Find(layout.Transfers, vapor => vapor.Draw.Stage == feed.To)!.To].Number,
            Stages = bottom.Number,
            DrawFlow = feed.Draw.Flow(state),
            VaporFlow = state.Vapor(feed.To).Flow,
            BoilupRatio = (isReboiled ? state.Vapor(last).Flow : bottom.FeedVapor) / state.Liquid(last).Flow,
            ReboilerDuty = duty,
            SteamFlow = isReboiled ? null : bottom.FeedVapor,
        };
    }
}
