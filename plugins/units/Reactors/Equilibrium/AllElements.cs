using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>Every change that conserves the elements: the null space of the matrix of atoms.</summary>
internal sealed class AllElements : IChemistry
{
    private readonly IReadOnlyList<Component> components;
    private readonly double[] feed;
    private readonly int[] reacting;
    private readonly double[][] equations;

    public AllElements(IReadOnlyList<Component> components, IReadOnlyList<Component> inerts, double[] feed)
    {
        (this.components, this.feed) = (components, feed);
        var elements = new ElementMatrix(components);
        double[][] atoms = [.. elements.Symbols.Select((_, e) => (double[])[.. elements.Atoms(e), 0])];
        int[] free = [.. components.Except(inerts).Select(component => component.Index)];
        var notFed = Array.FindAll(atoms, element => free.All(i => element[i] * feed[i] == 0));
        reacting = Array.FindAll(free, i => notFed.All(element => element[i] == 0));

        // Each component that is no pivot is formed from those that are.
        var pivots = RowEchelon.Reduce(atoms, reacting);
        equations = [.. reacting.Except(pivots).Select(formed => Formation(formed, pivots, atoms))];
    }

    public static void Validate(PropertyModel model, IReadOnlyList<Component> inerts, Findings findings)
    {
        const string Otherwise = "list it under the reactor's inerts";
        foreach (var component in model.Components.Except(inerts))
        {
            if (component.Elements is not { } atoms)
            {
                findings.Missing(component, "formula", $"formula, or {Otherwise}");
            }
            else if (component.DatabankName is not null && !atoms.Values.All(double.IsInteger))
            {
                findings.Error(ErrorCode.Specification, $"{component} is a mixture, and has no Gibbs energy as one molecule",
                    $"List its parts as components in its place, or {Otherwise}.");
            }
            else
            {
                ReversibleReaction.RequireGibbsEnergy(component, model, findings, Otherwise);
            }
        }
    }

    public double[][] Reactions(double t, double p)
    {
        var potentials = new double[components.Count];
        foreach (var i in reacting)
            potentials[i] = ReactionEquation.StandardPotential(components[i], t).GetValueOrDefault();
        return Array.ConvertAll(equations, equation => (double[])[.. equation, -Vectors.Dot(equation, potentials)]);
    }

    public Products Describe(double[] flows, EquilibriumState state) =>
        new(flows, [], reacting.Sum(i => (flows[i] - feed[i]) * components[i].HeatOfFormation), state);

    private double[] Formation(int formed, List<int> pivots, double[][] reducedAtoms)
    {
        var equation = new double[components.Count];
        equation[formed] = 1;
        for (var k = 0; k < pivots.Count; k++)
            equation[pivots[k]] = 0 - reducedAtoms[k][formed];
        return equation;
    }
}
