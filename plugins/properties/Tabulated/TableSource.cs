namespace ProcessSim.Properties;

/// <summary>A user's table together with the key that holds it, for errors to point at.</summary>
internal sealed record TableSource(InputTable Table, string Key)
{
    public double[] Require(string column, Dimension dimension, string hint) =>
        Table.Column(column, dimension) ?? throw Error(ErrorCode.MissingData, $"the table has no column {column}", hint);

    public double[] Fractions(string column)
    {
        var values = Require(
            column, Dimension.Fraction, "Head the first component's mole fractions x for the liquid and y for the vapor.");
        var bad = Array.FindIndex(values, value => value is not (>= 0 and <= 1));
        return bad < 0 ? values : throw Error(
            ErrorCode.BadValue,
            $"{column} is {Dimension.None.Format(values[bad])} in {Table.Locate(bad)}, which is not a mole fraction",
            $"For percentages, head the column {column} [%].");
    }

    public SimulationException Error(ErrorCode code, string message, string hint) => new(code, message, hint, Key);
}
