namespace ProcessSim.Methods;

/// <summary>Warns where a section is not what its correlations describe, or not what the stages take it for.</summary>
internal static class SectionRanges
{
    /// <summary>Random packing in a tower of fewer pieces across than this sends its liquid down the wall.</summary>
    private const double LeastPiecesAcross = 8;

    /// <summary>A piece's size times the packing's area is about this.</summary>
    private const double SizeTimesArea = 5.5;

    /// <summary>Below this diameter, in m, no one can get in to fit trays.</summary>
    private const double NarrowestTrays = 0.3;

    public static void Check(RatedSection section, HydraulicBasis basis, Findings findings)
    {
        var where = OperatingWindow.Describe(Array.ConvertAll(section.Stages, stage => stage.Number));
        var diameter = section.Contactor.Diameter;
        if (section.Contactor is not PackedBed { Packing: var packing })
        {
            if (diameter < NarrowestTrays)
                Warn($"the trays of {where} are only {Dimension.Length.Format(diameter)} wide, where packing is usual");
            return;
        }

        if (packing.Form == PackingForm.Random && diameter < LeastPiecesAcross * SizeTimesArea / packing.Area)
            Warn($"the packing of {where} is too coarse for a tower of {Dimension.Length.Format(diameter)}; take a smaller size");
        if (section.Settings.Height is not { } height)
            return;
        var needed = section.Stages.Sum(stage => stage.Flows.Share / section.Worth(stage)!.Value);
        if (basis.PredictsMurphree && height > 1.1 * needed)
        {
            Warn($"the bed of {where} is worth about {Math.Round(section.Stages.Length * height / needed)} stages, "
                + "and no stage is more than ideal; give it that many");
        }
        else if (!basis.PredictsMurphree && height < needed)
        {
            Warn($"{where} need {Dimension.Length.Format(needed)} of packing, and the bed has {Dimension.Length.Format(height)}");
        }

        void Warn(string message) => findings.Warn(WarningCode.OutOfRange, message);
    }
}
