namespace ProcessSim.Engine;

/// <summary>
/// A loop's torn streams as one vector. Each stream has its component flows, then its temperature, enthalpy and vapor fraction.
/// Pressure is left to plain substitution, because units set it outright.
/// </summary>
internal sealed class Tears(int components)
{
    private const int Temperature = 0, Enthalpy = 1, VaporFraction = 2;

    /// <summary>How many numbers a stream has.</summary>
    public int Stride { get; } = components + 3;

    public bool IsFlow(int position) => position % Stride < components;

    public double[] Pack(MaterialStream[] streams)
    {
        var vector = new double[streams.Length * Stride];
        for (var s = 0; s < streams.Length; s++)
        {
            var (stream, at) = (streams[s], s * Stride);
            for (var i = 0; i < components; i++)
                vector[at + i] = stream.Flow * stream.Composition[i];
            vector[at + components + Temperature] = stream.State.Temperature;
            vector[at + components + Enthalpy] = stream.Enthalpy ?? 0;
            vector[at + components + VaporFraction] = stream.VaporFraction;
        }

        return vector;
    }

    /// <summary>What makes a change in each number comparable with a change in any other.</summary>
    /// <param name="streams">The tears as the latest pass left them.</param>
    /// <param name="guesses">The tears as it began.</param>
    /// <param name="throughput">What enters the loop, by component.</param>
    public double[] Weights(MaterialStream[] streams, MaterialStream[] guesses, double[] throughput)
    {
        var (weights, total) = (new double[streams.Length * Stride], throughput.Sum());
        for (var s = 0; s < streams.Length; s++)
        {
            var (stream, at) = (streams[s], s * Stride);
            for (var i = 0; i < components; i++)
                weights[at + i] = 1 / throughput[i];

            // A change of state counts as the flow that would carry as much heat. An empty stream has no state to speak of.
            var share = Math.Min(Math.Min(stream.Flow, guesses[s].Flow) / total, 1);
            if (stream.State.Model.HasEnthalpy)
                weights[at + components + Enthalpy] = share / (10 * PropertyModel.GasConstant * 298.15);
            else
                (weights[at + components + Temperature], weights[at + components + VaporFraction]) =
                    (share / stream.State.Temperature, share);
        }

        return weights;
    }

    /// <summary>The stream that a part of a vector describes, in the phase and at the pressure of one that the loop returned.</summary>
    public MaterialStream Unpack(double[] vector, int tear, MaterialStream like, Flash flash)
    {
        var values = vector.AsSpan(tear * Stride, Stride);
        Span<double> z = stackalloc double[components];
        double flow = 0;
        foreach (var value in values[..components])
            flow += value;
        if (flow == 0 || like.Flow == 0)
            return like;
        for (var i = 0; i < components; i++)
            z[i] = values[i] / flow;

        var old = like.State;
        var state = values[components..];
        if (old.VaporFraction is 0 or 1)
        {
            // One phase needs no flash: a guess need not be at equilibrium, and it is once the loop has converged.
            var temperature = Math.Clamp(state[Temperature], 0.9 * old.Temperature, 1.1 * old.Temperature);
            var x = old.VaporFraction == 0 ? z : old.X;
            var y = old.VaporFraction == 1 ? z : old.Y;
            return new MaterialStream(flow, new(old.Model, temperature, old.Pressure, old.VaporFraction, z, x, y, old.IsSaturated));
        }

        return new MaterialStream(flow, old.Enthalpy is { } enthalpy
            ? flash.AtPH(z, old.Pressure, Math.Clamp(state[Enthalpy], enthalpy - 1e4, enthalpy + 1e4), old)
            : flash.AtPV(z, old.Pressure, Math.Clamp(state[VaporFraction], 0, 1), old));
    }
}
