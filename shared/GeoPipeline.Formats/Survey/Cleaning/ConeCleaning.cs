using GeoPipeline.Engineering.Survey;
using static GeoPipeline.Formats.Survey.LocationRows;

namespace GeoPipeline.Formats.Survey;

/// <summary>Chooses and orders a sounding's readings and finds their depths. Nothing is interpolated or smoothed.</summary>
internal static class ConeCleaning
{
    private const double LengthSlackM = 1e-9;

    public static ConeReadings? Clean(LocationRows rows, string? id, double predrilledM, RawSurvey survey)
    {
        if (rows.Count == 0)
            return null;
        var lengthM = PenetrationLengths(rows);
        var qcMpa = rows.Numbers(Quantity.Qc, otherwise: Quantity.Qt);
        var kept = Usable(lengthM, qcMpa, predrilledM);
        if (kept.Length == 0)
        {
            if (id is not null && Array.FindIndex(lengthM, double.IsFinite) is >= 0 and var first)
            {
                survey.Warnings.Add("no_readings", rows.PlaceOf(first),
                    $"the sounding {WarningLog.Quote(id)} has no qc below any pre-drilled length, and is left out. Check its rows.");
            }
            return null;
        }
        if (FirstOutOfOrder(kept, lengthM, allowEqual: true) is { } late)
        {
            survey.Warnings.Add("depth_order", rows.PlaceOf(late),
                $"the reading at {lengthM[late]} m follows a deeper one. The readings were sorted by depth.");
            kept = [.. kept.OrderBy(row => lengthM[row])];
        }
        var depthM = Depths(rows, kept, lengthM);
        if (FirstOutOfOrder(kept, depthM, allowEqual: false) is not null)
            kept = WithoutRepeatedDepths(kept, depthM, rows, survey.Warnings);

        var readings = new ConeReadings
        {
            DepthM = Keep(depthM),
            QcMpa = Keep(qcMpa),
            FsKpa = Keep(rows.Numbers(Quantity.Fs)),
            U2Kpa = Keep(rows.Numbers(Quantity.U2)),
            Properties = rows.Properties(kept),
        };
        // The table as a whole has passed already, but one sounding among many may have been pasted in with other units.
        if (rows.Find(Quantity.Fs) is { } fs && fs.Values.Length > rows.Count)
            UnitChecks.RequireFrictionRatio(readings.QcMpa, readings.FsKpa, fs, survey.Options);
        return readings;

        double[] Keep(double[] column) => kept.Length == column.Length && IsIdentity(kept) ? column : Pick(column, kept);
    }

    private static double[] PenetrationLengths(LocationRows rows)
    {
        var lengthM = rows.Numbers(Quantity.Depth, otherwise: Quantity.Top);
        if (Array.TrueForAll(lengthM, double.IsNaN))
            lengthM = rows.Numbers(Quantity.CorrectedDepth);
        return Array.Exists(lengthM, length => length > 0) ? lengthM : Array.ConvertAll(lengthM, Math.Abs);
    }

    private static int[] Usable(double[] lengthM, double[] qcMpa, double predrilledM)
    {
        var (kept, count) = (new int[lengthM.Length], 0);
        var startM = Math.Max(0, predrilledM - LengthSlackM);
        for (var row = 0; row < lengthM.Length; row++)
        {
            if (lengthM[row] >= startM && !double.IsNaN(qcMpa[row]))
                kept[count++] = row;
        }
        return count == kept.Length ? kept : kept[..count];
    }

    /// <summary>The file's corrected depth where a row has one; otherwise zᵢ = zᵢ₋₁ + (Lᵢ − Lᵢ₋₁) cos αᵢ, from z₁ = L₁.</summary>
    private static double[] Depths(LocationRows rows, int[] ordered, double[] lengthM)
    {
        if (!rows.Has(Quantity.CorrectedDepth) && !rows.Has(Quantity.Inclination))
            return lengthM;
        var (depthM, inclinationDeg) = (rows.Numbers(Quantity.CorrectedDepth), rows.Numbers(Quantity.Inclination));
        // Summing L − z, not z, leaves a vertical push's depths exactly as they were written.
        var (shortfallM, previousM) = (0.0, lengthM[ordered[0]]);
        foreach (var row in ordered)
        {
            if (double.IsNaN(depthM[row]))
            {
                if (!double.IsNaN(inclinationDeg[row]))
                    shortfallM += (lengthM[row] - previousM) * (1 - Math.Cos(double.DegreesToRadians(inclinationDeg[row])));
                depthM[row] = lengthM[row] - shortfallM;
            }
            else
            {
                depthM[row] = Math.Abs(depthM[row]);
                shortfallM = lengthM[row] - depthM[row];
            }
            previousM = lengthM[row];
        }
        return depthM;
    }

    private static int[] WithoutRepeatedDepths(int[] kept, double[] depthM, LocationRows rows, WarningLog warnings)
    {
        var distinct = new List<int>(kept.Length);
        foreach (var row in kept.OrderBy(row => depthM[row]))
        {
            if (distinct.Count == 0 || depthM[row] > depthM[distinct[^1]])
                distinct.Add(row);
            else
                warnings.Add("depth_order", rows.PlaceOf(row), $"the depth {depthM[row]:G7} m is repeated. Its first reading is kept.");
        }
        return [.. distinct];
    }

    private static int? FirstOutOfOrder(int[] rows, double[] values, bool allowEqual)
    {
        for (var i = 1; i < rows.Length; i++)
        {
            if (values[rows[i]] < values[rows[i - 1]] || (!allowEqual && values[rows[i]] == values[rows[i - 1]]))
                return rows[i];
        }
        return null;
    }

    private static bool IsIdentity(int[] rows)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            if (rows[i] != i)
                return false;
        }
        return true;
    }
}
