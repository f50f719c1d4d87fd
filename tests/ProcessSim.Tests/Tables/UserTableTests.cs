using ClosedXML.Excel;

namespace ProcessSim.Tests.Tables;

/// <summary>A table as a spreadsheet saves it gives the same equilibrium as a clean one.</summary>
public class UserTableTests
{
    private const string Clean = "x,y,T [K]\n0.1,0.42,360.85\n0.4,0.73,348.45\n0.8,0.915,340.65\n";

    private const string Flowsheet = """
        components: [methanol, water]
        properties: {type: Tabulated, pressure: 1 atm, file: données vle}
        feeds:
          liquid: {flow: 1 mol/s, composition: {methanol: 0.4, water: 0.6}, pressure: 1 atm, vapor_fraction: 0}
        """;

    [Theory]
    [InlineData(Clean)]
    [InlineData("x;y;T (°C)\r\n0,1;0,42;87,7\r\n0,4;0,73;75,3\r\n0,8;0,915;67,5\r\n")]
    [InlineData("sep=;\nX1;Y1;T/K\n0,100;0,420;360,850\n0,400;0,730;348,450\n0,800;0,915;340,650")]
    [InlineData("x (mol %)\ty (mol %)\tT in degC\n10\t42\t87.7\n40\t73\t75.3\n80\t91.5\t67.5\n")]
    [InlineData(
        "Methanol and water, 1 atm,,,\n,,,\nNote,T [K],y,x\n" +
        "last,340.65,0.915,0.8\n\n,348.45,0.73,0.4\n,348.45,0.73,0.4\nfirst,360.85,0.42,0.1\n,,,\n")]
    [InlineData("\"x\",\"y\",\"T [K]\"\n\"0,1\",\"0,42\",\"360,85\"\n\"0,4\",\"0,73\",\"348,45\"\n\"0,8\",\"0,915\",\"340,65\"\n")]
    [InlineData("x_methanol  y_methanol  T\n-  -  K\n0.1  0.42  360.85\n0.4  0.73  348.45\n0.8  0.915  340.65\n")]
    [InlineData("x,y,T [K]\n10%,42%,360.85\n40%,73%,348.45\n80%,91.5%,340.65\n")]
    [InlineData("x,y,T [K]\n-,-,-\n0.1,0.42,360.85\n0.4,0.73,348.45\n0.8,0.915,340.65\n")]
    public void Reads_text(string table) => AssertEquilibrium(Solve(path => File.WriteAllText(path, table)));

    [Fact]
    public void Reads_a_workbook() => AssertEquilibrium(Solve(path =>
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Empty");
        var sheet = book.AddWorksheet("Data");
        sheet.Cell("B1").Value = "Methanol and water";
        sheet.Cell("B3").InsertData(new object[][] { ["x", "y", "T (°C)"], [0.1, 0.42, 87.7], [0.4, "0,73", 75.3], [0.8, 0.915, 67.5] });
        sheet.Range("B4:B6").Style.NumberFormat.Format = "0.0%";
        using var file = File.Create(path);
        book.SaveAs(file);
    }));

    [Theory]
    [InlineData("0.4,0.73,", "0.4,,", "row 3 of données vle, column 'y': the cell is blank")]
    [InlineData("0.73", "n/a", "row 3 of données vle, column 'y': 'n/a' is not a number")]
    [InlineData("0.1,0.42,360.85", "O.1,O.42,360.85", "row 2 of données vle, column 'x'")]
    [InlineData("0.1,0.42,360.85", "n/a,n/a,n/a", "row 2 of données vle, column 'x'")]
    [InlineData("0.4,0.73", "0,4,0,73", "row 3 of données vle has more numbers")]
    [InlineData("T [K]", "T", "has no unit")]
    public void Names_a_bad_cell(string clean, string typed, string words) =>
        Solve(path => File.WriteAllText(path, Clean.Swap(clean, typed))).Refusal("bad-value", words);

    private static void AssertEquilibrium(FlowsheetResult result)
    {
        var liquid = result.Stream("liquid").State;
        Assert.Equal(0.73, liquid.Y[0], 1e-9);
        Assert.Equal(348.45, liquid.Temperature, 1e-6);
    }

    private static FlowsheetResult Solve(Action<string> write)
    {
        using var folder = new TemporaryFolder();
        write(folder["données vle"]);
        try
        {
            return Sim.Simulator.Load(folder.Write("plant.yaml", Flowsheet)).Solve();
        }
        catch (InvalidFlowsheetException invalid)
        {
            return FlowsheetResult.Failure(invalid.Errors);
        }
    }
}
