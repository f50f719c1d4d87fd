namespace ProcessSim.Sdk;

/// <summary>The kinds of error. All but the last three mean that the input is invalid.</summary>
public enum ErrorCode
{
    /// <summary>The text is not well formed.</summary>
    Syntax,
    /// <summary>A key that does not exist here.</summary>
    UnknownKey,
    /// <summary>A component, type, stream or address that does not exist.</summary>
    UnknownName,
    /// <summary>A value of the wrong form, dimension or range.</summary>
    BadValue,
    /// <summary>Too many or too few specifications, or wrong connections.</summary>
    Specification,
    /// <summary>A property, parameter or file that is needed is not there.</summary>
    MissingData,
    /// <summary>A stated size or time limit was passed.</summary>
    Limit,
    /// <summary>A plugin cannot be loaded.</summary>
    Plugin,
    /// <summary>No answer exists. The message says what is possible.</summary>
    Infeasible,
    /// <summary>An answer may exist, but none was found.</summary>
    NotConverged,
    /// <summary>A plugin threw or broke a balance.</summary>
    UnitFault,
}
