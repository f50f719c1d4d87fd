using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>The standard atomic weights of the stable elements, and deuterium's.</summary>
internal static class AtomicWeights
{
    private const string Table = "H 1.00794 D 2.0141 He 4.0026 Li 6.941 Be 9.0122 B 10.811 C 12.0107 N 14.0067 O 15.9994 F 18.9984 "
        + "Ne 20.1797 Na 22.9898 Mg 24.305 Al 26.9815 Si 28.0855 P 30.9738 S 32.065 Cl 35.453 Ar 39.948 K 39.0983 Ca 40.078 Sc 44.956 "
        + "Ti 47.867 V 50.9415 Cr 51.996 Mn 54.938 Fe 55.845 Co 58.933 Ni 58.693 Cu 63.546 Zn 65.38 Ga 69.723 Ge 72.63 As 74.922 "
        + "Se 78.97 Br 79.904 Kr 83.798 Rb 85.468 Sr 87.62 Y 88.906 Zr 91.224 Nb 92.906 Mo 95.95 Ru 101.07 Rh 102.91 Pd 106.42 "
        + "Ag 107.87 Cd 112.41 In 114.82 Sn 118.71 Sb 121.76 Te 127.6 I 126.904 Xe 131.293 Cs 132.91 Ba 137.33 La 138.91 Ce 140.12 "
        + "Pr 140.91 Nd 144.24 Sm 150.36 Eu 151.96 Gd 157.25 Tb 158.93 Dy 162.5 Ho 164.93 Er 167.26 Tm 168.93 Yb 173.05 Lu 174.97 "
        + "Hf 178.49 Ta 180.95 W 183.84 Re 186.21 Os 190.23 Ir 192.22 Pt 195.08 Au 196.97 Hg 200.59 Tl 204.38 Pb 207.2 Bi 208.98 "
        + "Th 232.04 U 238.03";

    private static readonly string[] Words = Table.Split(' ');

    /// <summary>In kg/mol.</summary>
    /// <exception cref="SimulationException">The text is no formula, or holds a symbol that is no element.</exception>
    public static double MolarMass(string formula)
    {
        const string Hint = "Write elements with their counts, as in C4H10O or CH3(CH2)3OH.";
        var elements = new Component { Name = formula, Formula = formula }.Elements
            ?? throw new SimulationException(ErrorCode.BadValue, $"{Wording.Quote(formula)} is not a formula", Hint, "formula");
        double sum = 0;
        foreach (var (symbol, count) in elements)
        {
            var at = Array.IndexOf(Words, symbol);
            if (at < 0)
                throw new SimulationException(ErrorCode.BadValue, $"{Wording.Quote(symbol)} is not an element", Hint, "formula");
            sum += count * double.Parse(Words[at + 1], CultureInfo.InvariantCulture);
        }

        return sum / 1000;
    }
}
