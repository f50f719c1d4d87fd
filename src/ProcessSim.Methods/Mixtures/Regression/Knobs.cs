namespace ProcessSim.Methods;
internal static class Knobs
{
    public static double Get(string name, double usual) => Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : usual;
}
