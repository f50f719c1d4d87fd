namespace ProcessSim.Methods;

/// <summary>Chooses the pictures of a binary column.</summary>
internal static class BinaryCharts
{
    /// <summary>With an impurity below this, the last steps vanish in a corner of the ordinary diagram.</summary>
    private const double HighPurity = 0.01;

    private const int StalledSteps = 40;

    public static void Add(UnitContext unit, BinarySolution solution)
    {
        AddDiagrams(unit, solution, "");
        if (RefluxChart.Of(solution) is { } chart)
            unit.AddChart(chart);
    }

    /// <summary>Draws what was found before a failure, with the steps that run into the pinch.</summary>
    public static void AddUnsolved(UnitContext unit, BinarySolution solution)
    {
        if (solution is { Balance: { Reflux: >= 0 } balance, Minimum: not null } && solution.Staircase?.Fractional is null)
            solution.Staircase = Staircase.StepOff(balance, down: true, StalledSteps);
        AddDiagrams(unit, solution, " (not solved)");
    }

    private static void AddDiagrams(UnitContext unit, BinarySolution solution, string status)
    {
        var curve = solution.Setup.Curve;
        var mixture = $"{curve.Light} and {curve.Heavy} at {Dimension.Pressure.Format(curve.Pressure)}{status}";
        var least = LeastImpurity(solution.Products);
        var ties = ChartSampling.WholeCurve(curve, least);
        var diagram = new XyDiagram(solution, ties);
        var name = curve.Basis.IsConstantOverflow ? "mccabe_thiele" : "ponchon_savarit";
        unit.AddChart(curve.Basis.IsConstantOverflow
            ? new(name, $"McCabe-Thiele diagram: {mixture}", [diagram.Linear()])
            : new(name, $"Ponchon-Savarit diagram: {mixture}", [new EnthalpyDiagram(solution, ties).Panel(), diagram.Linear()]));
        if (least < HighPurity)
            unit.AddChart(new($"{name}_log", $"Stages on logarithmic axes: {mixture}", [diagram.Logarithmic()]));
    }

    private static double LeastImpurity(BinaryProducts? products) =>
        products is null ? HighPurity : Math.Min(products.Distillate.Fractions.Heavy, products.Bottoms.Fractions.Light);
}
