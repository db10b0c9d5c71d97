namespace GeoPipeline.Formats.Survey;

internal static class Plasticity
{
    /// <summary>Fills a missing plasticity index: 0 for a non-plastic soil, else LL − PL when both are positive.</summary>
    public static void Complete(RawTable table, WarningLog warnings)
    {
        var (liquid, plastic) = (table[Quantity.LiquidLimit], table[Quantity.PlasticLimit]);
        if (table.NonPlasticRows.Count == 0 && (liquid is null || plastic is null))
            return;
        var index = table.Filled(Quantity.PlasticityIndex, "PI").Values;
        for (var row = 0; row < index.Length; row++)
        {
            if (!double.IsNaN(index[row]))
                continue;
            if (table.NonPlasticRows.Contains(row))
                index[row] = 0;
            else if (liquid?.Values[row] is > 0 and var ll && plastic?.Values[row] is > 0 and var pl)
                index[row] = ll >= pl ? Math.Round(ll - pl, 9) : Contradiction(row, ll, pl);
        }

        double Contradiction(int row, double ll, double pl)
        {
            warnings.Add("implausible_value", table.PlaceOf(row),
                $"the plastic limit {pl} exceeds the liquid limit {ll}, so no plasticity index follows. Check both values.");
            return double.NaN;
        }
    }
}
