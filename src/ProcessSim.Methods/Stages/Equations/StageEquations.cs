namespace ProcessSim.Methods.Stages;

/// <summary>
/// The material, equilibrium and heat equations of one stage, in the component flows l and v that it passes on and its
/// temperature (Naphtali and Sandholm). Each adds its gradient by ln l, ln v and T to a row.
/// </summary>
internal static class StageEquations
{
    /// <summary>A component's flow into a stage and out of it, in mol/s.</summary>
    public static (double In, double Out) ComponentFlows(ColumnState state, int stage, int component)
    {
        var (layout, profile) = (state.Layout, state.Profile);
        double entering = layout.Stages[stage].Feed[component] + (ColumnLayout.Phantom * layout.FeedFlow), leaving = 0;
        if (stage > 0)
            entering += profile.Liquid(stage - 1)[component];
        if (BoilsUp(layout, stage))
            leaving += profile.Vapor(stage)[component];
        if (stage < layout.Last)
            (entering, leaving) = (entering + profile.Vapor(stage + 1)[component], leaving + profile.Liquid(stage)[component]);
        foreach (var product in layout.Products)
            leaving += product.Stage == stage ? product.FlowOf(state, component) : 0;
        return (entering, leaving);
    }

    /// <summary>
    /// A component's flow into a stage less its flow out, from the net flows between the stages. Neighbours then round alike,
    /// so the balance of the whole column stays exact even for a trace that circulates at a billion times its feed.
    /// </summary>
    public static double ComponentGain(ColumnState state, int stage, int component)
    {
        var (layout, profile) = (state.Layout, state.Profile);
        var gain = stage == 0
            ? 0
            : profile.Liquid(stage - 1)[component] - (BoilsUp(layout, stage) ? profile.Vapor(stage)[component] : 0);
        if (stage < layout.Last)
            gain -= profile.Liquid(stage)[component] - profile.Vapor(stage + 1)[component];
        foreach (var product in layout.Products)
            gain -= product.Stage == stage ? product.FlowOf(state, component) : 0;
        return gain + layout.Stages[stage].Feed[component] + (ColumnLayout.Phantom * layout.FeedFlow);
    }

    /// <summary>Adds the gradient of inWeight × flow in - outWeight × flow out.</summary>
    public static void AddComponentGradient(
        ColumnState state, int stage, int component, double inWeight, double outWeight, StageRow row)
    {
        var (layout, profile) = (state.Layout, state.Profile);
        var vapor = layout.Components.Length + component;
        if (stage > 0)
            row.Above[component] += inWeight * profile.Liquid(stage - 1)[component];
        if (BoilsUp(layout, stage))
            row.Own[vapor] -= outWeight * profile.Vapor(stage)[component];
        if (stage < layout.Last)
        {
            row.Below[vapor] += inWeight * profile.Vapor(stage + 1)[component];
            row.Own[component] -= outWeight * profile.Liquid(stage)[component];
        }

        foreach (var product in layout.Products)
        {
            if (product.Stage == stage)
                product.AddFlowGradient(state, component, -outWeight * product.FlowOf(state, component), row.Own);
        }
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
        var layout = state.Layout;
        if (layout.Stages[stage].Kind == StageKind.TotalReboiler)
            return state.Vapor(stage).Flow * (state.Vapor(stage).Enthalpy - state.Liquid(stage - 1).Enthalpy);
        var heat = -layout.Stages[stage].FeedEnthalpy;
        if (stage > 0)
            heat += EnthalpyFlow(state.Vapor(stage)) - EnthalpyFlow(state.Liquid(stage - 1));
        if (stage < layout.Last)
            heat += EnthalpyFlow(state.Liquid(stage)) - EnthalpyFlow(state.Vapor(stage + 1));
        foreach (var product in layout.Products)
            heat += product.Stage == stage ? product.Flow(state) * state[stage, product.Phase].Enthalpy : 0;
        return heat;
    }

    /// <summary>Adds weight × the gradient of <see cref="HeatNeeded"/>.</summary>
    public static void AddHeatGradient(ColumnState state, int stage, double weight, StageRow row)
    {
        var layout = state.Layout;
        if (stage > 0)
            AddEnthalpyFlowGradient(state.Vapor(stage), weight, row.Own);
        if (layout.Stages[stage].Kind == StageKind.TotalReboiler)
        {
            var boilup = weight * state.Vapor(stage).Flow;
            state.Vapor(stage).AddFlowGradient(-boilup * state.Liquid(stage - 1).Enthalpy, row.Own);
            state.Liquid(stage - 1).AddEnthalpyGradient(-boilup, row.Above);
            return;
        }

        if (stage > 0)
            AddEnthalpyFlowGradient(state.Liquid(stage - 1), -weight, row.Above);
        if (stage < layout.Last)
        {
            AddEnthalpyFlowGradient(state.Liquid(stage), weight, row.Own);
            AddEnthalpyFlowGradient(state.Vapor(stage + 1), -weight, row.Below);
        }

        foreach (var product in layout.Products)
        {
            if (product.Stage != stage)
                continue;
            var flow = weight * product.Flow(state);
            product.AddFlowGradient(state, flow * state[stage, product.Phase].Enthalpy, row.Own);
            state[stage, product.Phase].AddEnthalpyGradient(flow, row.Own);
        }
    }

    /// <summary>Whether the stage makes the vapor that it sends to the stage above. Steam comes from outside.</summary>
    private static bool BoilsUp(ColumnLayout layout, int stage) => stage > 0 && layout.Stages[stage].Kind != StageKind.OpenSteam;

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

    private static double EnthalpyFlow(PhaseState phase) => phase.Flow * phase.Enthalpy;

    private static void AddEnthalpyFlowGradient(PhaseState phase, double weight, Span<double> row)
    {
        phase.AddFlowGradient(weight * EnthalpyFlow(phase), row);
        phase.AddEnthalpyGradient(weight * phase.Flow, row);
    }
}
