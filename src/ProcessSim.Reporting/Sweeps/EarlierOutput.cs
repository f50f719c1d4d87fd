namespace ProcessSim.Reporting;

/// <summary>What the user asked to be done about a file that is already at a sweep's output path.</summary>
public enum StartMode
{
    /// <summary>Nothing was said, so nothing may be lost.</summary>
    Careful,

    /// <summary>Keeps the rows that the file has, and refuses a file of other input.</summary>
    Resume,

    /// <summary>Replaces the file, and keeps no copy.</summary>
    Overwrite,
}

/// <summary>Decides about the file that is already at a sweep's output path.</summary>
internal static class EarlierOutput
{
    private const string Previous = ".previous";

    public enum Fate
    {
        Replace,
        Continue,
        SetAside,
    }

    /// <exception cref="SimulationException">The file is not this sweep's to touch.</exception>
    public static Fate Judge(string path, SweepState wanted, StartMode mode)
    {
        if (mode == StartMode.Overwrite || !File.Exists(path) || new FileInfo(path).Length == 0)
            return Fate.Replace;
        var found = SweepState.Read(path) ?? throw new SimulationException(ErrorCode.Specification,
            $"'{path}' exists, and has no {Path.GetFileName(path)}{SweepState.Suffix} beside it to show that a sweep wrote it",
            mode == StartMode.Resume
                ? "Put that file back, or use --overwrite in place of --resume."
                : "Choose another name, or add --overwrite.");
        var difference = wanted.Difference(found);
        if (mode == StartMode.Resume && difference is not null)
        {
            throw new SimulationException(ErrorCode.Specification, $"'{path}' cannot be resumed: it was begun with {difference}",
                "Undo the change, or leave out --resume to start again.");
        }

        return mode == StartMode.Resume || (difference is null && !found.IsFinished) ? Fate.Continue
            : difference is null && new FileInfo(path).Length == found.Length ? Fate.Replace
            : Fate.SetAside;
    }

    /// <summary>Renames the file and its state, over those that were set aside before. Returns the new name.</summary>
    public static string SetAside(string path)
    {
        File.Move(path, path + Previous, overwrite: true);
        File.Move(path + SweepState.Suffix, path + Previous + SweepState.Suffix, overwrite: true);
        return path + Previous;
    }
}
