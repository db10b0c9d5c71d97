using GeoPipeline.Engineering;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>The order of the report.</summary>
internal enum ReportPlace
{
    Summary, SiteResults, Ranking, Problems,
    Survey, Masw, Sites, Motions, SiteResponse, Liquefaction, Reliability, Piles, Buildings, Locations,
    Inputs, Settings, Methods, Signature,
}

/// <summary>A chapter of the report. Every subclass is found and asked; the report writes its heading, and it uses h3 and below.</summary>
internal abstract class ReportSection
{
    public abstract ReportPlace Place { get; }

    public abstract string Title { get; }

    /// <summary>Empty if the campaign has nothing for this chapter, which is then left out.</summary>
    public abstract Html Write(ReportData data);

    /// <summary>The methods that this campaign used, for the report's closing list.</summary>
    public virtual IEnumerable<MethodSource> Methods(ReportData data) => [];

    /// <summary>Location ids from the worst down, if this analysis can rank them. A large campaign gets pages only for the first.</summary>
    public virtual IEnumerable<string> WorstLocations(ReportData data) => [];
}

/// <summary>One analysis's part of a location's page. Every subclass is found and asked, and uses h4 for its headings.</summary>
internal abstract class LocationPanel
{
    public abstract ReportPlace Place { get; }

    /// <summary>Empty if the analysis has nothing for this location.</summary>
    public abstract Html Write(ReportData data, string location);
}
