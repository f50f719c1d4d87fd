using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>The ranges, each holding nine cases in ten, of a binary mixture's boiling at one composition.</summary>
/// <param name="Fraction">The first component's mole fraction in the mixture.</param>
/// <param name="Vapor">Its mole fraction in the first bubble.</param>
/// <param name="BubblePoint">In K.</param>
/// <param name="DewPoint">In K.</param>
public sealed record BandPoint(
    double Fraction, (double Low, double High) Vapor, (double Low, double High) BubblePoint, (double Low, double High) DewPoint);

/// <summary>Moves each known error of a binary's model to both ends of its range, and adds the changes up and down in quadrature.</summary>
internal static class ErrorBand
{
    private const int Steps = 50;

    /// <summary>Empty if the pair's error is unknown, since a band of the vapor pressures alone would mislead.</summary>
    public static List<BandPoint> Of(Package package, double pressure)
    {
        var (model, errors) = (package.Flash.Model, Doubts.Of(package));
        if (errors.Unknown.Count > 0 || model is { Kind: not ModelKind.EquationOfState } and not ActivityModel)
            return [];
        Flash Moved(ErrorSource source, int draw, double by) =>
            package.FlashOf(errors.Shift(_ => model, model.Components, (other, k) => other == source && k == draw ? by : 0)!);
        List<Flash> flashes =
        [
            package.Flash,
            .. from source in errors.Sources
               from draw in Enumerable.Range(0, source.Draws)
               from sign in Enumerable.Range(0, 2)
               select Moved(source, draw, sign == 0 ? Normal.NineInTen : -Normal.NineInTen),
        ];
        var fractions = Enumerable.Range(0, Steps + 1).Select(k => (1 - Math.Cos(Math.PI * k / Steps)) / 2);
        return [.. fractions.Select(z => At(flashes, z, pressure)).OfType<BandPoint>()];
    }

    /// <summary>Null where one of the models does not boil, as near a critical point.</summary>
    private static BandPoint? At(List<Flash> flashes, double z, double pressure)
    {
        try
        {
            var bubbles = flashes.ConvertAll(flash => flash.BubblePoint([z, 1 - z], pressure));
            var dews = flashes.ConvertAll(flash => flash.DewPoint([z, 1 - z], pressure).Temperature);
            var (low, high) = Range(bubbles.ConvertAll(state => state.Y[0]));
            return new(z, (Math.Max(0, low), Math.Min(1, high)), Range(bubbles.ConvertAll(state => state.Temperature)), Range(dews));
        }
        catch (SimulationException error) when (error.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            return null;
        }
    }

    /// <summary>The first value is the one with no errors.</summary>
    private static (double Low, double High) Range(List<double> values) => (
        values[0] - Vectors.Norm([.. values.Select(value => Math.Min(0, value - values[0]))]),
        values[0] + Vectors.Norm([.. values.Select(value => Math.Max(0, value - values[0]))]));
}
