using System.Xml;
using System.Xml.Linq;
using GeoPipeline.Formats.Recognition;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Cone soundings of the Dutch subsurface register. Elements go by local name: namespaces differ between downloads.</summary>
internal sealed class BroXmlFormat : ISurveyFormat
{
    private const string SurveyElement = "conePenetrometerSurvey";
    private const int FieldsInRecord = 25;
    private const int DeepestNesting = 64;
    private const double Void = -999999;

    private static readonly (int Field, Quantity Quantity, string Name, string Unit)[] Fields =
    [
        (1, Quantity.Depth, "penetrationLength", "m"), (2, Quantity.CorrectedDepth, "depth", "m"), (4, Quantity.Qc, "coneResistance", "MPa"),
        (16, Quantity.Inclination, "inclinationResultant", "deg"), (19, Quantity.Fs, "localFriction", "MPa"),
        (23, Quantity.U2, "porePressureU2", "MPa"),
    ];

    public string Name => "bro_xml";

    public bool Claims(string opening, ReadOnlySpan<byte> content) => opening.StartsWith('<')
        && (opening.Contains("broservices.nl/xsd/", StringComparison.Ordinal)
            || TextDecoder.Decode(content).Contains(SurveyElement, StringComparison.Ordinal));

    public void Parse(ReadOnlySpan<char> text, RawSurvey survey)
    {
        var soundings = Load(text).Descendants().Where(element => element.Name.LocalName == SurveyElement)
            .Select(element => element.Parent ?? element).Distinct().ToList();
        if (soundings.Count == 0)
        {
            throw new FileRejectedException(FileRecogniser.Unsupported,
                $"This XML file has no {SurveyElement}: of the register's objects only cone soundings are read. To silence this: {WayOut.Ignore}");
        }
        foreach (var (scope, sounding) in soundings.Index())
        {
            survey.Cancellation.ThrowIfCancellationRequested();
            var id = (Find(sounding, "broId") ?? Find(sounding, "objectIdAccountableParty"))?.Value.Trim();
            var result = Find(sounding, "cptResult");
            var table = ReadValues(Find(result, "values")?.Value ?? "", Find(result, "TextEncoding"), survey);
            (table.Id, table.Scope) = (id is "" ? null : id, scope);
            survey.Tables.Add(table);
            AddFacts(sounding, table, survey);
        }
    }

    private static XDocument Load(ReadOnlySpan<char> text)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreWhitespace = true };
        var start = text.IndexOf('<');
        var xml = text[start..].ToString();
        settings.LineNumberOffset = text[..start].Count('\n');
        try
        {
            // The document tree is walked recursively, so its depth is checked first.
            using (var scout = XmlReader.Create(new StringReader(xml), settings))
            {
                while (scout.Read())
                {
                    if (scout.Depth > DeepestNesting)
                        throw new XmlException("Elements are nested more than 64 deep.");
                }
            }
            using var reader = XmlReader.Create(new StringReader(xml), settings);
            return XDocument.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException exception)
        {
            throw new FileRejectedException("malformed", $"Expected well-formed XML. {exception.Message} Download the file again.");
        }
    }

    private static RawTable ReadValues(string values, XElement? encoding, RawSurvey survey)
    {
        var (token, block) = (Separator("tokenSeparator", ","), Separator("blockSeparator", ";"));
        var decimals = Separator("decimalSeparator", ".") == "," ? DecimalRule.StatedComma : DecimalRule.Point;
        var table = new RawTable(TableKind.Cone, decimals, values.AsSpan().Count(block) + 1) { Counted = "record" };
        foreach (var (_, quantity, name, unit) in Fields)
            table.AddColumn(quantity, name, unit).Void = Void;
        Span<Range> cells = stackalloc Range[FieldsInRecord + 1];
        var number = 0;
        foreach (var range in values.AsSpan().Split(block))
        {
            var record = values.AsSpan(range).Trim();
            if (record.IsEmpty)
                continue;
            number++;
            if (record.Split(cells, token) != FieldsInRecord)
            {
                survey.Warnings.Add("bad_value", new Place(table.Counted, number), $"the record does not have 25 fields and is left out.");
                continue;
            }
            table.Lines.Add(number);
            for (var i = 0; i < Fields.Length; i++)
                table.Columns[i].Add(record[cells[Fields[i].Field - 1]]);
        }
        return table;

        string Separator(string name, string usual) => encoding?.Attribute(name)?.Value is { Length: > 0 } stated ? stated : usual;
    }

    private static void AddFacts(XElement sounding, RawTable table, RawSurvey survey)
    {
        var delivered = Find(sounding, "deliveredLocation");
        var system = delivered?.DescendantsAndSelf().Attributes("srsName").FirstOrDefault()?.Value ?? "";
        var code = system[(system.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1)..];
        Add(delivered, Quantity.Crs, code);
        AddPosition(delivered, code is "4258" or "4326" ? [Quantity.Y, Quantity.X] : [Quantity.X, Quantity.Y]);
        AddPosition(Find(sounding, "standardizedLocation"), [Quantity.Latitude, Quantity.Longitude]);
        Add(Find(Find(sounding, "deliveredVerticalPosition"), "offset"), Quantity.Elevation);
        Add(Find(sounding, "predrilledDepth"), Quantity.Predrill);
        Add(Find(sounding, "coneSurfaceQuotient"), Quantity.AreaRatio);
        Add(Find(sounding, "groundwaterLevel"), Quantity.WaterDepth);

        void AddPosition(XElement? location, Quantity[] axes)
        {
            var position = Find(location, "pos");
            foreach (var (axis, value) in axes.Zip(position?.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? []))
                Add(position, axis, value);
        }

        void Add(XElement? element, Quantity quantity, string? value = null)
        {
            if (element is null)
                return;
            var unit = quantity.Units.Required ? element.Attribute("uom")?.Value ?? "m" : null;
            survey.AddFact(table.Location, Place.Line(((IXmlLineInfo)element).LineNumber), quantity, element.Name.LocalName, value ?? element.Value, unit);
        }
    }

    private static XElement? Find(XElement? within, string localName) =>
        within?.Descendants().FirstOrDefault(element => element.Name.LocalName == localName);
}
