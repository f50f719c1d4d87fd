namespace ProcessSim.Methods.Stages;

/// <summary>Checks the side draws, pumparounds and side strippers of a column whose stages are given.</summary>
internal sealed class SideChecks(IColumnSettings column, int stages, PropertyModel properties, Findings findings)
{
    /// <summary>The linear solver's work grows with their square.</summary>
    private const int MostLoops = 20;

    private readonly HashSet<string> outlets =
        column.Condenser == CondenserKind.Vented ? ["distillate", "bottoms", "vent"] : ["distillate", "bottoms"];
    private readonly Dictionary<(int Stage, DrawPhase Phase), StageDraw> decanted = [];

    public void Run()
    {
        foreach (var (name, draw) in column.SideDraws ?? Enumerable.Empty<KeyValuePair<string, StageDraw>>())
            Check($"side_draws.{name}", name, draw);
        foreach (var (name, pumparound) in column.Pumparounds ?? Enumerable.Empty<KeyValuePair<string, Pumparound>>())
            Check($"pumparounds.{name}", pumparound);
        foreach (var (name, stripper) in column.SideStrippers ?? Enumerable.Empty<KeyValuePair<string, SideStripper>>())
            Check($"side_strippers.{name}", name, stripper);
        if ((column.Pumparounds?.Count ?? 0) + (column.SideStrippers?.Count ?? 0) > MostLoops)
        {
            findings.Error(
                ErrorCode.Limit,
                $"a column can have at most {MostLoops} pumparounds and side strippers",
                "Give fewer, or write a cooler on a tray as stage_duties.",
                column.Pumparounds is null ? "side_strippers" : "pumparounds");
        }
    }

    private void Check(string setting, string name, StageDraw draw)
    {
        NewOutlet(setting, name, "side draw");
        if (draw.Stage.IsFirst)
            SettingChecks.Exists($"{setting}.stage", draw.Stage.First, stages, findings);
        else if (column.Condenser == CondenserKind.None)
        {
            Refuse(
                $"{setting}.stage", "the column has no condenser to draw from", "Give a stage's number, or give the column a condenser.");
        }
        else if (column.Condenser == CondenserKind.Total && draw.Phase == DrawPhase.Vapor)
        {
            Refuse(
                $"{setting}.phase", "a total condenser has no vapor to draw", "Write condenser: vented, whose outlet vent is its vapor.");
        }

        if (draw.IsDecanted)
            Decanted(setting, draw);
        else if (draw.Flow is null)
        {
            Refuse(
                setting, $"the side draw '{name}' needs a flow", "Give its flow. Only a light_liquid or heavy_liquid can be drawn whole.");
        }
    }

    private void Decanted(string setting, StageDraw draw)
    {
        var stage = draw.Stage.IsFirst ? draw.Stage.First : column.Condenser == CondenserKind.Total ? 0 : 1;
        var other = draw.Phase == DrawPhase.LightLiquid ? DrawPhase.HeavyLiquid : DrawPhase.LightLiquid;
        if (!decanted.TryAdd((stage, draw.Phase), draw))
            Refuse(setting, "two side draws take the same liquid of one stage", "Keep one, and divide it with a Splitter.");
        else if (draw.Flow is null && decanted.GetValueOrDefault((stage, other)) is { Flow: null })
        {
            Refuse(
                setting, "the side draws take both liquids of one stage whole, so none flows on", "Give one of them a flow, or remove it.");
        }
    }

    private void Check(string setting, Pumparound pumparound)
    {
        SettingChecks.Exists($"{setting}.from", pumparound.From, stages, findings);
        SettingChecks.Exists($"{setting}.to", pumparound.To, stages, findings);
        if (pumparound.Duty is null == pumparound.ReturnTemperature is null)
        {
            Refuse(
                setting, "a pumparound takes either a duty or a return_temperature", "Give one of the two. A cooler's duty is negative.");
        }
        else if (pumparound is { Flow.Value: 0, Duty: > 0 or < 0 })
            Refuse($"{setting}.duty", "a pumparound with no flow can have no duty", "Give it a flow, or a duty of zero.");
        NeedsEnthalpies(setting, "a pumparound");
    }

    private void Check(string setting, string name, SideStripper stripper)
    {
        NewOutlet(setting, name, "side stripper");
        SettingChecks.Exists($"{setting}.from", stripper.From, stages, findings);
        if (stripper.To is { } to)
            SettingChecks.Exists($"{setting}.to", to, stages, findings);
        if (stripper.From == 1 && column.Condenser is CondenserKind.Partial or CondenserKind.Vented)
            Refuse($"{setting}.from", "stage 1 is the condenser, not a tray", "Feed the side stripper from a stage below it.");
        object?[] heat = [stripper.BoilupRatio, stripper.ReboilerDuty, stripper.SteamFlow];
        if (heat.Count(given => given is not null) != 1)
            Refuse(setting, "a side stripper takes one of boilup_ratio, reboiler_duty and steam_flow", "Give exactly one of the three.");
        if (stripper.ReboilerDuty is not null)
            NeedsEnthalpies($"{setting}.reboiler_duty", "reboiler_duty");
        if (stripper.SteamFlow is not null && SideEquipment.Water(properties.Components) is null)
            Refuse($"{setting}.steam_flow", "steam is water, which is not one of the components", "Add water to components.");
    }

    private void NewOutlet(string setting, string name, string what)
    {
        if (outlets.Add(name))
            return;
        var message = name is "distillate" or "bottoms" ? $"{name} is an outlet of every column" : $"the column has another outlet {name}";
        Refuse(setting, message, $"Give the {what} another name.");
    }

    private void NeedsEnthalpies(string setting, string what)
    {
        if (!properties.HasEnthalpy || !properties.HasTemperature)
        {
            findings.Error(
                ErrorCode.MissingData, $"{what} needs enthalpies, and the property package has none", SettingChecks.DataHint, setting);
        }
    }

    private void Refuse(string setting, string message, string hint) => findings.Error(ErrorCode.Specification, message, hint, setting);
}
