namespace ProcessSim.Sdk;

/// <summary>Collects errors and warnings, so that the user sees all of them at once.</summary>
public abstract class Findings
{
    /// <summary>For the engine.</summary>
    protected Findings()
    {
    }

    /// <summary>Reports an error. The arguments are those of <see cref="SimulationException"/>.</summary>
    public abstract void Error(ErrorCode code, string message, string? hint = null, string? setting = null);

    /// <summary>Reports a warning: a lower-case clause with no full stop. Repeats are dropped.</summary>
    public abstract void Warn(WarningCode code, string message);

    /// <summary>Reports a warning that hardly bears on the result, such as one about a trace. Reports show it as a note.</summary>
    public virtual void Note(WarningCode code, string message) => Warn(code, message);

    /// <summary>Reports that a component lacks a property. For a misspelt name the error suggests the right one.</summary>
    /// <param name="component">The component.</param>
    /// <param name="property">What is needed, such as "vapor pressure".</param>
    /// <param name="keys">The component keys that supply it, such as "antoine".</param>
    public abstract void Missing(Component component, string property, string keys);
}
