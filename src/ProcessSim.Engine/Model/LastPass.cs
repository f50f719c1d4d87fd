namespace ProcessSim.Engine;

/// <summary>The last whole pass through a loop that did not converge.</summary>
/// <param name="Streams">Its units' outlets, in the order of the pass.</param>
/// <param name="Entering">By component: what enters the loop or is made in it, less what reacts, in mol/s.</param>
/// <param name="Leaving">By component: what leaves the loop.</param>
/// <param name="Settings">Each setting that closes it, with the value that the pass began with and the one that it ended with.</param>
internal sealed record LastPass(
    IReadOnlyList<(string Name, MaterialStream Stream)> Streams, double[] Entering, double[] Leaving,
    IReadOnlyList<(Cell Cell, double Began, double Ended)> Settings);
