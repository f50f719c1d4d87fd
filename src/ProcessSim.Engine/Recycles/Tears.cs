namespace ProcessSim.Engine;

/// <summary>What a pass through a loop starts from, or gives back: its torn streams, and its torn settings in SI.</summary>
internal sealed record TearValues(MaterialStream[] Streams, double[] Settings);

/// <summary>
/// A loop's tears as one vector. Each stream has its component flows, then its temperature, enthalpy and vapor fraction; the
/// settings follow the streams. Pressure is left to plain substitution, because units set it outright.
/// </summary>
internal sealed class Tears(Solver solver, Block block)
{
    private const int Temperature = 0, Enthalpy = 1, VaporFraction = 2;

    /// <summary>A typical change of molar enthalpy, in J/mol.</summary>
    private const double Heat = 10 * PropertyModel.GasConstant * 298.15;

    private readonly int components = solver.Plant.Plan.Scope.Components.All.Count;

    private int Stride => components + 3;

    private int FirstSetting => block.Tears.Length * Stride;

    public bool IsFlow(int position) => position < FirstSetting && position % Stride < components;

    public double[] Pack(TearValues values)
    {
        var vector = new double[FirstSetting + values.Settings.Length];
        for (var s = 0; s < values.Streams.Length; s++)
        {
            var (stream, at) = (values.Streams[s], s * Stride);
            for (var i = 0; i < components; i++)
                vector[at + i] = stream.Flow * stream.Composition[i];
            vector[at + components + Temperature] = stream.State.Temperature;
            vector[at + components + Enthalpy] = stream.Enthalpy ?? 0;
            vector[at + components + VaporFraction] = stream.VaporFraction;
        }

        values.Settings.CopyTo(vector, FirstSetting);
        return vector;
    }

    /// <summary>What makes a change in each number comparable with a change in any other.</summary>
    public double[] Weights(Pass pass)
    {
        var (weights, total) = (new double[FirstSetting + pass.Scales.Length], pass.Throughput.Sum());
        for (var s = 0; s < block.Tears.Length; s++)
        {
            var (stream, at) = (pass.Result.Streams[s], s * Stride);
            for (var i = 0; i < components; i++)
                weights[at + i] = 1 / pass.Throughput[i];

            // A change of state counts as the flow that would carry as much heat. An empty stream has no state to speak of.
            var share = Math.Min(Math.Min(stream.Flow, pass.Guess.Streams[s].Flow) / total, 1);
            var state = weights.AsSpan(at + components);
            if (stream.State.Model.HasEnthalpy)
                state[Enthalpy] = share / Heat;
            else
                (state[Temperature], state[VaporFraction]) = (share / stream.State.Temperature, share);
        }

        for (var i = 0; i < pass.Scales.Length; i++)
            weights[FirstSetting + i] = 1 / pass.Scales[i];
        return weights;
    }

    /// <summary>The positions that <see cref="Unpack"/> reads after a pass, each with the size of its number.</summary>
    public List<(int Position, double Size)> Unknowns(Pass pass)
    {
        var (unknowns, guess, result) = (new List<(int, double)>(), Pack(pass.Guess), Pack(pass.Result));
        foreach (var (s, stream) in pass.Result.Streams.Index().Where(tear => tear.Item.Flow > 0))
        {
            for (var at = s * Stride; at < (s * Stride) + components; at++)
            {
                if (result[at] > 0)
                    unknowns.Add((at, Math.Max(Math.Max(guess[at], result[at]), 1e-3 * pass.Throughput[at % Stride])));
            }

            var key = KeyOfState(stream.State);
            unknowns.Add(((s * Stride) + components + key, key switch { Temperature => 100, Enthalpy => Heat, _ => 1 }));
        }

        foreach (var (i, cell) in block.TornSettings.Index().Where(torn => !torn.Item.Setting!.Number.IsInteger))
            unknowns.Add((FirstSetting + i, pass.Scales[i]));
        return unknowns;
    }

