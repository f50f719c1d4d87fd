namespace ProcessSim.Methods;

/// <summary>Compares a fitted model with one of its tables, and warns of what a careful reader would doubt.</summary>
internal sealed class TableReview(MeasuredTable table, ActivityModel model)
{
    /// <summary>A row is suspect if it misses by this many times both the scatter of good data and the table's median.</summary>
    private const double Suspect = 4;

    /// <summary>Mean deviations past which the fit does not stand for the data: in pressure, in y, and in anything else.</summary>
    private const double PoorPressure = 0.04, PoorVapor = 0.02, PoorOtherwise = 0.2;

    private const int MostNamed = 5;

    public FittedTable Review(Findings findings)
    {
        table.Points.ForEach(entry => entry.Point.Prepare(model));
        var bubbles = table.BubblePoints;
        var isWhole = bubbles.All(point => point.IsMeasured is (true, true));
        var review = new FittedTable(table.Source.Name, table.Kind, table.Points.Count)
        {
            Deviation = isWhole ? table.Points.Average(entry => entry.Point.Deviation(model)) : null,
            TemperatureDeviation = isWhole
                ? bubbles.Average(point => (double?)Math.Abs(point.BoilingPoint(model) - point.Temperature))
                : null,
            VaporDeviation = bubbles.Average(point => point.Y is { } y ? Math.Abs(point.Calculate(model).Y - y) : (double?)null),
            Consistency = ConsistencyTest.Of(bubbles, model.Parts),
            SuspectRows = [.. OddEnds(), .. Outliers()],
        };
        Warn(review, bubbles.Count > 0, findings);
        return review;
    }

    private static string Percent(double fraction) => $"{Dimension.None.Format(Math.Round(100 * fraction, 1))} %";

    private static string Rounded(double value) => Dimension.None.Format(Math.Round(value, 3));

    private void Warn(FittedTable review, bool isBoiling, Findings findings)
    {
        if (review.Consistency is ("fails", var deviation))
        {
            findings.Warn(WarningCode.SuspectData, $"{review.Name} fails the consistency test: its y differ by {Rounded(deviation)} on "
                + $"average from those that its T, P and x imply; check that x and y are mole fractions of {model.Components[0]}");
        }
        else if (review.Deviation > (isBoiling ? PoorPressure : PoorOtherwise) || review.VaporDeviation > PoorVapor)
        {
            var miss = review.VaporDeviation > PoorVapor
                ? $"{Rounded(review.VaporDeviation.Value)} in y"
                : Percent(review.Deviation!.Value);
            findings.Warn(WarningCode.SuspectData, $"the fit misses {review.Name} by {miss} on average: either the model cannot follow it, "
                + $"or it is not in mole fractions of {model.Components[0]} at these conditions");
        }

        foreach (var row in review.SuspectRows.Take(MostNamed))
            findings.Warn(WarningCode.SuspectData, row);
    }

    /// <summary>A pure component that boils elsewhere betrays a wrong pressure, unit or order of the components.</summary>
    private IEnumerable<string> OddEnds()
    {
        foreach (var (row, point) in table.Ends.Where(end => end.Point.IsMeasured is (true, true)))
        {
            var component = model.Components[point.X == 1 ? 0 : 1];
            if (component.LnVaporPressure?.At(point.Temperature) is { } lnPressure
                && Math.Abs(lnPressure - Math.Log(point.Pressure)) > 0.05)
            {
                yield return $"{table.Source.Table.Locate(row)} has pure {component} boiling at "
                    + $"{Dimension.Pressure.Format(point.Pressure)}, but its vapor pressure there is "
                + $"{Dimension.Pressure.Format(Math.Exp(lnPressure))}";
            }
        }
    }

    private IEnumerable<string> Outliers()
    {
        var misses = table.Points.ConvertAll(entry =>
        {
            var residuals = new double[entry.Point.Count];
            entry.Point.Residuals(model, residuals);
            return Vectors.MaxNorm(residuals);
        });
        var limit = Suspect * Math.Max(1, misses.Order().ElementAt(misses.Count / 2));
        return table.Points.Where((_, i) => misses[i] > limit)
            .Select(entry => $"{table.Source.Table.Locate(entry.Row)} lies far from the fit of the rest, which {Expectation(entry.Point)}");
    }

    private string Expectation(Observation point)
    {
        if (point is not BubblePoint bubble)
            return $"misses it by {Percent(point.Deviation(model))}";
        var (lnRatio, y) = bubble.Calculate(model);
        var condition = bubble.IsMeasured is not (true, true) ? ""
            : table.Source.Temperature is null ? $" at {Dimension.Temperature.Format(Math.Round(bubble.BoilingPoint(model), 2))}"
            : $" at {Dimension.Pressure.Format(bubble.Pressure * Math.Exp(lnRatio))}";
        return $"gives y = {Rounded(y)}{condition}";
    }
}
