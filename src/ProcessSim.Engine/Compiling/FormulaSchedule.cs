namespace ProcessSim.Engine;

/// <summary>Decides when each part's formulas are evaluated, and checks before the solve all that can be checked then.</summary>
internal static class FormulaSchedule
{
    /// <summary>The flowsheet with every formula that reads no result filled in.</summary>
    /// <exception cref="InvalidFlowsheetException">One has no value, or a part is wrong whatever its formulas give.</exception>
    public static Plant Apply(Plant plant, List<Cell> cells, DiagnosticList diagnostics)
    {
        plant = plant with { Numbers = new double?[cells.Count] };
        var plan = plant.Plan.Formulas;
        List<Cell> atStart = [];
        foreach (var step in cells.Where(cell => cell.Setting is not null).GroupBy(cell => StepOf(plant, cell.Setting!)))
        {
            if (step.FirstOrDefault(cell => cell.Calculation.Sources is not { Count: 0 }) is not { } reader)
                atStart.AddRange(step);
            else if (step.Key is { } index && step.All(cell => cell.Calculation.Sources is not null))
                plan.ByStep[index] = [.. step];
            else
                diagnostics.Add(TooEarly(step.FirstOrDefault(cell => cell.Calculation.Sources is null, reader)));
        }

        plan.AtStart = [.. atStart];
        var unsolved = new Solution(plant);
        var values = cells.Where(cell => cell.Calculation.Sources is { Count: 0 })
            .ToDictionary(cell => cell, cell => Evaluate(cell, unsolved, diagnostics));
        diagnostics.ThrowIfInvalid();

        plant = WithStandIns(plant.Fill(plan.AtStart, [.. atStart.Select(cell => values[cell])]));
        foreach (var step in plan.ByStep.Values)
            plant = CheckSpecifications(plant, step, values, diagnostics);
        return plant;
    }

    /// <summary>A unit's own package is filled in with the unit. Null for the main package and the costs.</summary>
    private static int? StepOf(Plant plant, InputAddress setting) => setting.Kind switch
    {
        PartKind.Unit => setting.Index,
        PartKind.Feed => plant.Units.Length + setting.Index,
        PartKind.Costs => null,
        _ => setting.Index == 0 ? null : Array.FindIndex(plant.Units, unit => unit.Package == setting.Index),
    };

    private static Diagnostic TooEarly(Cell cell) => cell.Explain(new SimulationException(ErrorCode.Specification,
        cell.Calculation.Sources is null
            ? $"{cell.Address} cannot read costs, which are known only when the whole flowsheet is solved"
            : $"{cell.Address} cannot read results, because it is needed before anything is solved",
        "Give it a number, and let adjust vary that until it equals the formula."));

    private static double Evaluate(Cell cell, Solution unsolved, DiagnosticList diagnostics)
    {
        try
        {
            var value = cell.Evaluate(unsolved);
            return cell.Setting?.Number.Accept(value) ?? value;
        }
        catch (SimulationException error)
        {
            diagnostics.Add(cell.Explain(error));
            return 0;
        }
    }

    /// <summary>A package that waits for results has the main one's model until then.</summary>
    private static Plant WithStandIns(Plant plant) => plant with
    {
        Packages = Array.ConvertAll(plant.Packages, package => package.Flash is not null
            ? package
            : plant.Packages[0] with { Site = package.Site, Type = package.Type, Settings = package.Settings }),
    };

    /// <summary>Too many or too few settings show with any numbers. These also leave each flow marked as by mass or by moles.</summary>
    private static Plant CheckSpecifications(Plant plant, Cell[] step, Dictionary<Cell, double> known, DiagnosticList diagnostics)
    {
        double[] Near(double trial) => Array.ConvertAll(step, cell => known.GetValueOrDefault(cell, cell.Setting!.Number.Nearest(trial)));
        IEnumerable<Diagnostic> ErrorsNear(double trial)
        {
            try
            {
                plant.Fill(step, Near(trial));
                return [];
            }
            catch (InvalidFlowsheetException invalid)
            {
                return invalid.Errors.Where(error => error.Code == ErrorCode.Specification.Text());
            }
        }

        // An error that depends on the trial numbers is not the file's.
        diagnostics.AddErrors([.. ErrorsNear(0).Intersect(ErrorsNear(0.5)).Intersect(ErrorsNear(10)).Intersect(ErrorsNear(1e7))]);
        return plant.With(Array.ConvertAll(step, cell => cell.Setting!), Near(0.5));
    }
}