    /// <summary>The tears that a vector describes, in the phases and at the pressures of some that the loop returned.</summary>
    public TearValues Unpack(double[] vector, TearValues like)
    {
        var streams = new MaterialStream[like.Streams.Length];
        for (var s = 0; s < streams.Length; s++)
            streams[s] = TryUnpack(vector, s, like.Streams[s]) ?? like.Streams[s];

        var settings = vector[FirstSetting..];
        for (var i = 0; i < settings.Length; i++)
            settings[i] = block.TornSettings[i].Setting!.Number.Nearest(settings[i]);
        return new TearValues(streams, settings);
    }

    /// <summary>The tears with one number of their vector changed.</summary>
    public TearValues Nudge(TearValues values, double[] vector, int position, double change)
    {
        var (streams, settings, original) = (values.Streams.ToArray(), values.Settings.ToArray(), vector[position]);
        var tear = position / Stride;
        vector[position] += change;
        if (position >= FirstSetting)
            settings[position - FirstSetting] = block.TornSettings[position - FirstSetting].Setting!.Number.Nearest(vector[position]);
        else
            streams[tear] = TryUnpack(vector, tear, streams[tear]) ?? streams[tear];
        vector[position] = original;
        return new TearValues(streams, settings);
    }

    /// <summary>How far a number can move before slopes say little: a flow by half of its stream's, any other by half its size.</summary>
    public double Room(double[] vector, int position, double size)
    {
        var start = position - (position % Stride);
        return 0.5 * (IsFlow(position) ? Math.Max(new ArraySegment<double>(vector, start, components).Sum(), size) : size);
    }

    /// <summary>One phase needs no flash: a guess need not be at equilibrium, and it is once the loop has converged.</summary>
    private static int KeyOfState(EquilibriumState state) =>
        state.VaporFraction is 0 or 1 && state.LiquidCount < 2 ? Temperature : state.Model.HasEnthalpy ? Enthalpy : VaporFraction;

    /// <summary>Null for an accelerated guess that has no state. What the loop returned has one.</summary>
    private MaterialStream? TryUnpack(double[] vector, int tear, MaterialStream like)
    {
        var run = solver.Run(solver.Plant.Plan.Streams[block.Tears[tear]].From);
        try
        {
            var stream = StreamOf(vector.AsSpan(tear * Stride, Stride), like, run.Flash);
            return UnitChecks.Flaw(stream, run.Properties, withEnthalpy: true) is null ? stream : null;
        }
        catch (Exception error) when (PluginFaults.IsFault(error, solver.Cancellation))
        {
            solver.Plant.Plan.Scope.Logger.PluginThrew(run.Name, error);
            return null;
        }
    }

    private MaterialStream StreamOf(ReadOnlySpan<double> values, MaterialStream like, Flash flash)
    {
        double flow = 0;
        foreach (var value in values[..components])
            flow += value;
        if (flow == 0 || like.Flow == 0)
            return like;

        Span<double> z = stackalloc double[components];
        for (var i = 0; i < components; i++)
            z[i] = values[i] / flow;

        var old = like.State;
        var key = KeyOfState(old);
        var wanted = values[components + key];
        if (key == VaporFraction)
            return new MaterialStream(flow, flash.AtPV(z, old.Pressure, Math.Clamp(wanted, 0, 1), old));
        if (key == Enthalpy && old.Enthalpy is { } enthalpy)
            return new MaterialStream(flow, flash.AtPH(z, old.Pressure, Math.Clamp(wanted, enthalpy - 1e4, enthalpy + 1e4), old));

        var temperature = Math.Clamp(wanted, 0.9 * old.Temperature, 1.1 * old.Temperature);
        var x = old.VaporFraction == 0 ? z : old.X;
        var y = old.VaporFraction == 1 ? z : old.Y;
        return new MaterialStream(flow, new(old.Model, temperature, old.Pressure, old.VaporFraction, z, x, y, old.IsSaturated));
    }
}
