using GeoPipeline.Contracts;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>The report as one file that opens offline: its summary, the contents, and then the numbered chapters.</summary>
internal static class ReportDocument
{
    private static readonly Html Style = Html.Resource("report.css");

    public static IReadOnlyList<ReportSection> Sections { get; } =
        [.. Catalog.Implementations<ReportSection>(typeof(ReportSection).Assembly).OrderBy(section => section.Place)];

    public static Html Write(ReportData data)
    {
        var chapters = Sections.Skip(1).Select(section => (Id: Names.Of(section.Place), section.Title, Body: section.Write(data)))
            .Where(chapter => !chapter.Body.IsEmpty).ToList();
        var contents = chapters.Select(chapter => Html.Of($"<li><a href=\"#{chapter.Id}\">{chapter.Title}</a></li>"));
        var numbered = chapters.Select((chapter, i) =>
            Html.Of($"<section id=\"{chapter.Id}\"><h2>{i + 1}. {chapter.Title}</h2>\n{chapter.Body}</section>\n"));
        return Page(data.Name, $"Seismic geotechnical report. GeoPipeline {data.ProgramVersion.Split('+')[0]}.", $"""
            <section id="summary"><h2>{Sections[0].Title}</h2>
            {Sections[0].Write(data)}</section>
            <nav class="contents" aria-label="Contents"><h2>Contents</h2><ol>{contents}</ol></nav>
            {numbered}
            """);
    }

    /// <summary>A file in the report's look.</summary>
    public static Html Page(string title, Html subtitle, Html body) => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
        <style>{Style}</style>
        </head>
        <body>
        <header><h1>{title}</h1><p class="note">{subtitle}</p></header>
        <main>
        {body}
        </main>
        </body>
        </html>

        """;
}
