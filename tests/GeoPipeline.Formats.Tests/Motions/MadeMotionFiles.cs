using System.Globalization;

namespace GeoPipeline.Formats.Tests.Motions;

/// <summary>One made signal, written in each format.</summary>
internal static class MadeMotionFiles
{
    public const int Points = 43;

    public static readonly double[] AccelerationG = [.. Enumerable.Range(1, Points).Select(i => Math.Round(0.2 * Math.Sin(i), 6))];

    public static readonly Dictionary<string, string> ByName = new()
    {
        ["peer_at2"] = Peer("Made, 1/1/2000, Nowhere, 90", $"NPTS=   {Points}, DT=   .0100 SEC"),
        ["peer_at2 old"] = Peer("MADE 01/01/00, VALLEY UPPER DAM, 090", $"{Points}    0.0100    NPTS, DT"),
        ["esm"] = Esm("HNE"),
        ["smc"] = Smc(orientation: 90, wide: false),
        ["smc wide"] = Smc(orientation: 90, wide: true),
        ["shake"] = $"Source\nSHAKE2000 Conversion:  {Points}  0.01  3  8  9  (8f9.6)\nMade\n" + Fields(1, "0.000000", 9, 8),
        ["shake 91"] = $"\"Made\"\n\"Total No. of Points :\",{Points},\"@ DT =\",.01\n\"Peak\",.2\n" + Fields(1, "0.000000", 10, 8),
        ["deepsoil"] = $"{Points} 0.01\n" + Rows("{0:0.00}  {1:0.00000E+00}"),
        ["text"] = "time_s,acc_g\n" + Rows("{0:0.00},{1:0.000000}"),
    };

    public static string Peer(string title, string sizes) =>
        $"PEER NGA STRONG MOTION DATABASE RECORD\n{title}\nACCELERATION TIME SERIES IN UNITS OF G\n{sizes}\n"
        + Fields(1, "0.0000000E+00", 15, 5);

    public static string Esm(string stream) =>
        $"EVENT_NAME: MADE\nSAMPLING_INTERVAL_S: 0.010000\nNDATA: {Points}\nSTREAM: {stream}\n"
        + "UNITS: cm/s^2\nDATA_TYPE: ACCELERATION\nUSER5: \n"
        + Fields(980.665, "0.000000", 1, 1);

    public static string Smc(int orientation, bool wide)
    {
        var integers = Enumerable.Repeat(-32768, 48).ToArray();
        (integers[12], integers[15], integers[16], integers[46]) = (orientation, 1, Points, wide ? 8 : -32768);
        var reals = Enumerable.Range(1, 50).Select(number => number == 2 ? "0.1000000E+03" : "0.1700000E+39");
        return "2 CORRECTED ACCELEROGRAM\n" + string.Concat(Enumerable.Repeat("*\n", 10))
            + Lines(integers.Select(value => value.ToString(CultureInfo.InvariantCulture)), 10, 8) + Lines(reals, 15, 5) + "| made\n"
            + (wide ? Fields(980.665, "0.0000000E+00", 14, 5) : Fields(980.665, "0.0000E+0", 10, 8));
    }

    /// <summary>A row for each sample, from the time {0} and the acceleration {1}.</summary>
    public static string Rows(string format, double perG = 1) =>
        string.Concat(
            AccelerationG.Select((value, i) => string.Format(CultureInfo.InvariantCulture, format, i * 0.01, value * perG) + "\n"));

    private static string Fields(double perG, string format, int width, int perLine) =>
        Lines(AccelerationG.Select(value => (value * perG).ToString(format, CultureInfo.InvariantCulture)), width, perLine);

    private static string Lines(IEnumerable<string> fields, int width, int perLine) =>
        string.Concat(fields.Chunk(perLine).Select(line => string.Concat(line.Select(field => field.PadLeft(width))) + "\n"));
}
