using System.Globalization;
using System.Text.RegularExpressions;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Gathers what a file states about one location as a whole. The first statement of each fact wins.</summary>
internal sealed partial class FactCleaning(List<TableRows> pieces, string? id, WarningLog warnings)
{
    private string ManifestKey => $"locations.{id ?? "ID"}";

    public double? First(Quantity quantity) => Numbers(quantity).Select(stated => (double?)stated.Value).FirstOrDefault();

    public LocationFacts Clean()
    {
        var (x, y) = Point(Quantity.X, Quantity.Y);
        var (longitude, latitude) = Point(Quantity.Longitude, Quantity.Latitude);
        return new LocationFacts
        {
            X = x,
            Y = y,
            Epsg = Epsg(),
            LongitudeDeg = longitude,
            LatitudeDeg = latitude,
            ElevationM = First(Quantity.Elevation),
            WaterDepthM = WaterDepthM(),
            AreaRatio = AreaRatio(),
        };
    }

    private (double?, double?) Point(Quantity east, Quantity north) =>
        (First(east), First(north)) is ({ } x, { } y) and not (0, 0) ? (x, y) : (null, null);

    private double? WaterDepthM()
    {
        foreach (var (depthM, place) in Numbers(Quantity.WaterDepth).Take(1))
        {
            if (depthM >= 0)
                return depthM;
            warnings.Add("water_level_unclear", place,
                $"the water depth {depthM} m may be a level or water above ground, and is not used. State {ManifestKey}.water_depth_m.");
        }
        return Numbers(Quantity.WaterStrike).Where(strike => strike.Value > 0).Min(strike => (double?)strike.Value);
    }

    private double? AreaRatio()
    {
        var first = First(Quantity.AreaRatio);
        foreach (var (other, place) in Numbers(Quantity.AreaRatio).Where(stated => stated.Value != first).Take(1))
        {
            warnings.Add("area_ratio_varies", place,
                $"the area ratio is {other}, but the first, {first}, serves throughout. To choose, state {ManifestKey}.area_ratio.");
        }
        return first;
    }

    private int? Epsg()
    {
        if (FirstText(Quantity.Crs) is var (crs, place))
        {
            if (EpsgCode().Match(crs) is { Success: true } code)
                return int.Parse(code.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            warnings.Add("unknown_crs", place, $"{WarningLog.Quote(crs)} is not an EPSG code. State {ManifestKey}.crs.");
        }
        return (FirstText(Quantity.Zone), FirstText(Quantity.Datum)) is var ((zone, _), (datum, _)) ? UtmEpsg(zone, datum) : null;
    }

    private static int? UtmEpsg(string zoneText, string datum)
    {
        if (UtmZone().Match(zoneText) is not { Success: true } match)
            return null;
        var zone = int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        // A single letter is a latitude band: C to M lie south of the equator, and S lies north of it.
        var isSouth = match.Groups[2].Value.ToUpperInvariant() is "SOUTH" or [>= 'C' and <= 'M'];
        int? series = datum switch
        {
            _ when datum.Contains("27", StringComparison.Ordinal) && !isSouth => 26700,
            _ when datum.Contains("83", StringComparison.Ordinal) && !isSouth => 26900,
            _ when datum.Contains("84", StringComparison.Ordinal) => isSouth ? 32700 : 32600,
            _ => null,
        };
        return zone is >= 1 and <= 60 ? series + zone : null;
    }

    private IEnumerable<(double Value, Place Place)> Numbers(Quantity quantity) =>
        from piece in pieces
        let column = piece.Table[quantity]
        where column is not null
        from row in piece.Rows
        where !double.IsNaN(column.Values[row])
        select (column.Values[row], piece.Table.PlaceOf(row));

    private (string Text, Place Place)? FirstText(Quantity quantity) => (
        from piece in pieces
        let column = piece.Table[quantity]
        where column is not null
        from row in piece.Rows
        where !NumberText.IsMissing(column.Texts[row])
        select ((string, Place)?)(column.Texts[row], piece.Table.PlaceOf(row))).FirstOrDefault();

    [GeneratedRegex(@"(?:^(?=[0-9]+$)|EPSG[\s:/]{0,3}(?:[0-9.]{1,6}[:/])?)([0-9]{4,6})\b", RegexOptions.IgnoreCase)]
    private static partial Regex EpsgCode();

    [GeneratedRegex("^([0-9]{1,2}) ?([A-Za-z]*)$")]
    private static partial Regex UtmZone();
}
