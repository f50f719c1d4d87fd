namespace ProcessSim.Methods;

/// <summary>Warns of liquids in which components form ions or other compounds, which no built-in model has.</summary>
internal static class Ions
{
    /// <summary>A liquid with less water than this is no solvent for ions; a solute below the second has no say.</summary>
    private const double Wet = 0.05, Trace = 1e-7;

    private static readonly string[] StrongAcids =
        ["ClH", "HCl", "BrH", "HBr", "HI", "FH", "HF", "HNO3", "H2O4S", "H2SO4", "O3S", "SO3", "NO2", "N2O4"];
    private static readonly string[] WeakAcids = ["CO2", "H2S", "O2S", "SO2", "CHN", "HCN", "Cl2"];

    private static readonly string[] AmineGroups = ["CH3NH2", "CH2NH2", "CHNH2", "CNH2", "CH3NH", "CH2NH", "CHNH", "CH3N", "CH2N"];

    public static bool IsStrongAcid(Component component) => StrongAcids.Contains(component.Formula);

    public static void Inspect(EquilibriumState state, Findings findings)
    {
        if (state.LiquidFraction == 0 && !state.IsSaturated)
            return;
        var present = new List<Component>();
        foreach (var component in state.Model.Components)
        {
            if (state.Composition[component.Index] > Trace)
                present.Add(component);
        }

        if (present.Find(Chemistry.IsWater) is { } water && IsWet(state, water))
            InspectWater(present, findings);
    }

    private static bool IsWet(EquilibriumState state, Component water) =>
        state.X[water.Index] > Wet || state.Liquids.Any(liquid => liquid.State.X[water.Index] > Wet);

    private static bool IsBase(Component component) => component.Formula is "H3N" or "NH3" || component.Count(AmineGroups) > 0;

    private static void InspectWater(List<Component> present, Findings findings)
    {
        const string Remedy =
            "which this model leaves out, so far more stays in the liquid than it says, often by a factor of ten or more; "
            + "use measured recoveries in a ComponentSplitter, or a package with electrolytes";
        var acid = present.Find(c => IsStrongAcid(c) || WeakAcids.Contains(c.Formula) || c.IsCarboxylicAcid());
        if (acid is not null && present.Find(IsBase) is { } alkali)
            findings.Warn(WarningCode.UnsuitableModel, $"{acid} and {alkali} form ions in water, {Remedy}");
        else if (present.Find(IsStrongAcid) is { } strong)
            findings.Warn(WarningCode.UnsuitableModel, $"{strong} forms ions in water, {Remedy}");
        if (present.Find(c => c.Formula == "CH2O") is { } formaldehyde)
            findings.Warn(WarningCode.UnsuitableModel, $"{formaldehyde} forms glycols in water, {Remedy}");
    }
}
