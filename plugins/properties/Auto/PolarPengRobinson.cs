using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("Peng-Robinson for gases with water, alcohols, glycols and other polar liquids at any pressure, with measured pairs.")]
public sealed class PolarPengRobinson : AutomaticPackage
{
    protected override bool IsAlwaysCubic => true;
}
