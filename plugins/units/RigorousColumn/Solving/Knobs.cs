using System.Globalization;

namespace ProcessSim.Units;

internal static class Knobs
{
    public static readonly double Passes = Get("Passes", 12), Heat = Get("Heat", 1), Settled = Get("Settled", 0.02), MinWeight = Get("MinWeight", 0.3);
    public static readonly double Rise = Get("Rise", 2), Fall = Get("Fall", 4), Growth = Get("Growth", 3), Trace = Get("Trace", 0), Its = Get("Its", 40);
    public static readonly double A = Get("A", 0), B = Get("B", 0), C = Get("C", 0), D = Get("D", 0);

    public static void Log(string text) { if (Trace > 0) Console.Error.WriteLine(text); }

    private static double Get(string name, double value) =>
        Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : value;
}
