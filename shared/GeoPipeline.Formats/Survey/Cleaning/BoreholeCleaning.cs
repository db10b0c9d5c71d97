using System.Text.RegularExpressions;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Formats.Text;
using static GeoPipeline.Formats.Survey.LocationRows;

namespace GeoPipeline.Formats.Survey;

/// <summary>Orders a location's SPTs, velocities, layers and laboratory values, and drops the rows that say nothing.</summary>
internal static partial class BoreholeCleaning
{
    private static readonly Dictionary<string, SoilKind> SoilWords =
        Enum.GetValues<SoilKind>().ToDictionary(soil => soil.ToString(), StringComparer.OrdinalIgnoreCase);

    public static SptReadings? Spt(LocationRows rows)
    {
        var depthM = rows.Numbers(Quantity.Depth, otherwise: Quantity.Top);
        var kept = ByDepth(depthM, _ => true);
        return kept.Length == 0 ? null : new SptReadings
        {
            DepthM = Pick(depthM, kept),
            NSpt = Pick(rows.Numbers(Quantity.NSpt), kept),
            Refusal = Array.ConvertAll(Pick(rows.Numbers(Quantity.Refusal), kept), flag => flag == 1),
            EnergyRatioPct = Pick(rows.Numbers(Quantity.EnergyRatio), kept),
            Uscs = GroupSymbols(rows, kept),
            Properties = rows.Properties(kept),
        };
    }

    public static VsReadings? Vs(LocationRows rows)
    {
        var (depthM, vsMS) = (rows.Numbers(Quantity.Depth, otherwise: Quantity.Top), rows.Numbers(Quantity.Vs));
        var kept = ByDepth(depthM, row => !double.IsNaN(vsMS[row]));
        return kept.Length == 0 ? null : new VsReadings
        {
            DepthM = Pick(depthM, kept),
            VsMS = Pick(vsMS, kept),
            Uscs = GroupSymbols(rows, kept),
            Properties = rows.Properties(kept),
        };
    }

    public static List<BoreholeLayer> Layers(LocationRows rows, WarningLog warnings)
    {
        if (rows.Count == 0)
            return [];
        var (topM, bottomM, vsMS) = (rows.Numbers(Quantity.Top), rows.Numbers(Quantity.Bottom), rows.Numbers(Quantity.Vs));
        var (soils, descriptions) = (rows.Texts(Quantity.Soil), rows.Texts(Quantity.Description));
        foreach (var row in Enumerable.Range(0, rows.Count).Where(row => !(bottomM[row] > topM[row])))
        {
            if (!double.IsNaN(topM[row]) || !double.IsNaN(bottomM[row]))
            {
                warnings.Add("bad_value", rows.PlaceOf(row),
                    $"the layer from {Shown(topM[row])} to {Shown(bottomM[row])} is left out: its bottom must lie below its top.");
            }
        }
        var kept = ByDepth(topM, row => bottomM[row] > topM[row]);
        var properties = rows.Properties(kept);
        return [.. kept.Select((row, index) =>
        {
            var description = NumberText.IsMissing(descriptions[row]) ? soils[row] : descriptions[row];
            return new BoreholeLayer(topM[row], bottomM[row])
            {
                Soil = SoilWords.TryGetValue(soils[row], out var soil) ? soil : PrincipalSoil(description),
                Description = description,
                VsMS = double.IsNaN(vsMS[row]) ? null : vsMS[row],
                Properties = properties.Where(pair => !double.IsNaN(pair.Value[index]))
                    .ToDictionary(pair => pair.Key, pair => pair.Value[index]),
            };
        })];

        static string Shown(double depthM) => double.IsNaN(depthM) ? "no depth" : FormattableString.Invariant($"{depthM} m");
    }

    public static List<LabResult> Lab(LocationRows rows)
    {
        if (rows.Count == 0)
            return [];
        var depthM = rows.Numbers(Quantity.Depth, otherwise: Quantity.Top);
        var kept = ByDepth(depthM, _ => true);
        var properties = rows.Properties(kept);
        return [.. kept.SelectMany((row, index) => properties
            .Where(pair => !double.IsNaN(pair.Value[index]))
            .Select(pair => new LabResult(depthM[row], pair.Key, pair.Value[index])))];
    }

    /// <summary>Logs to BS 5930 and ISO 14688 write the principal soil in capitals: "Loose grey silty fine SAND".</summary>
    public static SoilKind? PrincipalSoil(string description) => SoilInCapitals().Match(description).Value switch
    {
        "" => null,
        var word when SoilWords.TryGetValue(word, out var soil) => soil,
        var word => word.StartsWith("MADE", StringComparison.Ordinal) ? SoilKind.Fill : SoilKind.Rock,
    };

    private static int[] ByDepth(double[] depthM, Func<int, bool> usable) =>
        [.. Enumerable.Range(0, depthM.Length).Where(row => !double.IsNaN(depthM[row]) && usable(row)).OrderBy(row => depthM[row])];

    private static string?[] GroupSymbols(LocationRows rows, int[] kept) =>
        Array.ConvertAll(Pick(rows.Texts(Quantity.Uscs), kept), symbol => NumberText.IsMissing(symbol) ? null : symbol.ToUpperInvariant());

    [GeneratedRegex(@"\b(?:GRAVEL|SAND|SILT|CLAY|PEAT|FILL|TOPSOIL|ROCK|MADE\s+GROUND|[A-Z]{1,20}STONE|CHALK|GRANITE|BASALT)\b")]
    private static partial Regex SoilInCapitals();
}
