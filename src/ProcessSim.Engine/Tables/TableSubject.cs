namespace ProcessSim.Engine;

/// <summary>The components that a table is about, and the ways in which a header names them.</summary>
/// <param name="First">The one whose fractions are wanted.</param>
/// <param name="Second">The other one, if there are just two.</param>
/// <param name="Find">A component by any of its names.</param>
internal sealed record TableSubject(Component? First, Component? Second, Func<string, Component?> Find)
{
    public bool IsFirst(string mark) => ColumnHeader.Letters(mark) is "" or "1" or "A" || Names(First, mark);

    public bool IsSecond(string mark) => Second is not null && (ColumnHeader.Letters(mark) is "2" or "B" || Names(Second, mark));

    private bool Names(Component? component, string mark) =>
        component is not null && (ColumnHeader.Letters(mark) == ColumnHeader.Letters(component.Name) || component.Equals(Find(mark)));
}
