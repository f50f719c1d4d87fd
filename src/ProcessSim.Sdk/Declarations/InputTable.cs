namespace ProcessSim.Sdk;

/// <summary>A user's table. The engine deals with encodings, separators, titles, header spellings and units.</summary>
public abstract class InputTable
{
    /// <summary>For the engine.</summary>
    protected InputTable()
    {
    }

    /// <summary>The number of data rows, blank ones left out.</summary>
    public abstract int RowCount { get; }

    /// <summary>Where a data row (from 0) stands, for a message: "row 7 of vle.csv".</summary>
    public abstract string Locate(int row);

    /// <summary>A column's values in SI and in the file's order, or null if no header matches.</summary>
    /// <param name="name">The header's name. Case is ignored, as is a suffix such as <c>1</c> or the first component's name.
    /// Fractions that are given for the second of two components are turned into the first's.</param>
    /// <param name="dimension">What the column measures. The header gives the unit, in brackets.</param>
    /// <exception cref="SimulationException">A cell is blank or unreadable, or the header's unit is missing or wrong.</exception>
    public abstract double[]? Column(string name, Dimension dimension);

    /// <summary>
    /// The same, but a column with no unit is read in the one usual unit, if there is just one, that puts all its values between
    /// <paramref name="least"/> and <paramref name="most"/>, in SI.
    /// </summary>
    public virtual double[]? Column(string name, Dimension dimension, double least, double most) => Column(name, dimension);

    /// <summary>The table as one about these two components, in place of the flowsheet's first two.</summary>
    public virtual InputTable About(Component first, Component second) => this;
}
