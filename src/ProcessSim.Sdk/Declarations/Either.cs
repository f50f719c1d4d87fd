namespace ProcessSim.Sdk;

/// <summary>
/// A setting with two spellings, such as a number or a keyword (an enum), or one number or a mapping. The second is taken
/// when the input has its shape: one of its keywords, a list or a mapping.
/// </summary>
/// <typeparam name="TFirst">The plain spelling, usually a number.</typeparam>
/// <typeparam name="TSecond">An enum, list, dictionary or class of settings.</typeparam>
public sealed class Either<TFirst, TSecond>
{
    /// <summary>Holds the first spelling.</summary>
    public Either(TFirst first) => (First, IsFirst) = (first, true);

    /// <summary>Holds the second spelling.</summary>
    public Either(TSecond second) => Second = second;

    /// <summary>Whether <see cref="First"/> holds the value; if not, <see cref="Second"/> does.</summary>
    public bool IsFirst { get; }

    /// <summary>The value in its first spelling, else the type's default.</summary>
    public TFirst? First { get; }

    /// <summary>The value in its second spelling, else the type's default.</summary>
    public TSecond? Second { get; }
}
