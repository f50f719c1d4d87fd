namespace ProcessSim.Methods.Stages;

/// <summary>
/// The material, equilibrium and heat equations of one stage, in the component flows l and v that it passes on and its
/// temperature (Naphtali and Sandholm). Each adds its gradient by ln l, ln v and T to a row. That leaves out the stage's
/// <see cref="StageLinks.Inflows"/>, whose gradients belong to other stages.
/// </summary>
internal static class StageEquations
{
    /// <summary>A component's flow into a stage and out of it, in mol/s.</summary>
    public static (double In, double Out) ComponentFlows(ColumnState state, int stage, int component)
    {
        ref readonly var links = ref state.Links[stage];
        double entering = Fed(state.Layout, stage, component), leaving = 0;
        if (links.HasAbove)
            entering += state.Downflow(stage - 1).FlowOf(component);
        if (BoilsUp(state, stage))
            leaving += state.Vapor(stage).FlowOf(component);
        if (links.HasBelow)
        {
            entering += state.Vapor(stage + 1).FlowOf(component);
            leaving += state.Downflow(stage).FlowOf(component);
        }

        foreach (var draw in links.Draws)
            leaving += draw.FlowOf(state, component);
        foreach (var inflow in links.Inflows)
            entering += inflow.Draw.FlowOf(state, component);
        return (entering, leaving);
    }

    /// <summary>
    /// A component's flow into a stage less its flow out, from the net flows between the stages. Neighbours then round alike,
    /// so the balance of the whole column stays exact even for a trace that circulates at a billion times its feed.
    /// </summary>
    public static double ComponentGain(ColumnState state, int stage, int component)
    {
        ref readonly var links = ref state.Links[stage];
        double gain = 0;
        if (links.HasAbove)
            gain = state.Downflow(stage - 1).FlowOf(component) - (BoilsUp(state, stage) ? state.Vapor(stage).FlowOf(component) : 0);
        if (links.HasBelow)
            gain -= state.Downflow(stage).FlowOf(component) - state.Vapor(stage + 1).FlowOf(component);
        foreach (var draw in links.Draws)
            gain -= draw.FlowOf(state, component);
        foreach (var inflow in links.Inflows)
            gain += inflow.Draw.FlowOf(state, component);
        return gain + Fed(state.Layout, stage, component);
    }

    /// <summary>Adds the gradient of inWeight × flow in - outWeight × flow out.</summary>
    public static void AddComponentGradient(ColumnState state, int stage, int component, double inWeight, double outWeight, StageRow row)
    {
        void Add(StageStream stream, double weight, Span<double> to) =>
            stream.AddFlowGradient(component, weight * stream.FlowOf(component), to);

        ref readonly var links = ref state.Links[stage];
        if (links.HasAbove)
            Add(state.Downflow(stage - 1), inWeight, row.Above);
        if (BoilsUp(state, stage))
            Add(state.Vapor(stage), -outWeight, row.Own);
        if (links.HasBelow)
        {
            Add(state.Vapor(stage + 1), inWeight, row.Below);
            Add(state.Downflow(stage), -outWeight, row.Own);
        }

        foreach (var draw in links.Draws)
            draw.AddFlowGradient(state, component, -outWeight * draw.FlowOf(state, component), row.Own);
    }

    /// <summary>ln(E K x + (1 - E) y below) - ln y, where E is Murphree's efficiency.</summary>
    public static double Equilibrium(ColumnState state, int stage, int component, StageRow row)
    {
        if (state.Layout.Stages[stage].Kind == StageKind.OpenSteam)
            return SteamCondition(state, stage, component, row);
        var efficiency = state.Layout.Stages[stage].Efficiency;
        var (x, y) = (state.Liquid(stage).Fractions[component], state.Vapor(stage).Fractions[component]);
        double residual, reached = 1;
        if (efficiency == 1)
        {
            residual = state.LnK(stage, component) + Math.Log(x / y);
        }
        else
        {
            var contacted = efficiency * Math.Exp(state.LnK(stage, component)) * x;
            var mixed = contacted + ((1 - efficiency) * state.Vapor(stage + 1).Fractions[component]);
            (residual, reached) = (Math.Log(mixed / y), contacted / mixed);
            state.Vapor(stage + 1).AddFractionGradient(component, 1 - reached, row.Below);
        }

        state.AddLnKGradient(stage, component, reached, row.Own);
        state.Liquid(stage).AddFractionGradient(component, reached, row.Own);
        state.Vapor(stage).AddFractionGradient(component, -1, row.Own);
        return residual;
    }

