using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Rows of cells, from a sheet or from text cut in one particular way. Rows count from 0.</summary>
internal abstract class Grid
{
    /// <summary>How far down a header is looked for.</summary>
    public const int HeaderReach = 200;

    /// <summary>The rows that can be looked at singly: at least those in which a header, its units and its first data may stand.</summary>
    public abstract int RowsInReach { get; }

    /// <summary>At least the number of rows, to size the columns.</summary>
    public abstract int Capacity { get; }

    /// <summary>What a message calls a row.</summary>
    public virtual string Counted => "line";

    /// <summary>Whether a comma inside a number would have split it in two.</summary>
    public virtual bool SplitsAtCommas => false;

    /// <summary>Whether every word is a cell, so that a sentence can look like a header.</summary>
    public virtual bool SplitsWords => false;

    /// <summary>The row as a header would be split. Empty if it cannot be one, which spares the splitting.</summary>
    public virtual IReadOnlyList<Cell> Names(int row) => Cells(row, header: null);

    /// <summary>The row's cells, set under the names of <paramref name="header"/> where the layout needs that.</summary>
    public abstract IReadOnlyList<Cell> Cells(int row, int? header);

    public virtual IReadOnlyList<Cell> TitleCells(int row) => Cells(row, header: null);

    /// <summary>Hands every row from <paramref name="first"/> on to the filler.</summary>
    public abstract void Fill(int first, int? header, TableFiller filler);
}

internal sealed class SheetGrid(Sheet sheet) : Grid
{
    public override int RowsInReach => sheet.Rows.Count;

    public override int Capacity => sheet.Rows.Count;

    public override string Counted { get; } = $"sheet {WarningLog.Quote(sheet.Name)}, row";

    public override IReadOnlyList<Cell> Cells(int row, int? header) => sheet.Rows[row];

    public override void Fill(int first, int? header, TableFiller filler)
    {
        for (var row = first; row < sheet.Rows.Count; row++)
            filler.AddRow(sheet.Rows[row], row + 1);
    }
}
