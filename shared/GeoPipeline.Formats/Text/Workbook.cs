using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace GeoPipeline.Formats.Text;

/// <summary>A workbook's cell. A stored number has <paramref name="Number"/>, and its text is that number with a decimal point.</summary>
internal readonly record struct Cell(string Text, double? Number = null, bool IsPercentage = false);

/// <summary>Row i is the sheet's row i + 1. A row ends at its last filled cell, so an empty row has none.</summary>
internal sealed record Sheet(string Name, IReadOnlyList<Cell[]> Rows);

/// <summary>The sheets of an xlsx or xls file: stored values, not formulas.</summary>
internal static class Workbook
{
    private const long MaxExpandedBytes = 512L << 20;
    private const long MaxCells = 20_000_000;
    private const int MaxXlsRows = 1 << 16;
    private const int MaxXlsxRows = 1 << 20;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsZip(ReadOnlySpan<byte> content) => content is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    public static bool IsOle(ReadOnlySpan<byte> content) => content is [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, ..];

    /// <summary>Reads every sheet, or only the first <paramref name="maxRows"/> rows of each.</summary>
    /// <exception cref="FileRejectedException"><c>malformed</c>, for anything that is not a sound workbook.</exception>
    public static List<Sheet> Read(ReadOnlyMemory<byte> content, int maxRows = int.MaxValue)
    {
        try
        {
            if (IsZip(content.Span))
                CheckExpandedSize(content);
            using var reader = ExcelReaderFactory.CreateReader(ByteStream.Open(content));
            var (sheets, cells) = (new List<Sheet>(), 0L);
            do
            {
                // A damaged count of rows would have the library hand out empty ones for minutes.
                if (reader.RowCount > (IsOle(content.Span) ? MaxXlsRows : MaxXlsxRows))
                    throw new InvalidDataException("a sheet has more rows than Excel allows");
                var rows = new List<Cell[]>();
                while (rows.Count < maxRows && reader.Read())
                {
                    if ((cells += reader.FieldCount + 1) > MaxCells)
                        throw new InvalidDataException("it spans more than 20 million cells");
                    rows.Add(ReadRow(reader));
                }
                sheets.Add(new Sheet(reader.Name ?? "", rows));
            }
            while (reader.NextResult());
            return sheets;
        }
        // The library reports a damaged file with whichever exception its parser happens to meet.
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            throw new FileRejectedException("malformed",
                $"The workbook cannot be opened ({exception.Message.TrimEnd('.')}). Save it again as xlsx, without a password.");
        }
    }

    private static void CheckExpandedSize(ReadOnlyMemory<byte> content)
    {
        using var archive = new ZipArchive(ByteStream.Open(content));
        if (archive.Entries.Sum(entry => entry.Length) > MaxExpandedBytes)
            throw new InvalidDataException("it expands beyond 512 MB");
    }

    private static Cell[] ReadRow(IExcelDataReader reader)
    {
        var length = reader.FieldCount;
        while (length > 0 && reader.IsDBNull(length - 1) && reader.GetCellError(length - 1) is null)
            length--;
        var row = length == 0 ? [] : new Cell[length];
        for (var i = 0; i < length; i++)
        {
            row[i] = reader.GetValue(i) switch
            {
                null => new Cell(reader.GetCellError(i) switch { null => "", CellError.NA => "#N/A", var error => $"#{error}!" }),
                double number => Number(number, reader.GetNumberFormatString(i)),
                int number => Number(number, reader.GetNumberFormatString(i)),
                bool flag => new Cell(flag ? "true" : "false"),
                DateTime date => new Cell(date.ToString("s", CultureInfo.InvariantCulture)),
                var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? ""),
            };
        }
        return row;
    }

    private static Cell Number(double number, string? format) => new(number.ToString(CultureInfo.InvariantCulture), number,
        IsPercentage: format is not null && format.EndsWith('%') && !format.EndsWith("\\%", StringComparison.Ordinal));
}
