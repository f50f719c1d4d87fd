using System.Text.Json;

namespace ProcessSim.Tests.Plugins;

/// <summary>One folder with every kind of faulty plugin in it.</summary>
public sealed class FaultyPlugins : IDisposable
{
    public FaultyPlugins()
    {
        const string Passes = "public override void Solve(UnitContext unit) => unit.Outlets[0] = unit.Feed;";
        Add("Future", TestPlugins.Future());
        Add("Corrupt", [.. "MZ is how an assembly starts"u8]);
        Add("Truncated", TestPlugins.Gauge(1)[..700]);
        Add("Gauge", TestPlugins.Gauge(1));
        Add("Meter", TestPlugins.CompileGauge("Meter", 1));
        Folder.Write("Meter/Meter.deps.json", "{ \"targets\": ");
        foreach (var name in (string[])["Left", "Right"])
            Add(name,
                TestPlugins.Compile(name, $$"""[Plugin("A twin.")] public sealed class Twin : UnitOperation { {{Passes}} }"""));

        Add("Careless", TestPlugins.Compile("Careless", $$"""
            [Plugin("")] public sealed class Sound : UnitOperation { {{Passes}} }
            [Plugin("")] public sealed class Dated : UnitOperation
            {
                [Setting("")] public DateTime Start { get; init; } {{Passes}}
            }
            [Plugin("")] public sealed class ReadOnly : UnitOperation { [Setting("")] public double Size { get; } {{Passes}} }
            [Plugin("")] public sealed class NoUnit;
            [Plugin("")] public sealed class Needy(IComparable service) : UnitOperation
            {
                public object Service => service; {{Passes}}
            }
            [Plugin("")] public sealed class Stillborn : UnitOperation
            {
                public Stillborn() => throw new IOException("no licence"); {{Passes}}
            }
            [Plugin("")] public sealed class Thrower : UnitOperation
            {
                public override void Solve(UnitContext u) => throw new IOException("boom");
            }
            [Plugin("")] public sealed class Idle : UnitOperation { public override void Solve(UnitContext u) { } }
            [Plugin("")] public sealed class Hangs : UnitOperation
            {
                public override void Solve(UnitContext u) => Thread.Sleep(Timeout.Infinite);
            }
            [Plugin("")] public sealed class Leaky : UnitOperation
            {
                public override void Solve(UnitContext u) => u.Outlets[0] = u.Feed with { Flow = 9 };
            }
            [Plugin("")] public sealed class NanFlow : UnitOperation
            {
                public override void Solve(UnitContext u) => u.Outlets[0] = u.Feed with { Flow = double.NaN };
            }
            [Plugin("")] public sealed class FreeHeat : UnitOperation
            {
                public override void Solve(UnitContext u) => u.Outlets[0] = u.StreamOf(u.Feed.ComponentFlows(), 330);
            }
            [Plugin("")] public sealed class NanResult : UnitOperation<Score>
            {
                public override Score Solve(UnitContext u) { u.Outlets[0] = u.Feed; return new(double.NaN); }
            }
            public sealed record Score([property: Result("")] double Value);
            """));
    }

    internal TemporaryFolder Folder { get; } = new();

    public void Dispose() => Folder.Dispose();

    private void Add(string name, byte[] assembly) => Folder.Write($"{name}/{name}.dll", assembly);
}

