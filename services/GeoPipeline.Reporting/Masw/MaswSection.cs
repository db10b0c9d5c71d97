using GeoPipeline.Contracts.Masw;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Masw;

internal sealed class MaswSection : ReportSection
{
    /// <summary>Each line's plots take about 60 kB.</summary>
    private const int MaxLinesShown = 100;

    public override ReportPlace Place => ReportPlace.Masw;

    public override string Title => "Surface-wave surveys (MASW)";

    public override Html Write(ReportData data)
    {
        var summaries = data.Rows(MaswTables.Summary).ToDictionary(row => row.Text("location"));
        var withoutCurve = data.Rows(CampaignTables.Problems).Where(problem => problem.Text("code") == MaswCodes.NoCurve);
        var lines = summaries.Keys.Union(withoutCurve.Select(problem => problem.Text("subject"))).ToList();
        if (lines.Count == 0)
            return new Html();

        var worstFirst = lines.OrderBy(
            line => summaries.GetValueOrDefault(line)?.Text("quality") switch { null => 0, "poor" => 1, "fair" => 2, _ => 3 });
        var shown = worstFirst.Take(MaxLinesShown).ToHashSet();
        var html = lines.Count > 1 ? Overview(lines, summaries) : new Html();
        if (shown.Count < lines.Count)
            html.Add($"<p class=\"note\">Of {lines.Count} lines, the {shown.Count} of least quality are drawn.</p>");
        return html.Add(Html.Join(lines.Where(shown.Contains).Select(line => Line(data, line, summaries.GetValueOrDefault(line)))));
    }

    public override IEnumerable<MethodSource> Methods(ReportData data)
    {
        if (data.HasRows(MaswTables.Records))
            yield return MaswSources.Imaging;
        if (data.Rows(MaswTables.Summary).Any(row => row.Text("basis") != "none"))
            yield return MaswSources.ForwardModel;
        if (data.HasRows(MaswTables.Band))
            yield return MaswSources.Inversion;
    }

    private static Html Overview(List<string> lines, Dictionary<string, TableRow> summaries) =>
        new Grid<(string Line, TableRow? Summary)>(lines.Select(line => (line, summaries.GetValueOrDefault(line))))
        { Source = MaswTables.Summary }
            .Text("Line", row => row.Line)
            .Text("Profile from", row => row.Summary?.Text("basis") ?? "none")
            .Markup("Quality", row => row.Summary is null ? Show.Badge(Tone.Bad, "no curve") : Quality(row.Summary))
            .Number("Depth seen, m", row => Show.Against(row.Summary?.Number("investigation_depth_m"), limit: 30, decimals: 1))
            .Number("Misfit", row => row.Summary?.Number("misfit"), 2)
            .Number("Vs30, m/s", row => Vs30(row.Summary, "vs30_m_s"))
            .Number("5 to 95 %, m/s", row => Range(row.Summary))
            .ToHtml();

    private static Html Line(ReportData data, string line, TableRow? summary)
    {
        var (records, curve) = (data.Rows(MaswTables.Records, line), data.Rows(MaswTables.Dispersion, line));
        Html html = $"<h3>{line}</h3>\n{(summary is null ? null : Show.Facts(Facts(summary)))}";
        html.Add(ProblemsSection.Beside(data, line, records.Select(record => record.Text("file"))));
        if (data.Attachment(line, MaswTasks.JointImage) is { } bytes
            && DispersionImageCodec.Decode(bytes) is { FrequenciesHz.Length: > 1 } image)
            html.Add(ImagePlot.Of(image, [.. curve.Where(row => row.Text("origin") == "picked")]));
        if (summary is not null)
        {
            var layers = data.Rows(MaswTables.Profile, line);
            var model = (data.Manifest.Masw?.Value as IReadOnlyList<MaswLine>)?.FirstOrDefault(entry => entry.Id == line)?.Model;
            html.Add(ProfilePlots.Of(summary, curve, layers, data.Rows(MaswTables.Band, line), model)).Add(Layers(summary, layers));
        }
        return html.Add(Records(records));
    }

