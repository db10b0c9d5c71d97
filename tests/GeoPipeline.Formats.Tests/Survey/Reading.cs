using System.Text;
using ClosedXML.Excel;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Formats.Tests.Survey;

internal static class Reading
{
    public static SurveyFile Read(string text, SurveyReadOptions? options = null) =>
        SurveyReader.Read(Encoding.UTF8.GetBytes(text), options);

    public static SurveyPart Part(string text, SurveyReadOptions? options = null) => Assert.Single(Read(text, options).Parts);

    public static ConeReadings Cone(string text, SurveyReadOptions? options = null) => Part(text, options).Data.Cone!;

    public static FileRejectedException Refusal(string text, SurveyReadOptions? options = null) =>
        Assert.Throws<FileRejectedException>(() => Read(text, options));

    public static string[] Codes(this SurveyFile file) => [.. file.Findings.Select(finding => finding.Code)];

    /// <summary>"depth=1 qc=3" as a map.</summary>
    public static Dictionary<string, string> Map(string pairs) =>
        pairs.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>
    /// Sheets written as lines of cells between bars. A cell that parses is stored as a number, and as a percentage if it ends in %.
    /// </summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets)
    {
        using var book = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = book.AddWorksheet(name);
            foreach (var (row, line) in rows.Split('\n').Index())
            {
                foreach (var (column, text) in line.Split('|').Index().Where(cell => cell.Item.Length > 0))
                {
                    var cell = sheet.Cell(row + 1, column + 1);
                    if (!double.TryParse(text.TrimEnd('%'), System.Globalization.NumberStyles.Float, null, out var number))
                        cell.Value = text;
                    else if (text.EndsWith('%'))
                        cell.SetValue(number / 100).Style.NumberFormat.Format = "0%";
                    else
                        cell.Value = number;
                }
            }
        }
        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }
}
