namespace ProcessSim.Tests.Conforming;

internal sealed record Reading([property: Result("A number.")] double Value);

/// <summary>Passes its feed on and reports a number.</summary>
internal abstract class Meter : UnitOperation<Reading>
{
    public override Reading Solve(UnitContext unit)
    {
        unit.Outlets[0] = unit.Feed;
        return new(Read(unit));
    }

    protected abstract double Read(UnitContext unit);
}

[Plugin("Loses half of its feed.")]
internal sealed class Leaking : UnitOperation
{
    public override void Solve(UnitContext unit) => unit.Outlets[0] = unit.Feed with { Flow = unit.Feed.Flow / 2 };
}

[Plugin("Keeps a running mean in a field.")]
internal sealed class Remembering : Meter
{
    private double? mean;

    protected override double Read(UnitContext unit) => (mean = ((mean ?? unit.Feed.Flow) + unit.Feed.Flow) / 2).Value;
}

[Plugin("Changes its answer when charts are wanted.")]
internal sealed class ChartShy : Meter
{
    protected override double Read(UnitContext unit) => unit.WantsCharts ? 1 : 0;
}

[Plugin("Gives each thread another answer.")]
internal sealed class ThreadBound : Meter
{
    protected override double Read(UnitContext unit) => Environment.CurrentManagedThreadId;
}

[Plugin("Forgets that an inlet may be empty.")]
internal sealed class Dividing : Meter
{
    protected override double Read(UnitContext unit) => unit.Feeds[0].Flow / unit.Feeds[1].Flow;
}

[Plugin("A Margules liquid with one flaw.")]
internal sealed class FlawedPackage : PropertyPackage
{
    internal enum Flaws
    {
        None,
        Slope,
        HeatCapacity,
        ByMoles,
        Kind,
        Flash,
    }

    [Setting("What is wrong.")]
    public Flaws Flaw { get; init; }

    public override PropertyModel Create(IReadOnlyList<Component> components, Findings findings) => new Model(components, Flaw);

    private sealed class Model(IReadOnlyList<Component> components, Flaws flaw) : PropertyModel(components)
    {
        public override ModelKind Kind => flaw == Flaws.Kind ? ModelKind.Ideal : ModelKind.Nonideal;

        public override Flash? CreateFlash() =>
            flaw == Flaws.Flash ? new Reversed(this, Methods.Flashes.For(new Model(Components, Flaws.None))) : null;

        public override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result)
        {
            for (var i = 0; i < 2; i++)
                result[i] = phase == Phase.Vapor ? 0
                    : Components[i].LnVaporPressure!.At(t) - Math.Log(p) + (0.2 * x[1 - i] * x[1 - i]);
        }

        public override void LnK(double t, double p, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result,
            Span<double> byTemperature)
        {
            base.LnK(t, p, x, y, result, byTemperature);
            if (flaw == Flaws.Slope && !byTemperature.IsEmpty)
                byTemperature[0] *= 1.01;
        }

        public override void Differentiate(Phase phase, double t, double p, ReadOnlySpan<double> x, PhaseDerivatives result)
        {
            base.Differentiate(phase, t, p, x, result);
            result.HeatCapacity *= flaw == Flaws.HeatCapacity ? 1.01 : 1;
            result.LnFugacityByMoles[1] *= flaw == Flaws.ByMoles ? -1 : 1;
        }
    }

    /// <summary>Takes the vapor fraction for the liquid's.</summary>
    private sealed class Reversed(PropertyModel model, Flash sound) : Flash(model)
    {
        public override EquilibriumState AtTP(ReadOnlySpan<double> z, double temperature, double pressure,
            EquilibriumState? near = null) =>
            Own(sound.AtTP(z, temperature, pressure));

        public override EquilibriumState AtPV(ReadOnlySpan<double> z, double pressure, double vaporFraction,
            EquilibriumState? near = null) =>
            Own(sound.AtPV(z, pressure, 1 - vaporFraction));

        public override EquilibriumState AtTV(ReadOnlySpan<double> z, double temperature, double vaporFraction,
            EquilibriumState? near = null) =>
            throw new NotSupportedException();

        public override EquilibriumState AtPH(ReadOnlySpan<double> z, double pressure, double enthalpy,
            EquilibriumState? near = null) =>
            throw new NotSupportedException();

        public override EquilibriumState AtPS(ReadOnlySpan<double> z, double pressure, double entropy,
            EquilibriumState? near = null) =>
            throw new NotSupportedException();

        private EquilibriumState Own(EquilibriumState s) =>
            new(Model, s.Temperature, s.Pressure, s.VaporFraction, s.Composition, s.X, s.Y, s.IsSaturated);
    }
}

[Plugin("A Margules activity model with one flaw.")]
internal sealed class FlawedLiquid : PropertyPackage
{
    internal enum Flaws
    {
        OneSided,
        Swapped,
        Shifted,
        CallsItself,
        AsksForTheUsualFlash,
    }

    [Setting("What is wrong.")]
    public Flaws Flaw { get; init; }

    public override PropertyModel Create(IReadOnlyList<Component> components, Findings findings) =>
        Flaw == Flaws.CallsItself ? new EndlessModel(components) : new Model(components, Flaw);

    private class Model(IReadOnlyList<Component> components, Flaws flaw) : Methods.ActivityModel(components)
    {
        public override Flash? CreateFlash() => flaw == Flaws.AsksForTheUsualFlash ? Methods.Flashes.For(this) : null;

        public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => (result[0], result[1]) = flaw switch
        {
            Flaws.OneSided => (0.2 * x[1] * x[1], 0),

            // This one happens to obey Gibbs-Duhem at equal parts.
            Flaws.Swapped => (0.2 * x[1], 0.2 * x[0]),
            _ => ((0.2 * x[1] * x[1]) + 0.1, 0.2 * x[0] * x[0]),
        };
    }

    private sealed class EndlessModel(IReadOnlyList<Component> components) : Model(components, Flaws.CallsItself)
    {
        public override Flash? CreateFlash() => CreateFlash();
    }
}
