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
    [InlineData("x_data, y_data, T_exp (K)\n0.1,0.42,360.85\n0.4,0.73,348.45\n0.8,0.915,340.65\n")]
    [InlineData("x (mol fract.)  y (mol fract.)  Temperature (K)\n0.1 0.42 360.85\n0.4 0.73 348.45\n0.8 0.915 340.65\n")]
    [InlineData("x_water,y_water,T\n0.9,0.58,87.7\n0.6,0.27,75.3\n0.2,0.085,67.5\n")]
    [InlineData("x2 [%],y (water),T\n90,0.58,360.85\n60,0.27,348.45\n20,0.085,340.65\n")]
    [InlineData("x1,x2,y1,T\n0.1,0.9,0.42,189.86\n0.4,0.6,0.73,167.54\n0.8,0.2,0.915,153.5\n")]
    [InlineData("Methanol, water\nx,0.1,0.4,0.8\ny,0.42,0.73,0.915\nT [K],360.85,348.45,340.65\n")]
    [InlineData("T;°C;87,7;75,3\nx;%;10;40\ny;-;0,42;0,73\n\nT;°C;67,5;64,7\nx;%;80;100\ny;-;0,915;1\n")]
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
    [InlineData("T [K]\n0.1,0.42,360.85", "T\n0.1,0.42,87.7", "has no unit")]
    [InlineData("0.73", "#N/A", "row 3 of données vle, column 'y': the cell holds the error '#N/A'")]
    [InlineData("0.1,0.42,360.85", "#N/A,#N/A,#N/A", "row 2 of données vle, column 'x': the cell holds the error")]
    [InlineData("348.45", "04-Jul", "'04-Jul' is a date")]
    [InlineData("340.65\n", "340.65\nTotal,2.065,1049.95\n", "row 5 of données vle is a total ('Total')")]
    [InlineData(Clean, "x y\n0.1 0.42\n#N/A #N/A\n0.8 0.915", "row 3 of données vle, column 'x': the cell holds the error")]
    [InlineData(Clean, "x,0.1,0.4,0.8\ny,0.42,,0.915", "column 3 of données vle, row 'y': the cell is blank")]
    public void Names_a_bad_cell(string clean, string typed, string words) =>
        Solve(path => File.WriteAllText(path, Clean.Swap(clean, typed))).Refusal("bad-value", words);

    [Fact]
    public void Reads_as_many_rows_as_the_limit_says()
    {
        static UserTable Table(int rows) => new(
            Grid.FromText("t", $"Title\nx,y\n{string.Concat(Enumerable.Repeat("1,2\n", rows))}", row => new("t", row, 1, 1, "")),
            new TableSubject(null, null, _ => null));

        Assert.Equal(Limits.TableRows, Table(Limits.TableRows).RowCount);
        Assert.Equal(ErrorCode.Limit, Assert.Throws<SimulationException>(() => Table(Limits.TableRows + 1)).Code);
    }

    internal static void AssertEquilibrium(FlowsheetResult result)
    {
        var liquid = result.Stream("liquid").State;
        Assert.Equal(0.73, liquid.Y[0], 1e-9);
        Assert.Equal(348.45, liquid.Temperature, 1e-6);
    }

    internal static FlowsheetResult Solve(Action<string> write)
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
