namespace ProcessSim.Tests.Commands;

public class NewCommandTests
{
    [Fact]
    public void Every_example_is_listed_with_a_title_and_is_whole_when_copied()
    {
        var listing = Shell.RunLoaded("new").Output;
        foreach (var name in Repository.Flowsheets("flowsheets").Select(Path.GetFileNameWithoutExtension))
        {
            using var folder = new TemporaryFolder();
            Assert.Matches($@"\n  {name} +\w", listing);
            Assert.Equal(0, Shell.RunLoaded("new", name!, "--out", folder["plant.yaml"]).ExitCode);
            Assert.Equal(0, Shell.RunLoaded("validate", folder["plant.yaml"]).ExitCode);
        }
    }

    [Fact]
    public void A_users_file_is_never_replaced()
    {
        using var folder = new TemporaryFolder();
        var mine = folder.Write("cavett.yaml", "mine");

        Assert.Contains("exists already", Shell.RunLoaded("new", "cavett", "--out", Path.GetDirectoryName(mine)!).Error);
        Assert.Equal("mine", File.ReadAllText(mine));
        Assert.Contains("Did you mean 'cavett'", Shell.RunLoaded("new", "cavet").Error);
    }
}
