using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// Fits the pairs of a package that say <c>fit</c>. It needs nothing of the plugin but to build its model with trial numbers.
/// </summary>
internal sealed class PairFitter(Package package, Scope scope, Binder binder)
{
    /// <summary>The package with the fitted numbers among its settings, or null after an error.</summary>
    public Package? Fit(IReadOnlyList<FitRequest> requests)
    {
        var fits = requests.Select(TryFit).ToList();
        return fits.Contains(null) ? null : package with { Fits = fits! };
    }

    private static ResultValue Number(Setting setting, object pair) =>
        new([setting.Key], setting.Property.GetValue(pair), ((NumberShape)setting.Shape).Dimension, setting.Description);

    private static FitParameter Parameter(Setting setting, object pair)
    {
        var shape = (NumberShape)setting.Shape;
        return new(setting.Key, shape.Dimension, setting.Property.GetValue(pair) as double? ?? 0, shape.Low, shape.High);
    }

    private static void Set(object pair, List<Setting> settings, IReadOnlyList<double> values)
    {
        for (var i = 0; i < settings.Count; i++)
            settings[i].Property.SetValue(pair, values[i]);
    }

    private FittedPair? TryFit(FitRequest request)
    {
        var findings = new SiteFindings(package.Site with { Key = request.Node.Find(PairList.FitKey)!.Key }, scope);
        try
        {
            return Fit(request, findings);
        }
        catch (Exception error) when (PluginFaults.IsFault(error))
        {
            findings.Report(error, package.Type.Name);
            return null;
        }
        finally
        {
            binder.Diagnostics.AddErrors(findings.Errors);
        }
    }

    private FittedPair? Fit(FitRequest request, SiteFindings findings)
    {
        var (list, free) = (request.List, request.Free);
        var pair = list.Entries(package.Settings).GetValue(request.Position)!;
        if (list.ComponentsOf(pair) is not [var first, var second] || first.Equals(second))
            throw Refusal("a fit is of two components", "Name two different ones.", request);
        if (free.Count == 0)
            throw Refusal($"every number of {first} with {second} is given, so none is left to fit", "Remove those to be fitted.", request);
        if (request.ReadData(binder, first, second) is not { } data)
            return null;

        // The copy holds this pair alone, and its numbers change in place from trial to trial.
        var binary = new BinaryPackage(first, second);
        var settings = (PropertyPackage)binary.Narrow(package.Type.Settings, package.Settings)!;
        var trial = list.Entries(settings).GetValue(0)!;
        var whole = package.Parts?.Around(settings, withGases: false) ?? settings;
        var checks = new SiteFindings(package.Site, scope);
        ActivityModel? Build(IReadOnlyList<double> values)
        {
            Set(trial, free, values);
            checks.Clear();
            return whole.Create(binary.Components, checks) is ActivityModel model && !checks.HasErrors ? model : null;
        }

        List<FitParameter> parameters = [.. free.Select(setting => Parameter(setting, pair))];
        if (!IsFittable(Build([.. parameters.Select(parameter => parameter.Usual)]), request))
            return null;
        var fit = new PairFit(parameters, Build, data, findings);
        Set(pair, free, fit.Values);
        return new FittedPair(first, second, list.Setting.Key, Complete(pair, request, fit, parameters), fit, findings.Warnings);

        bool IsFittable(ActivityModel? model, FitRequest asked)
        {
            // Errors of the package itself are told of the flowsheet's own components.
            if (model is null && checks.HasErrors && package.Build(scope, binder.Diagnostics) is null)
                return false;
            if (model is null || first.OnlyPhase == Phase.Vapor || second.OnlyPhase == Phase.Vapor)
            {
                throw Refusal(
                    $"fit is for two liquids under an activity model, which {package.Type.Name} does not make of {first} and {second}",
                    "Give this pair's numbers, or choose a package such as Nrtl.", asked);
            }

            return true;
        }
    }

    /// <summary>Gives the pair its error, unless the user did. Returns the numbers that now differ from their defaults.</summary>
    private static List<ResultValue> Complete(object pair, FitRequest request, PairFit fit, List<FitParameter> parameters)
    {
        var error = request.List.Pair.Named(PairList.ErrorKey) is { Shape: NumberShape } setting ? setting : null;
        if (error is not null && request.Node.Find(PairList.ErrorKey) is null)
            error.Property.SetValue(pair, Math.Round(Normal.NineInTen * fit.Doubt, 3));
        var unchanged = parameters.Where((parameter, i) => fit.Values[i] == parameter.Usual).Select(parameter => parameter.Key).ToList();
        var shown = request.List.Parameters.Where(each => each.IsRequired || !unchanged.Contains(each.Key));
        return [.. shown.Concat(error is null ? [] : [error]).Select(each => Number(each, pair))];
    }

    private static SimulationException Refusal(string message, string hint, FitRequest request) =>
        new(ErrorCode.Specification, message, hint, request.Address);
}