public class FaultTests(FaultyPlugins plugins) : IClassFixture<FaultyPlugins>
{
    [Theory]
    [InlineData("Future", "plugin Future cannot be loaded: it was built for ProcessSim 99.0.0", "Update ProcessSim")]
    [InlineData("Corrupt", "plugin Corrupt cannot be loaded: it is not a readable .NET assembly", "Install it again")]
    [InlineData("Truncated", "plugin Truncated cannot be loaded", "Install it again")]
    [InlineData("Gauge", "plugin Gauge cannot be loaded: it needs Calibration 1.0.0.0", "put Calibration.dll in its folder")]
    [InlineData("Meter", "plugin Meter cannot be loaded: Meter.deps.json is damaged", "Install it again")]
    [InlineData("Twin", "'Twin' is claimed by the plugins Left and Right", "Remove all but one")]
    [InlineData("Dated", "plugin Careless cannot be loaded: in Dated, its setting Start is declared wrongly",
        "correct the declaration")]
    [InlineData("ReadOnly", "its setting Size is declared wrongly: it must be an instance property", "correct the declaration")]
    [InlineData("NoUnit", "NoUnit is not a concrete class derived from UnitOperation", "correct the declaration")]
    [InlineData("Needy", "in Needy, its constructor asks for IComparable", "registers")]
    [InlineData("Stillborn", "plugin Careless cannot be loaded: no licence", "Install it again")]
    public void A_plugin_that_cannot_be_loaded_is_named_with_the_remedy(string type, string cause, string remedy)
    {
        var outcome = Shell.Run(Arguments(type));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains($"{type}.yaml:6:28: error plugin: ", outcome.Error, StringComparison.Ordinal);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
        Assert.Contains(remedy, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Thrower", "threw IOException: boom")]
    [InlineData("Idle", "no value")]
    [InlineData("Leaky", "does not conserve")]
    [InlineData("NanFlow", "a flow of NaN")]
    [InlineData("FreeHeat", "does not conserve energy")]
    [InlineData("NanResult", "not a finite number")]
    public void A_unit_that_misbehaves_is_a_fault_with_its_name(string type, string cause)
    {
        var outcome = Shell.Run([.. Arguments(type), "--format", "json"]);

        var result = JsonElement.Parse(outcome.Output);
        var error = Assert.Single(result.GetProperty("errors").EnumerateArray());
        Assert.Equal((1, "unit-fault", "unit"),
            (outcome.ExitCode, error.GetProperty("code").GetString(), error.GetProperty("where").GetString()));
        Assert.Contains(type, error.GetProperty("message").GetString(), StringComparison.Ordinal);
        Assert.Contains(cause, error.GetProperty("message").GetString(), StringComparison.Ordinal);
        Assert.False(result.GetProperty("streams").TryGetProperty("unit.out", out _));
    }

    [Theory]
    [InlineData("Mixer")]
    [InlineData("Sound")]
    public void Flowsheets_that_do_not_use_a_faulty_type_never_notice(string type)
    {
        var outcome = Shell.Run(Arguments(type));

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    [Theory]
    [InlineData("plugins")]
    [InlineData("schema")]
    public void Lists_have_the_sound_types_and_warn_of_the_others(string command)
    {
        var outcome = Shell.Run(command, "--plugins", plugins.Folder.Path);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("Sound", outcome.Output, StringComparison.Ordinal);
        Assert.All(["Future", "Corrupt", "Gauge", "Twin", "Dated"], name =>
            Assert.Contains(name, outcome.Error, StringComparison.Ordinal));
    }

    [Fact]
    public void Scanning_an_assembly_with_a_byte_changed_never_throws()
    {
        using var folder = new TemporaryFolder();
        var sound = TestPlugins.Gauge(1);

        var files = Enumerable.Range(0, sound.Length).Where(at => sound[at] != 0 && at % 3 == 0)
            .Select(at => PluginFile.Scan(folder.Write("Gauge.dll", [.. sound[..at], (byte)~sound[at], .. sound[(at + 1)..]])))
            .ToList();

        Assert.Contains(files, file => file.Fault is not null);
        Assert.Contains(files, file => file.Fault is null);
    }

    [Fact]
    public void The_time_limit_ends_a_process_whose_plugin_hangs()
    {
        var outcome = Shell.Run(Shell.Command([.. Arguments("Hangs"), "--timeout", "2"]));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("the time limit of 2 s ran out", outcome.Error, StringComparison.Ordinal);
    }

    private string[] Arguments(string type) =>
        ["run", plugins.Folder.Write($"{type}.yaml", TestPlugins.Flowsheet(type)), "--plugins", plugins.Folder.Path];
}
