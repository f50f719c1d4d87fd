using System.Xml;

namespace ProcessSim.Engine;

/// <summary>Reads the compounds of a ChemSep XML databank, keeping only the elements that ProcessSim uses.</summary>
internal static class ChemSepFile
{
    private const int MaxCompounds = 20_000, MaxNames = 10_000, MaxNodeLength = 100_000;

    public static List<ChemSepCompound> Read(byte[] bytes, string name)
    {
        // With no DTD there are no entities to expand or fetch.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            NameTable = new FewNames(name),
        };
        try
        {
            using var text = new ShortNodes(bytes, name);
            using var reader = XmlReader.Create(text, settings);
            var compounds = ReadCompounds(reader, text, name);
            return compounds.Count > 0 ? compounds
                : throw Quantity.Bad(
                    $"{Wording.Quote(name)} holds no <compound> with a <CompoundID>", "Name a ChemSep XML databank.");
        }
        catch (XmlException error)
        {
            var cause = error.Message.Contains("DTD", StringComparison.Ordinal)
                ? "it has a DOCTYPE, which is never read"
                : Wording.Cut(error.Message.TrimEnd('.'), 200);
            var place = new SourceLocation(name, Math.Max(error.LineNumber, 1), Math.Max(error.LinePosition, 1), 1, "");
            throw new SimulationException(
                ErrorCode.Syntax, $"{Wording.Quote(name)} is not usable XML: {cause}", "Export it from ChemSep again.").At(place);
        }
    }

    private static List<ChemSepCompound> ReadCompounds(XmlReader reader, ShortNodes text, string file)
    {
        List<ChemSepCompound> compounds = [];
        ChemSepProperty? property = null;
        while (reader.Read())
        {
            text.StartNode();
            if (reader.Depth > Limits.Nesting || compounds.Count > MaxCompounds)
                throw Limits.Passed(Wording.Quote(file), $"{Limits.Nesting} levels or {MaxCompounds} compounds");
            if (reader.NodeType != XmlNodeType.Element)
                continue;
            if (reader is { Depth: 1, Name: "compound" })
                compounds.Add(new ChemSepCompound(file));
            else if (reader.Depth == 2 && compounds.Count > 0)
                property = compounds[^1].Add(reader.Name, reader["value"], reader["units"], ((IXmlLineInfo)reader).LineNumber);
            else if (reader.Depth == 3 && reader["value"] is { } value)
                property?.Add(reader.Name, value, reader["units"]);
        }

        return compounds.FindAll(compound => compound.Name.Length > 0);
    }

    /// <summary>The parser holds a whole node at once, so it gets only so much text for each.</summary>
    private sealed class ShortNodes(byte[] bytes, string file) : StreamReader(new MemoryStream(bytes), TextDecoder.Detect(bytes))
    {
        private int served;

        public void StartNode() => served = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            var read = base.Read(buffer, index, Math.Min(count, 4096));
            return (served += read) <= MaxNodeLength ? read
                : throw Limits.Passed($"an element of {Wording.Quote(file)}", $"{MaxNodeLength} characters");
        }
    }

    /// <summary>The parser keeps every name that it meets.</summary>
    private sealed class FewNames(string file) : NameTable
    {
        private int count;

        public override string Add(char[] key, int start, int len) => Get(key, start, len) ?? Counted(base.Add(key, start, len));

        public override string Add(string key) => Get(key) ?? Counted(base.Add(key));

        private string Counted(string added) =>
            ++count <= MaxNames ? added : throw Limits.Passed(Wording.Quote(file), $"{MaxNames} different XML names");
    }
}
