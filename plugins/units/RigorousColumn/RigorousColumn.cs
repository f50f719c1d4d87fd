using ProcessSim.Methods.Stages;

namespace ProcessSim.Units;

[Plugin(
    "Solves the material, equilibrium and heat balances of every stage of a column, with no estimates.",
    Symbol = UnitSymbol.Column)]
public sealed class RigorousColumn : StagedColumn<RigorousResults>
{
    public override RigorousResults Solve(UnitContext unit) => SolveSteadyState(unit).Results;
}
