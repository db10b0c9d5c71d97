using System.Buffers;
using System.Xml;
using GeoPipeline.Formats.Recognition;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Cone soundings of the Dutch subsurface register. Elements go by local name: namespaces differ between downloads.</summary>
internal sealed class BroXmlFormat : ISurveyFormat
{
    private const string SurveyElement = "conePenetrometerSurvey";
    private const int FieldsInRecord = 25;
    private const double Void = -999999;

    private static readonly (int Field, Quantity Quantity, string Name, string Unit)[] Fields =
    [
        (1, Quantity.Depth, "penetrationLength", "m"), (2, Quantity.CorrectedDepth, "depth", "m"),
        (4, Quantity.Qc, "coneResistance", "MPa"), (16, Quantity.Inclination, "inclinationResultant", "deg"),
        (19, Quantity.Fs, "localFriction", "MPa"), (23, Quantity.U2, "porePressureU2", "MPa"),
    ];

    public string Name => "bro_xml";

    public bool Claims(string opening, ReadOnlySpan<byte> content) => opening.StartsWith('<')
        && (opening.Contains("broservices.nl/xsd/", StringComparison.Ordinal)
            || TextDecoder.Decode(content).Contains(SurveyElement, StringComparison.Ordinal));

    public void Parse(ReadOnlyMemory<char> content, RawSurvey survey)
    {
        var buffer = ArrayPool<char>.Shared.Rent(content.Length + 2);
        try
        {
            foreach (var (scope, sounding) in XmlTree.Parse(content, buffer).ParentsOf(SurveyElement).Index())
                AddSounding(sounding, scope, survey);
        }
        catch (XmlException exception)
        {
            throw new FileRejectedException("malformed", $"Expected well-formed XML. {exception.Message} Download the file again.");
        }
        finally
        {
            ArrayPool<char>.Shared.Return(buffer);
        }
        if (survey.Tables.Count == 0)
        {
            throw new FileRejectedException(FileRecogniser.Unsupported,
                $"This XML file has no {SurveyElement}: only cone soundings are read. To silence this: {WayOut.Ignore}");
        }
    }

    private static void AddSounding(XmlTree sounding, int scope, RawSurvey survey)
    {
        survey.Cancellation.ThrowIfCancellationRequested();
        var id = (sounding.Find("broId") ?? sounding.Find("objectIdAccountableParty"))?.Text.Trim().ToString();
        var result = sounding.Find("cptResult");
        var table = ReadValues((result?.Find("values")?.Text ?? default).Span, result?.Find("TextEncoding"), survey);
        (table.Id, table.Scope) = (id is "" ? null : id, scope);
        survey.Tables.Add(table);
        AddFacts(sounding, table, survey);
    }

    private static RawTable ReadValues(ReadOnlySpan<char> values, XmlTree? encoding, RawSurvey survey)
    {
        var (token, block) = (Separator("tokenSeparator", ','), Separator("blockSeparator", ';'));
        var decimals = Separator("decimalSeparator", '.') == ',' ? DecimalRule.StatedComma : DecimalRule.Point;
        var table = new RawTable(TableKind.Cone, decimals, values.Length / (4 * FieldsInRecord)) { Counted = "record" };
        foreach (var (_, quantity, name, unit) in Fields)
            table.AddColumn(quantity, name, unit).Void = Void;
        Span<int> starts = stackalloc int[FieldsInRecord + 1];
        var number = 0;
        foreach (var range in values.Split(block))
        {
            var record = values[range].Trim();
            if (record.IsEmpty)
                continue;
            number++;
            if (record.Count(token) != FieldsInRecord - 1)
            {
                survey.Warnings.Add("bad_value", new Place(table.Counted, number), $"the record does not have 25 fields and is left out.");
                continue;
            }
            for (var field = 1; field < FieldsInRecord; field++)
                starts[field] = starts[field - 1] + record[starts[field - 1]..].IndexOf(token) + 1;
            starts[^1] = record.Length + 1;
            table.Lines.Add(number);
            for (var i = 0; i < Fields.Length; i++)
                table.Columns[i].Add(record[starts[Fields[i].Field - 1]..(starts[Fields[i].Field] - 1)]);
        }
        return table;

        char Separator(string name, char usual) => encoding?.Attribute(name) is [var stated, ..] ? stated : usual;
    }

    private static void AddFacts(XmlTree sounding, RawTable table, RawSurvey survey)
    {
        var delivered = sounding.Find("deliveredLocation");
        var system = delivered?.Find(element => element.Attribute("srsName") is not null)?.Attribute("srsName") ?? "";
        var code = system[(system.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1)..];
        Add(delivered, Quantity.Crs, code);
        AddPosition(delivered, code is "4258" or "4326" ? [Quantity.Y, Quantity.X] : [Quantity.X, Quantity.Y]);
        AddPosition(sounding.Find("standardizedLocation"), [Quantity.Latitude, Quantity.Longitude]);
        Add(sounding.Find("deliveredVerticalPosition")?.Find("offset"), Quantity.Elevation);
        Add(sounding.Find("predrilledDepth"), Quantity.Predrill);
        Add(sounding.Find("coneSurfaceQuotient"), Quantity.AreaRatio);
        Add(sounding.Find("groundwaterLevel"), Quantity.WaterDepth);

        void AddPosition(XmlTree? location, Quantity[] axes)
        {
            var position = location?.Find("pos");
            foreach (var (axis, value) in axes.Zip($"{position?.Text}".Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)))
                Add(position, axis, value);
        }

        void Add(XmlTree? element, Quantity quantity, string? value = null)
        {
            if (element is null)
                return;
            var unit = quantity.Units.Required ? element.Attribute("uom") ?? "m" : null;
            survey.AddFact(table.Location, Place.Line(element.Line), quantity, element.Name, value ?? element.Text.ToString(), unit);
        }
    }
}
