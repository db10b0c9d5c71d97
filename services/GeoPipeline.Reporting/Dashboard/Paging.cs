using GeoPipeline.Reporting.Markup;
using Microsoft.AspNetCore.Http;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>A list's page, filter and order live in the address, so that any view can be bookmarked and needs no script.</summary>
internal static class Paging
{
    public const int PageSize = 50;

    public static string Parameter(this HttpRequest request, string name) => request.Query[name].FirstOrDefault() ?? "";

    /// <summary>This page's address with some parameters changed. An empty value removes one.</summary>
    public static string AddressWith(this HttpRequest request, params (string Name, string Value)[] changes) =>
        request.Path + QueryString.Create(request.Query.Keys.Except(changes.Select(change => change.Name))
            .Select(name => (Name: name, Value: request.Parameter(name))).Concat(changes)
            .Where(parameter => parameter.Value.Length > 0)
            .Select(parameter => KeyValuePair.Create(parameter.Name, (string?)parameter.Value)));

    /// <summary>The rows of the page that was asked for, or of the nearest that exists, and the links to the others.</summary>
    public static (IEnumerable<T> Rows, Html Links) Page<T>(this HttpRequest request, IReadOnlyList<T> rows, string anchor)
    {
        var last = Math.Max(1, (rows.Count + PageSize - 1) / PageSize);
        var page = int.TryParse(request.Parameter("page"), out var asked) ? Math.Clamp(asked, 1, last) : 1;
        var skipped = (page - 1) * PageSize;
        Html? Link(string text, int to) => to == page || to < 1 || to > last
            ? null
            : Html.Of($"<a href=\"{request.AddressWith(("page", $"{to}"))}#{anchor}\">{text}</a>");
        Html links = $"""
            <nav class="pager" aria-label="Pages">{Link("First", 1)}{Link("Previous", page - 1)}
            <span>{skipped + 1:N0} to {Math.Min(skipped + PageSize, rows.Count):N0} of {rows.Count:N0}</span>
            {Link("Next", page + 1)}{Link("Last", last)}</nav>
            """;
        return (rows.Skip(skipped).Take(PageSize), rows.Count == 0 ? new Html() : links);
    }
}