    /// <summary>The heat that a stage must be given, in W: the enthalpy that leaves it less the enthalpy that enters.</summary>
    public static double HeatNeeded(ColumnState state, int stage)
    {
        ref readonly var links = ref state.Links[stage];
        if (state.Layout.Stages[stage].Kind == StageKind.TotalReboiler)
            return state.Vapor(stage).Flow * (state.Vapor(stage).Enthalpy - state.Downflow(stage - 1).Enthalpy);
        var heat = -state.Layout.Stages[stage].FeedEnthalpy;
        if (links.HasAbove)
            heat += EnthalpyFlow(state.Vapor(stage)) - EnthalpyFlow(state.Downflow(stage - 1));
        if (links.HasBelow)
            heat += EnthalpyFlow(state.Downflow(stage)) - EnthalpyFlow(state.Vapor(stage + 1));
        foreach (var draw in links.Draws)
            heat += draw.EnthalpyFlow(state);
        foreach (var inflow in links.Inflows)
            heat -= inflow.EnthalpyFlow(state);
        return heat;
    }

    /// <summary>Adds weight × the gradient of <see cref="HeatNeeded"/>.</summary>
    public static void AddHeatGradient(ColumnState state, int stage, double weight, StageRow row)
    {
        ref readonly var links = ref state.Links[stage];
        if (links.HasAbove)
            state.Vapor(stage).AddEnthalpyFlowGradient(weight, row.Own);
        if (state.Layout.Stages[stage].Kind == StageKind.TotalReboiler)
        {
            var boilup = weight * state.Vapor(stage).Flow;
            state.Vapor(stage).AddFlowGradient(-boilup * state.Downflow(stage - 1).Enthalpy, row.Own);
            state.Downflow(stage - 1).AddEnthalpyGradient(-boilup, row.Above);
            return;
        }

        if (links.HasAbove)
            state.Downflow(stage - 1).AddEnthalpyFlowGradient(-weight, row.Above);
        if (links.HasBelow)
        {
            state.Downflow(stage).AddEnthalpyFlowGradient(weight, row.Own);
            state.Vapor(stage + 1).AddEnthalpyFlowGradient(-weight, row.Below);
        }

        foreach (var draw in links.Draws)
            draw.AddEnthalpyFlowGradient(state, weight, row.Own);
    }

    private static double Fed(ColumnLayout layout, int stage, int component) =>
        layout.Stages[stage].Feed[component] + (ColumnLayout.Phantom * layout.FeedFlow);

    /// <summary>Whether the stage makes the vapor that it sends to the stage above. Steam comes from outside.</summary>
    private static bool BoilsUp(ColumnState state, int stage) =>
        state.Links[stage].HasAbove && state.Layout.Stages[stage].Kind != StageKind.OpenSteam;

    /// <summary>In place of equilibrium: the steam is pure, and at its own temperature.</summary>
    private static double SteamCondition(ColumnState state, int stage, int component, StageRow row)
    {
        var layout = state.Layout;
        if (component == layout.SteamComponent)
        {
            row.Own[layout.Unknowns - 1] += 1;
            return state.Profile.Temperature[stage] - layout.Steam!.Temperature;
        }

        state.Vapor(stage).AddFractionGradient(component, 1, row.Own);
        return Math.Log(state.Vapor(stage).Fractions[component] / ColumnLayout.Phantom);
    }

    private static double EnthalpyFlow(StageStream stream) => stream.Flow * stream.Enthalpy;
}
