namespace ProcessSim.Engine;

/// <summary>The largest input that is read: far above real use, and small enough to refuse quickly in little memory.</summary>
internal static class Limits
{
    public const int TextBytes = 8 << 20;
    public const int DataBytes = 32 << 20;
    public const int WorkbookBytes = 32 << 20;
    public const int Nesting = 64;
    public const int Nodes = 500_000;
    public const int Components = 500;
    public const int Units = 25_000;
    public const int Adjustments = 100;
    public const int Formulas = 10_000;
    public const int FormulaChain = 100;
    public const int Files = 1000;
    public const int Sheets = 100;
    public const int TableRows = 100_000;
    public const int TableColumns = 1000;
    public const int TableCells = 1_000_000;
    public const int NameLength = 200;
    public const int Errors = 200;

    /// <summary>Nothing physical is this large in SI, and products of a few such numbers stay finite.</summary>
    public const double Magnitude = 1e30;

    public static SimulationException Passed(string what, string limit) =>
        new(ErrorCode.Limit, $"{what} passes the limit of {limit}", "Check that this is the right file, or divide it.");

    public static string Mebibytes(int bytes) => $"{bytes >> 20} MiB";
}
