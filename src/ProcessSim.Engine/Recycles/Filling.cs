namespace ProcessSim.Engine;

/// <summary>Gives settings the values of their formulas, during a solve.</summary>
internal static class Filling
{
    /// <summary>Returns the errors. A value out of range is then replaced by the nearest allowed, so that a loop can go on.</summary>
    /// <param name="solver">Its flowsheet is replaced by the filled one.</param>
    /// <param name="cells">All the cells of some parts.</param>
    /// <param name="guess">The value of a cell that closes a loop; null for any other.</param>
    public static IReadOnlyList<Diagnostic> Fill(this Solver solver, Cell[] cells, Func<Cell, double?> guess)
    {
        var (values, errors) = (new double[cells.Length], new List<Diagnostic>());
        for (var i = 0; i < cells.Length; i++)
            values[i] = guess(cells[i]) ?? solver.Evaluate(cells[i], errors) ?? Present(solver.Plant, cells[i].Setting!);

        try
        {
            solver.Solution.Plant = solver.Plant.Fill(cells, values);
        }
        catch (InvalidFlowsheetException invalid)
        {
            return errors.Count > 0 ? errors : invalid.Errors;
        }

        return errors;
    }

    /// <summary>The allowed value that is nearest to a setting's formula; null if that has none. Either fault adds an error.</summary>
    public static double? Evaluate(this Solver solver, Cell cell, List<Diagnostic> errors)
    {
        var (number, value) = (cell.Setting!.Number, (double?)null);
        try
        {
            value = cell.Evaluate(solver.Solution);
            return number.Accept(value.Value);
        }
        catch (SimulationException error)
        {
            errors.Add(cell.Explain(error));
            return value is { } outside ? number.Nearest(outside) : null;
        }
    }

    private static double Present(Plant plant, InputAddress setting) =>
        setting.Target.Peek(plant.SettingsOf(setting.Kind, setting.Index)).GetValueOrDefault();
}
