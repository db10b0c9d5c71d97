using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;

namespace GeoPipeline.Reporting.Exports;

/// <param name="Name">At most 31 characters, and no user's text.</param>
/// <param name="Headings">The rows that stay in view.</param>
/// <param name="Rows">Each cell is a string, a double, a bool or null.</param>
internal sealed record XlsxSheet(string Name, string[][] Headings, IEnumerable<object?[]> Rows);

/// <summary>
/// Writes the few parts of ECMA-376 that plain sheets need. ClosedXML took over half a second for the smallest workbook, which every
/// run would pay, and it holds every cell in memory. There is no way here to write a formula.
/// </summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Media = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int MostRows = 1 << 20;
    private const int MostLetters = 32_767;
    private const int RowsMeasured = 100;
    private const string TextStyle = "1";
    private const string HeadingStyle = "2";

    // Text has the quote prefix, so that it stays text even when its cell is edited.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}"><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
        <font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="3"><fill><patternFill patternType="none"/></fill>
        <fill><patternFill patternType="gray125"/></fill>
        <fill><patternFill patternType="solid"><fgColor rgb="FFE3E6EA"/></patternFill></fill>
        </fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
        <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>
        <xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/></cellXfs>
        <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>
        """;

    /// <summary>The same sheets give the same bytes.</summary>
    public static ReadOnlyMemory<byte> Write(IReadOnlyList<XlsxSheet> sheets)
    {
        string Each(Func<int, string> entry) => string.Concat(Enumerable.Range(1, sheets.Count).Select(entry));
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add(zip, "[Content_Types].xml", $"""
                <Types xmlns="{Package}/content-types"><Default Extension="xml" ContentType="application/xml"/>
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Override PartName="/xl/workbook.xml" ContentType="{Media}.sheet.main+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="{Media}.styles+xml"/>
                {Each(n => $"<Override PartName=\"/xl/worksheets/sheet{n}.xml\" ContentType=\"{Media}.worksheet+xml\"/>")}</Types>
                """);
            Add(zip, "_rels/.rels", Related(Relation(1, "officeDocument", "xl/workbook.xml")));
            Add(zip, "xl/workbook.xml", $"""
                <workbook xmlns="{Main}" xmlns:r="{Relations}"><bookViews><workbookView/></bookViews>
                <sheets>{Each(n => $"<sheet name=\"{sheets[n - 1].Name}\" sheetId=\"{n}\" r:id=\"rId{n}\"/>")}</sheets></workbook>
                """);
            Add(zip, "xl/_rels/workbook.xml.rels", Related(
                Each(n => Relation(n, "worksheet", $"worksheets/sheet{n}.xml")) + Relation(sheets.Count + 1, "styles", "styles.xml")));
            Add(zip, "xl/styles.xml", Styles);
            foreach (var (index, sheet) in sheets.Index())
            {
                var settings = new XmlWriterSettings
                {
                    Encoding = new UTF8Encoding(false),
                    CloseOutput = true,
                    NewLineHandling = NewLineHandling.Entitize,
                };
                using var xml = XmlWriter.Create(Open(zip, $"xl/worksheets/sheet{index + 1}.xml"), settings);
                WriteSheet(xml, sheet);
            }
        }
        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }

    private static string Related(string relations) => $"<Relationships xmlns=\"{Package}/relationships\">{relations}</Relationships>";

    private static string Relation(int id, string type, string target) =>
        $"<Relationship Id=\"rId{id}\" Type=\"{Relations}/{type}\" Target=\"{target}\"/>";

    private static Stream Open(ZipArchive zip, string path)
    {
        var entry = zip.CreateEntry(path, CompressionLevel.Fastest);
        entry.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry.Open();
    }

    private static void Add(ZipArchive zip, string path, string xml)
    {
        using var part = Open(zip, path);
        part.Write(Encoding.UTF8.GetBytes("<?xml version=\"1.0\" encoding=\"utf-8\"?>" + xml.ReplaceLineEndings("")));
    }

    private static void WriteSheet(XmlWriter xml, XlsxSheet sheet)
    {
        var (names, frozen) = (sheet.Headings[0], sheet.Headings.Length);
        var letters = names.Select((_, column) => ColumnLetters(column)).ToArray();
        var sample = sheet.Rows.Take(RowsMeasured).ToList();
        var widths =
            names.Select((name, i) => Math.Clamp(sample.Select(row => $"{row[i]}").Append(name).Max(text => text.Length) + 3, 9, 100));
        xml.WriteStartElement("worksheet", Main);
        xml.WriteRaw($"<sheetViews><sheetView workbookViewId=\"0\"><pane xSplit=\"1\" ySplit=\"{frozen}\" topLeftCell=\"B{frozen + 1}\" "
            + "activePane=\"bottomRight\" state=\"frozen\"/></sheetView></sheetViews><cols>"
            + string.Concat(widths.Select((width, i) => $"<col min=\"{i + 1}\" max=\"{i + 1}\" width=\"{width}\" customWidth=\"1\"/>"))
            + "</cols>");
        xml.WriteStartElement("sheetData");
        var count = 0;
        foreach (var row in sheet.Headings.Concat(sheet.Rows))
        {
            if (++count == MostRows)
            {
                WriteRow(xml, count, letters, [$"A sheet holds no more rows. The rest are in tables/{sheet.Name}.csv."], HeadingStyle);
                break;
            }
            WriteRow(xml, count, letters, row, count <= frozen ? HeadingStyle : TextStyle);
        }
        xml.WriteEndElement();
        xml.WriteRaw($"<autoFilter ref=\"A{frozen}:{letters[^1]}{count}\"/>");
        xml.WriteEndElement();
    }

    private static void WriteRow(XmlWriter xml, int number, string[] letters, object?[] cells, string textStyle)
    {
        xml.WriteRaw($"<row r=\"{number}\">");
        foreach (var (cell, letter) in cells.Zip(letters))
        {
            if (cell is double value)
            {
                xml.WriteRaw(string.Create(CultureInfo.InvariantCulture, $"<c r=\"{letter}{number}\"><v>{value:R}</v></c>"));
            }
            else if (cell is bool flag)
            {
                xml.WriteRaw($"<c r=\"{letter}{number}\" t=\"b\"><v>{(flag ? 1 : 0)}</v></c>");
            }
            else if (cell is string text && (text != "" || textStyle == HeadingStyle))
            {
                xml.WriteRaw($"<c r=\"{letter}{number}\" s=\"{textStyle}\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
                xml.WriteString(Escaped(text.Length > MostLetters ? text[..MostLetters] : text));
                xml.WriteRaw("</t></is></c>");
            }
        }
        xml.WriteRaw("</row>");
    }

    private static string ColumnLetters(int index) => (index < 26 ? "" : ColumnLetters(index / 26 - 1)) + (char)('A' + index % 26);

    /// <summary>What XML cannot hold is spelled _xHHHH_, and so must be an underscore that could be read as the start of that.</summary>
    private static string Escaped(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
                escaped.Append(text, i++, 2);
            else if (!XmlConvert.IsXmlChar(text[i]) || text.AsSpan(i) is ['_', 'x', _, _, _, _, '_', ..])
                escaped.Append(CultureInfo.InvariantCulture, $"_x{(int)text[i]:X4}_");
            else
                escaped.Append(text[i]);
        }
        return escaped.ToString();
    }
}
