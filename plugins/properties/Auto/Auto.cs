using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("Chooses the model by the components, and takes each pair from measurements where there are any. It is the default.")]
public sealed class Auto : AutomaticPackage
{
    protected override bool IsAlwaysCubic => false;
}
