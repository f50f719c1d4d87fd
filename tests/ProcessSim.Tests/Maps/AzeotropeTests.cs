using System.Text.Json;
using ProcessSim.Methods;
using static ProcessSim.Tests.PhaseEquilibrium.FlashTests;

namespace ProcessSim.Tests.Maps;

public sealed class AzeotropeTests
{
    private const double Atmosphere = 101325;

    [Fact]
    public void Acetone_chloroform_and_methanol_have_their_measured_saddle()
    {
        var map = Find("acetone, chloroform, methanol", "Unifac");

        Assert.Equal(
            [NodeKind.UnstableNode, NodeKind.UnstableNode, NodeKind.Saddle, NodeKind.StableNode],
            map.Azeotropes.Select(point => point.Kind));
        Assert.Equal(3, map.Azeotropes[2].Components.Count);
        Assert.Equal(273.15 + 57.5, map.Azeotropes[2].State.Temperature, 0.6);
        Assert.Empty(map.Inconsistent);
    }

    [Fact]
    public void Benzene_ethanol_and_water_boil_lowest_as_two_liquids()
    {
        var map = Find("benzene, ethanol, water", "Unifac");

        Assert.Equal([2, 1, 2, 1], map.Azeotropes.Select(point => point.State.LiquidCount));
        Assert.Equal((NodeKind.UnstableNode, 3), (map.Azeotropes[0].Kind, map.Azeotropes[0].Components.Count));
        Assert.Equal(273.15 + 64.9, map.Azeotropes[0].State.Temperature, 0.3);
        Assert.All(map.Pure, point => Assert.Equal(NodeKind.StableNode, point.Kind));
    }

    [Fact]
    public void Every_point_of_six_components_boils_unchanged_and_the_rule_holds()
    {
        var map = Find("acetone, chloroform, methanol, ethanol, benzene, water", "Unifac");

        Assert.Empty(map.Inconsistent);
        Assert.Contains(map.Azeotropes, point => point.Components.Count == 4);
        Assert.All(map.Azeotropes, point =>
            Assert.Equal(point.State.X.ToArray(), point.State.Y.ToArray(), (x, y) => Math.Abs(x - y) < 1e-6));
    }

    [Fact]
    public void The_rule_notices_a_missing_azeotrope()
    {
        var map = Find("acetone, chloroform, methanol", "Nrtl");
        Component[] all = [.. map.Pure[0].State.Model.Components];

        Assert.True(Stationary.ObeyTheRule(map.Points, all));
        Assert.False(Stationary.ObeyTheRule(map.Points.Where(point => point.Members.Length < 3), all));
    }

    [Fact]
    public void An_azeotrope_followed_to_another_pressure_is_the_one_that_is_found_there()
    {
        var map = Find("acetone, methanol", "Nrtl");
        var followed = map.Follow(map.Azeotropes[0], [2e5, 1e6], default)[^1];

        Assert.Equal(Find("acetone, methanol", "Nrtl", 1e6).Azeotropes[0].State.X[0], followed.X[0], 1e-7);
        Assert.True(followed.X[0] < map.Azeotropes[0].State.X[0] - 0.2);
    }

    [Fact]
    public void The_command_needs_only_components_and_says_what_it_left_out()
    {
        using var folder = new TemporaryFolder();
        folder.Write("mixture.yaml", "components: [ethanol, water, {name: nitrogen, phase: noncondensable}]\nproperties: Nrtl");
        var outcome = Shell.Run("azeotropes", folder["mixture.yaml"], "--format", "json", "--out", folder["out"]);
        var azeotrope = Assert.Single(JsonDocument.Parse(outcome.Output).RootElement.GetProperty("azeotropes").EnumerateArray());

        Assert.Equal(["ethanol", "water"], azeotrope.GetProperty("composition").EnumerateObject().Select(each => each.Name));
        Assert.Equal(351.3, azeotrope.GetProperty("temperature").GetDouble(), 0.3);
        Assert.Equal(("unstable node", 1), (azeotrope.GetProperty("kind").GetString(), azeotrope.GetProperty("liquid_count").GetInt32()));
        Assert.Contains("nitrogen, which cannot boil", outcome.Error);
        Assert.True(File.Exists(folder["out/azeotropes-1.svg"]));
    }

    [Fact]
    public void Residue_curves_at_constant_volatility_follow_Rayleighs_closed_form()
    {
        var flash = Load("a, b, c", "ConstantAlpha, alpha: {a: 4, b: 2, c: 1}");
        var map = ResidueCurveMap.Of(flash, flash.Model.Components, Atmosphere, default)!;

        // The corners are b, c and a, and ln(a/c) - 3 ln(b/c) is constant along a curve.
        static double Invariant(double[] x) => Math.Log(x[2] / x[1]) - (3 * Math.Log(x[0] / x[1]));
        Assert.Empty(map.Boundaries);
        Assert.InRange(map.Curves.Count, 5, 20);
        Assert.All(map.Curves, curve =>
        {
            Assert.Equal((1, 1), (curve[0][2], curve[^1][1]));
            Assert.All(curve.Skip(1).SkipLast(1), x => Assert.Equal(Invariant(curve[1]), Invariant(x), 1e-3));
        });
    }

    [Fact]
    public void Three_boundaries_leave_the_heteroazeotrope_and_the_gap_closes_at_a_plait_point()
    {
        var map = Sim.Simulator.ResidueCurves(["benzene", "ethanol", "water"], "Unifac", Atmosphere).Map;
        var lowest = map.Triangle.Corners.Select(corner => map.Points.Azeotropes[0].State.X[corner.Index]);
        var lengths = Assert.Single(map.Gaps).Select(line => Math.Abs(line.First.X[2] - line.Second.X[2])).ToArray();

        Assert.Equal(3, map.Boundaries.Count);
        Assert.All(map.Boundaries, boundary => Assert.Equal(lowest, boundary[0]));
        Assert.InRange(lengths.Max(), 0.95, 1);
        Assert.InRange(lengths.Min(), 0, 0.03);
    }

    [Fact]
    public void A_heteroazeotrope_lies_in_the_gap_that_vle_gives()
    {
        var diagram = Sim.Simulator.Vle("water", "1-butanol", "Nrtl", Atmosphere);
        var (azeotrope, edges) = (Assert.Single(diagram.Azeotropes).State, Assert.Single(diagram.Gaps)[0]);

        Assert.InRange(azeotrope.X[0], edges.First.X[0], edges.Second.X[0]);
        Assert.Equal(edges.First.Temperature, azeotrope.Temperature, 1e-7);
        Assert.Equal(273.15 + 92.7, azeotrope.Temperature, 1.5);
        Assert.DoesNotContain(diagram.Warnings, warning => warning.Code == "liquid-split");
    }

    private static AzeotropeMap Find(string components, string type, double pressure = Atmosphere)
    {
        var flash = Load(components, type);
        return AzeotropeMap.Find(flash, flash.Model.Components, pressure, default);
    }
}
