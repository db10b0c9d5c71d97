using GeoPipeline.Contracts.Masw;
using GeoPipeline.Contracts.Motions;
using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Sites;

/// <summary>The subjects in <c>problems</c> that a site rests on, so that a weak link shows beside all that follows from it.</summary>
internal static class Upstream
{
    /// <summary>The site, the line or location that its profile comes from, and the files of that.</summary>
    public static IEnumerable<string> OfProfile(ReportData data, SiteEntry site) => site.Profile?.From is not { } from ? [site.Id] :
    [
        site.Id,
        from,
        .. data.Rows(MaswTables.Records, from).Concat(data.Rows(SurveyTables.Locations, from)).Select(row => row.Text("file")),
    ];

    /// <summary>The same and, if it has a site response, the rock motions.</summary>
    public static IEnumerable<string> OfShaking(ReportData data, SiteEntry site) =>
        data.Rows(SiteResponseTables.Summary, site.Id).Count == 0
            ? OfProfile(data, site)
            : OfProfile(data, site).Concat(Suite(data).Subjects);

    // The warnings of the suite as a whole have no subject.
    private static WarnedSuite Suite(ReportData data) => data.Once(() => new WarnedSuite(
    [
        .. data.Rows(MotionTables.Motions).Where(row => row.Flag("in_suite") == true).Select(row => row.Text("motion"))
            .Prepend("").Where(subject => data.Problems(subject).Any()),
    ]));

    private sealed record WarnedSuite(List<string> Subjects);
}
