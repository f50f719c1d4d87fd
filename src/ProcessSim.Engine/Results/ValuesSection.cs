namespace ProcessSim.Engine;

/// <summary>The entries of <c>values</c>, as a solve left them.</summary>
internal static class ValuesSection
{
    public static ResultSection Of(Solution solution)
    {
        var table = new SectionTable("named", "name", "value", "formula");
        Dictionary<Cell, double> known = [];
        List<ResultValue> values = [];
        foreach (var (name, cell) in solution.Plant.Plan.Formulas.Values)
        {
            var isFormula = cell.Node.IsFormula && solution.Plant.Numbers[cell.Index] is null;
            values.Add(new ResultValue([name], cell.Evaluate(solution, known), cell.Dimension, isFormula ? cell.Node.Text : ""));
            table.Add(name, values[^1], Wording.Cut(values[^1].Description));
        }

        return new ResultSection("values", "Values") { Values = values, Tables = [table] };
    }
}
