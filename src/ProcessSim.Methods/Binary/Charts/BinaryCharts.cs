namespace ProcessSim.Methods;

/// <summary>Chooses the pictures of a binary column.</summary>
internal static class BinaryCharts
{
    /// <summary>With an impurity below this, the last steps vanish in a corner of the ordinary diagram.</summary>
    private const double HighPurity = 0.01;

    /// <summary>With y - x nowhere above this, the curve and every line merge with the diagonal.</summary>
    private const double CloseBoiling = 0.1;

    private const int StalledSteps = 40;

    public static void Add(UnitContext unit, BinarySolution solution)
    {
        AddDiagrams(unit, solution);
        if (RefluxChart.Of(solution) is { } chart)
            unit.AddChart(chart);
    }

    /// <summary>Draws what was found before a failure, with the steps that run into the pinch.</summary>
    public static void AddUnsolved(UnitContext unit, BinarySolution solution)
    {
        if (solution is { Balance: { Reflux: >= 0 } balance, Minimum: not null } && solution.Staircase?.Fractional is null)
            solution.Staircase = Staircase.StepOff(balance, down: true, StalledSteps);
        AddDiagrams(unit, solution);
    }

    private static void AddDiagrams(UnitContext unit, BinarySolution solution)
    {
        var curve = solution.Setup.Curve;
        var mixture = $"{curve.Light} and {curve.Heavy}";
        var least = LeastImpurity(solution.Products);
        var ties = ChartSampling.WholeCurve(curve, least);
        var diagram = new XyDiagram(solution, ties);
        var name = curve.Basis.IsConstantOverflow ? "mccabe_thiele" : "ponchon_savarit";
        unit.AddChart(curve.Basis.IsConstantOverflow
            ? new(name, $"McCabe-Thiele diagram: {mixture}", [diagram.Linear()])
            : new(name, $"Ponchon-Savarit diagram: {mixture}", [new EnthalpyDiagram(solution, ties).Panel(), diagram.Linear()]));
        if (least < HighPurity)
            unit.AddChart(new($"{name}_log", $"Stages on logarithmic axes: {mixture}", [diagram.Logarithmic()]));
        if (solution.Staircase is not null && ties.TrueForAll(tie => Math.Abs(tie.Y.Minus(tie.X)) < CloseBoiling))
            unit.AddChart(new($"{name}_enlarged", $"Stages measured from the diagonal: {mixture}", [diagram.FromDiagonal()]));
    }

    private static double LeastImpurity(BinaryProducts? products) =>
        products is null ? HighPurity : Math.Min(products.Distillate.Fractions.Heavy, products.Bottoms.Fractions.Light);
}
