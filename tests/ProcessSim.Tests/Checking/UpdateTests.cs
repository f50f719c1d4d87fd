using System.Text;

namespace ProcessSim.Tests.Checking;

public sealed class UpdateTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    [Theory]
    [InlineData("\n  drum.temperature:   # why", "\n  drum.temperature: 108.85 degC   # why")]
    [InlineData("\n  drum.pressure:\n  crude.flow:", "\n  drum.pressure: 101.325 kPa\n  crude.flow: 100 kmol/h")]
    [InlineData("\n  drum.pressure :  2bar # 2 bar", "\n  drum.pressure :  1.01325bar # 2 bar")]
    [InlineData("\n  drum.pressure: '2 atm'", "\n  drum.pressure: '1 atm'")]
    [InlineData("\n  crude.composition.benzene: 3 mol %", "\n  crude.composition.benzene: 35 mol %")]
    [InlineData("\n  crude.flow: 0", "\n  crude.flow: 100 kmol/h")]
    [InlineData("\n  crude.flow: null", "\n  crude.flow: 100 kmol/h")]
    [InlineData("\n  crude.flow: [1 kmol/h, 2 kmol/h]", "\n  crude.flow: 100 kmol/h")]
    [InlineData("\n  crude.flow: 100.00001 kmol/h", "\n  crude.flow: 100.00001 kmol/h")]
    [InlineData(" {crude.flow: , drum.pressure: 3 atm}", " {crude.flow: 100 kmol/h , drum.pressure: 1 atm}")]
    public void Plain_values_are_rewritten_in_place(string before, string after)
    {
        var file = folder.Write("a.yaml", $"{Sheets.Drum}expect:{before}");

        var outcome = Shell.RunLoaded("test", file, "--update");

        Assert.True(outcome.ExitCode == 0, outcome.Output);
        Assert.Equal($"{Sheets.Drum}expect:{after}", File.ReadAllText(file));
    }

    [Theory]
    [InlineData("drum.duty: 400 kW ± 1")]
    [InlineData("drum.duty: {max: 400 kW}")]
    [InlineData("drum.pressure: *supply")]
    [InlineData("drum.pressure: &shared 3 bar")]
    [InlineData("drum.dutty:")]
    [InlineData("warnings: [no-flow]")]
    public void Other_entries_stay_and_still_fail(string entry)
    {
        var text = $"{Sheets.Drum.Swap("2 bar", "&supply 2 bar")}expect:\n  {entry}\n  drum.temperature: 300 K\n";
        var file = folder.Write("a.yaml", text);

        Assert.Equal(1, Shell.RunLoaded("test", file, "--update").ExitCode);
        Assert.Equal(text.Replace("300 K", "382 K"), File.ReadAllText(file));
    }

    [Fact]
    public void A_flowsheet_that_does_not_solve_is_left_alone()
    {
        var text = $"{Sheets.Drum.Swap("temperature: 382 K", "vapor_flow: 200 kmol/h")}expect:\n  crude.flow:\n";
        var file = folder.Write("a.yaml", text);

        Assert.Equal(1, Shell.RunLoaded("test", file, "--update").ExitCode);
        Assert.Equal(text, File.ReadAllText(file));
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("latin1", "\r")]
    public void The_encoding_line_ends_and_permissions_stay(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Bytes(string value) =>
        [
            .. encoding.Preamble,
            .. encoding.GetBytes(
                $"# Procédé 😀\n{Sheets.Drum}expect:\n  drum.temperature: {value}\u00a0°C # é\n".Replace("\n", lineEnd)),
        ];
        var file = folder.Write("a.yaml", Bytes("1"));
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite);

        Shell.RunLoaded("test", file, "--update");

        Assert.Equal(Bytes("108.85"), File.ReadAllBytes(file));
        Assert.True(OperatingSystem.IsWindows() || !File.GetUnixFileMode(file).HasFlag(UnixFileMode.OtherRead));
    }

    [Fact]
    public void Every_unit_that_fills_a_blank_can_be_read_back()
    {
        foreach (var (dimension, system) in Enum.GetValues<Dimension>()
            .SelectMany(_ => Enum.GetValues<UnitSystem>(), (d, s) => (d, s)))
        {
            var document = FlowsheetDocument.Parse(new SourceText("a", "value:"), ".");
            var blank = new Expectation(document.Root.Entries[0], "", "", false)
            {
                Reading = new Reading(0.75, dimension, default),
            };

            var text = Encoding.UTF8.GetString(new ExpectationUpdate(document.Source, [blank], system)
                .Apply("value:"u8.ToArray()));

            Assert.Equal(0.75, Quantity.Parse(text["value:".Length..], dimension).Value, 1e-5);
        }
    }

    public void Dispose() => folder.Dispose();
}