    private static IEnumerable<(string, string)> Facts(TableRow summary)
    {
        (string Label, string Value)[] facts =
        [
            (summary.Text("basis") == "model" ? "Vs30 of the given model, m/s" : "Vs30, m/s", Vs30(summary, "vs30_m_s")),
            ("5 to 95 %, m/s", Range(summary)),
            ("Depth of investigation, m", Show.Against(summary.Number("investigation_depth_m"), limit: 30, decimals: 1)),
            ("Quality", Show.Words(summary.Text("quality"))),
            ("Misfit", Misfit(summary, "misfit")),
            ("Vs30 of the given model, m/s", summary.Text("basis") == "inversion" ? Vs30(summary, "model_vs30_m_s") : Show.Absent),
            ("Misfit of the given model", Misfit(summary, "model_misfit")),
        ];
        return facts.Where(fact => fact.Value != Show.Absent);
    }

    /// <summary>A Vs30 that rests on unseen ground never stands without saying so.</summary>
    private static string Vs30(TableRow? summary, string column) => summary?.Number(column) is { } vs30MS
        ? Show.Fixed(vs30MS, 0) + (summary.Flag("vs30_extrapolated") == true ? " (extrapolated)" : "")
        : Show.Absent;

    private static string Range(TableRow? summary) =>
        summary?.Number("vs30_low_m_s") is { } lowMS ? $"{lowMS:0} to {summary.Number("vs30_high_m_s"):0}" : Show.Absent;

    private static string Misfit(TableRow summary, string column) =>
        summary.Number(column) is { } inStd ? $"{inStd:0.00} σ, {summary.Number(column + "_pct"):0.0} %" : Show.Absent;

    private static Html Quality(TableRow summary) => summary.Text("quality") switch
    {
        "" => Html.Text(Show.Absent),
        var quality => Show.Badge(quality switch { "good" => Tone.Good, "fair" => Tone.Caution, _ => Tone.Bad }, quality),
    };

    private static Html Layers(TableRow summary, IReadOnlyList<TableRow> layers)
    {
        var caption = summary.Text("basis") == "model"
            ? "The given model."
            : $"The profile: a typical one of {summary.Number("ensemble_size"):N0} models (seed {summary.Text("seed")}), " +
              $"in which Vs {(summary.Flag("reversals") == true ? "may fall" : "never falls")} with depth. Vp and unit weight are assumed.";
        return new Grid(layers) { Caption = caption, Source = MaswTables.Profile }
            .Text("Layer", "layer")
            .Number("Top, m", "top_m", 2)
            .Number("Thickness, m", row => row.Number("thickness_m") is { } thicknessM ? Show.Fixed(thicknessM, 2) : "half-space")
            .Number("Vs, m/s", "vs_m_s", 0)
            .Number("Vp, m/s", "vp_m_s", 0)
            .Number("Unit weight, kN/m³", "unit_weight_kn_m3", 1)
            .ToHtml();
    }

    private static Html Records(IReadOnlyList<TableRow> records) =>
        new Grid(records) { Caption = "Shot records.", Source = MaswTables.Records, MaxRows = 40 }
            .Text("File", "file")
            .Text("Direction", "direction")
            .Number("Source, m", "source_m", 2)
            .Number("Offsets, m", row =>
                row.Number("min_offset_m") is { } nearM ? $"{nearM:0.##} to {row.Number("max_offset_m"):0.##}" : Show.Absent)
            .Number("Channels used", row => $"{row.Text("used_channels")} of {row.Text("channels")}")
            .Number("Samples", "samples", 0)
            .Number("Interval, ms", row => $"{1000 * row.Number("sample_interval_s"):0.####}")
            .ToHtml();
}
