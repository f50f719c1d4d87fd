using System.Xml;

namespace ProcessSim.Engine;

/// <summary>Reads the compounds of a ChemSep XML databank, keeping only the elements that ProcessSim uses.</summary>
internal static class ChemSepFile
{
    public static List<ChemSepCompound> Read(byte[] bytes, string name)
    {
        // With no DTD there are no entities to expand or fetch.
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        try
        {
            using var text = new StreamReader(new MemoryStream(bytes), TextDecoder.Detect(bytes));
            using var reader = XmlReader.Create(text, settings);
            var compounds = ReadCompounds(reader, name);
            return compounds.Count > 0 ? compounds
                : throw Quantity.Bad($"{Wording.Quote(name)} holds no <compound> with a <CompoundID>", "Name a ChemSep XML databank.");
        }
        catch (XmlException error)
        {
            var cause = error.Message.Contains("DTD", StringComparison.Ordinal) ? "it has a DOCTYPE, which is never read" : error.Message;
            throw new SimulationException(ErrorCode.Syntax, $"{Wording.Quote(name)} is not usable XML: {Wording.Cut(cause.TrimEnd('.'), 200)}",
                "Export it from ChemSep again.").At(new SourceLocation(name, error.LineNumber, error.LinePosition, 1, ""));
        }
    }

    private static List<ChemSepCompound> ReadCompounds(XmlReader reader, string file)
    {
        List<ChemSepCompound> compounds = [];
        ChemSepProperty? property = null;
        while (reader.Read())
        {
            if (reader.Depth > Limits.Nesting || compounds.Count > Limits.TableRows)
                throw Limits.Passed(Wording.Quote(file), $"{Limits.Nesting} levels or {Limits.TableRows} compounds");
            if (reader.NodeType != XmlNodeType.Element)
                continue;
            if (reader is { Depth: 1, Name: "compound" })
                compounds.Add(new ChemSepCompound(file));
            else if (reader.Depth == 2 && compounds.Count > 0)
                property = compounds[^1].Add(reader.Name, reader["value"], reader["units"], ((IXmlLineInfo)reader).LineNumber);
            else if (reader.Depth == 3 && reader["value"] is { } value)
                property?.Add(reader.Name, value);
        }

        return compounds.FindAll(compound => compound.Name.Length > 0);
    }
}
