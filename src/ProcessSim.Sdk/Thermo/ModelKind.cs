namespace ProcessSim.Sdk;

/// <summary>What a model's K values depend on, which decides how it is flashed.</summary>
public enum ModelKind
{
    /// <summary>Each phase has a formula of its own, and either may depend on its composition.</summary>
    Nonideal,
    /// <summary>K depends on temperature and pressure alone.</summary>
    Ideal,
    /// <summary>One equation describes both phases, so they can become the same and need a stability test.</summary>
    EquationOfState,
}
