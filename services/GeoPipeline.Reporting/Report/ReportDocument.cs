using GeoPipeline.Contracts;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>The report as one file that opens offline.</summary>
internal static class ReportDocument
{
    public static IReadOnlyList<ReportSection> Sections { get; } =
        [.. Catalog.Implementations<ReportSection>(typeof(ReportSection).Assembly).OrderBy(section => section.Place)];

    public static Html Write(ReportData data, string programVersion)
    {
        var chapters = Sections.Select(section => (section.Title, Body: section.Write(data))).Where(chapter => !chapter.Body.IsEmpty).ToList();
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{data.Name}</title>
            <style>{Html.Resource("report.css")}</style>
            </head>
            <body>
            <header><h1>{data.Name}</h1><p class="note">GeoPipeline {programVersion}</p></header>
            <nav aria-label="Contents"><ol>{chapters.Select((chapter, i) => Html.Of($"<li><a href=\"#s{i + 1}\">{chapter.Title}</a></li>"))}</ol></nav>
            <main>
            {chapters.Select((chapter, i) => Html.Of($"<section id=\"s{i + 1}\"><h2>{i + 1}. {chapter.Title}</h2>\n{chapter.Body}</section>\n"))}
            </main>
            </body>
            </html>

            """;
    }
}
