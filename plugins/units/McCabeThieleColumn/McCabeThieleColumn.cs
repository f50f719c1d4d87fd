using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("A binary column by the McCabe-Thiele method, at constant molar overflow: design or rating.", Symbol = UnitSymbol.Column)]
public sealed class McCabeThieleColumn : BinaryColumn<BinaryColumnResults>
{
    public override BinaryColumnResults Solve(UnitContext unit) => SolveAtConstantOverflow(unit);
}
