using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Coordinates;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using GeoPipeline.Reporting.Report;
using OxyPlot;

namespace GeoPipeline.Reporting.Survey;

/// <summary>A class of locations on the plan. Classes are drawn in order, so put the one that must not be hidden last.</summary>
internal sealed record PlanClass(string Name, Pen Pen, Func<TableRow, bool> Holds);

/// <summary>The locations seen from above, to one scale in both directions.</summary>
internal static class LocationPlan
{
    private const int Width = 760;
    private const double LabelSize = 10;
    private const int MostLabels = 80;
    private const double SmallestSpanM = 20;
    private const double RegionM = 100_000;
    private const double MetresPerDegree = 111_195;
    private const string InDegrees = "degrees";

    private static readonly OxyThickness Margins = new(88, 8, 24, 40);

    /// <summary>Empty unless at least two locations can be placed together. A location takes the last class that holds it.</summary>
    /// <param name="data">The report's tables.</param>
    /// <param name="caption">What the classes show.</param>
    /// <param name="classes">They are asked with the location's row of <c>locations</c>.</param>
    /// <param name="height">Of the picture, whose width is that of the page.</param>
    public static Html Of(ReportData data, string caption, IReadOnlyList<PlanClass> classes, int height = 420)
    {
        var all = data.Rows(SurveyTables.Locations);
        var (system, placed) = LargestComparableGroup(all);
        if (placed.Count < 2)
            return new Html();
        var (east, north) = system == InDegrees ? ("longitude_deg", "latitude_deg") : ("x", "y");
        var view = View.Around(placed.Column(east), placed.Column(north), system == InDegrees, height - Margins.Top - Margins.Bottom);
        // A system that we do not know may be in feet.
        var unit = Epsg.Parse(system) is { } code && CoordinateSystem.Find(code) is not null ? ", m" : "";
        var chart = new Chart(
            new Scale(system == InDegrees ? "Longitude, °" : $"East{unit}", view.Left, view.Right),
            new Scale(system == InDegrees ? "Latitude, °" : $"North{unit}", view.Bottom, view.Top), Width, height);
        (chart.Model.PlotMargins, chart.Model.Padding) = (Margins, new OxyThickness(0));
        (chart.Model.Axes[0].IntervalLength, chart.Model.Axes[1].AxisTitleDistance) = (90, 18);
        var markerSize = placed.Count switch { > 200 => 3, > 30 => 4, _ => 5 };
        var members = placed.ToLookup(row => classes.LastOrDefault(group => group.Holds(row)));
        foreach (var group in classes.Where(members.Contains))
            chart.Points(group.Name, members[group].Column(east), members[group].Column(north), group.Pen, markerSize);
        if (members.Contains(null))
            chart.Points("Other", members[null].Column(east), members[null].Column(north), new Pen(Palette.Grey), size: 3);
        Label(chart, view, [.. placed.Select(row => (row.Text("location"), row.Number(east)!.Value, row.Number(north)!.Value))]);
        if (data.AddressOfLocation is { } address)
            placed.ForEach(row =>
                chart.Link(address(row.Text("location")), row.Text("location"), row.Number(east)!.Value, row.Number(north)!.Value));

        var where = system switch { InDegrees => "WGS 84", "" => "The files name no coordinate system", _ => system };
        var missing = all.Count - placed.Count;
        var left = missing == 0 ? "" : $" Not shown: {Show.Counted(missing, "location")} with no position, or one in another system.";
        return Figure.Of($"{caption} {where}.{left}", chart);
    }

    /// <summary>One grid's own coordinates if they place as many locations as longitude and latitude do.</summary>
    private static (string System, List<TableRow> Rows) LargestComparableGroup(IReadOnlyList<TableRow> all) => all
        .Where(row => row.Number("x") is not null && row.Number("y") is not null)
        .Where(row => Epsg.Parse(row.Text("crs")) is not { } epsg || CoordinateSystem.Find(epsg) is not { IsGeographic: true })
        .GroupBy(row => row.Text("crs"), (crs, rows) => (System: crs, Rows: crs == "" ? Neighbours([.. rows]) : rows.ToList()))
        .Append((System: InDegrees, Rows: [.. all.Where(row => row.Number("longitude_deg") is not null)]))
        .MaxBy(group => group.Rows.Count);

    /// <summary>Points of no named system that lie far from the most of them are taken to be in another.</summary>
    private static List<TableRow> Neighbours(List<TableRow> rows)
    {
        static (double X, double Y) At(TableRow row) => (row.Number("x")!.Value / RegionM, row.Number("y")!.Value / RegionM);
        var centre = At(rows.GroupBy(row => (Math.Floor(At(row).X), Math.Floor(At(row).Y))).MaxBy(cell => cell.Count())!.First());
        return rows.FindAll(row => double.Hypot(At(row).X - centre.X, At(row).Y - centre.Y) < 2);
    }

    /// <summary>Sets each id above or below its point, and leaves out those that would cover another label or point.</summary>
    private static void Label(Chart chart, View view, List<(string Id, double X, double Y)> points)
    {
        if (points.Count > MostLabels)
            return;
        var taken = points.ConvertAll(point => Box(view.ToPixels(point.X, point.Y), 9, 9));
        foreach (var (id, x, y) in points)
        {
            var (at, text) = (view.ToPixels(x, y), id.Length > 24 ? id[..23] + "…" : id);
            foreach (var offset in (ReadOnlySpan<double>)[12, -12])
            {
                var box = Box(new ScreenPoint(at.X, at.Y + offset), 0.62 * LabelSize * text.Length + 2, LabelSize + 2);
                if (box.Left < 0 || box.Right > View.PixelsWide || box.Top < 0 || box.Bottom > view.PixelsHigh
                    || taken.Exists(other => other.Intersect(box) is { Width: > 0, Height: > 0 }))
                    continue;
                taken.Add(box);
                chart.Label(text, x, y + offset * (view.Top - view.Bottom) / view.PixelsHigh, LabelSize);
                break;
            }
        }

        static OxyRect Box(ScreenPoint centre, double width, double height) =>
            new(centre.X - width / 2, centre.Y - height / 2, width, height);
    }

    private sealed record View(double Left, double Right, double Bottom, double Top, double PixelsHigh)
    {
        public static double PixelsWide => Width - Margins.Left - Margins.Right;

        public static View Around(double[] x, double[] y, bool inDegrees, double pixelsHigh)
        {
            var (centreX, centreY) = ((x.Min() + x.Max()) / 2, (y.Min() + y.Max()) / 2);
            var northM = inDegrees ? MetresPerDegree : 1;
            var eastM = inDegrees ? MetresPerDegree * Math.Max(0.05, Math.Cos(double.DegreesToRadians(centreY))) : 1;
            var metresPerPixel = 1.2 * Math.Max(
                (x.Max() - x.Min()) * eastM / PixelsWide, Math.Max((y.Max() - y.Min()) * northM, SmallestSpanM) / pixelsHigh);
            var (halfX, halfY) = (metresPerPixel * PixelsWide / eastM / 2, metresPerPixel * pixelsHigh / northM / 2);
            return new View(centreX - halfX, centreX + halfX, centreY - halfY, centreY + halfY, pixelsHigh);
        }

        public ScreenPoint ToPixels(double x, double y) =>
            new((x - Left) / (Right - Left) * PixelsWide, (y - Bottom) / (Top - Bottom) * PixelsHigh);
    }
}
