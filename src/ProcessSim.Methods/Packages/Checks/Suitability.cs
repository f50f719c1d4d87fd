using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>Holds a model's final states against what the built-in measurements say of the same mixture.</summary>
public static class Suitability
{
    internal const string Remedy = "leave out properties, or write type: Auto";

    private static readonly ConditionalWeakTable<PropertyModel, ActivityCheck> Liquids = [];
    private static readonly ConditionalWeakTable<PropertyModel, CubicCheck> Cubics = [];

    /// <summary>
    /// Warns with <see cref="WarningCode.UnsuitableModel"/> if the state's model, an activity model or an equation of state, is known
    /// to be far off here. No table is read for a mixture of like hydrocarbons.
    /// </summary>
    public static void Inspect(EquilibriumState state, Findings findings)
    {
        Ions.Inspect(state, findings);
        if (state.Model is ActivityModel activity)
            Liquids.GetValue(activity, _ => new ActivityCheck(activity)).Inspect(state, findings);
        else if (state.Model.Kind == ModelKind.EquationOfState)
            Cubics.GetValue(state.Model, static model => new CubicCheck(model)).Inspect(state, findings);
    }
}
