using GeoPipeline.Contracts.Tables;

namespace GeoPipeline.Contracts.Liquefaction;

[Definitions]
internal static class LiquefactionTables
{
    public static readonly Table<ConeRow> Cone =
        new Table<ConeRow>("cpt_profile", "Each cone reading, interpreted with the water as it stood during the test.")
        { IsPerReading = true }
        .Text("location", "The location's id.", row => row.Cone.Location)
        .Number("depth_m", "Depth of the reading.", row => row.Profile.DepthM[row.Index])
        .Number("qt_mpa", "Cone resistance corrected for pore pressure.", row => row.Profile.QtKpa[row.Index] / 1000)
        .Number("unit_weight_kn_m3", "Total unit weight, given or estimated.", row => row.Profile.Stresses.UnitWeightKnM3[row.Index])
        .Number("sigma_v_kpa", "Total vertical stress.", row => row.Profile.Stresses.SigmaVKpa[row.Index])
        .Number("u0_kpa", "Hydrostatic pore pressure.", row => row.Profile.Stresses.U0Kpa(row.Index))
        .Number("sigma_v_eff_kpa", "Effective vertical stress.", row => row.Profile.Stresses.SigmaVEffKpa(row.Index))
        .Number("fr_pct", "Normalised friction ratio, at least 0.1.", row => row.Profile.FrPct(row.Index))
        .Number("bq", "Pore pressure ratio; empty without u2.", row => row.Profile.Bq(row.Index))
        .Number("n", "The stress exponent of Robertson (2009).", row => row.Profile.N[row.Index])
        .Number("qtn", "Cone resistance normalised with it.", row => row.Profile.Qtn(row.Index))
        .Number("ic", "Soil behaviour index.", row => row.Profile.Ic[row.Index])
        .Count("sbt_zone",
            "2 organic, 3 clay, 4 silt mixture, 5 sand mixture, 6 sand, 7 gravelly sand.", row => row.Profile.Zone(row.Index))
        .Number("fines_pct", "Fines content estimated from Ic.", row => row.Profile.FinesPct(row.Index, row.Cone.CFc))
        .Number("vs_m_s", "Estimated shear-wave velocity.", row => row.Profile.VsMS(row.Index))
        .Number("su_kpa", "Undrained strength, where Ic is above 2.6.", row => row.Profile.SuKpa(row.Index, row.Cone.Nkt))
        .Number("dr_pct", "Relative density, where Ic is at most 2.6.", row => row.Profile.DrPct(row.Index))
        .Number("phi_deg", "Friction angle, where Ic is at most 2.6.", row => row.Profile.PhiDeg(row.Index));

    public static readonly Table<ReadingRow> Profile =
        new Table<ReadingRow>("liquefaction_profile", "Each reading, in each scenario and by each method.") { IsPerReading = true }
        .Keys(row => row.Result)
        .Number("depth_m", "Depth of the reading.", row => row.Profile.Test.DepthM[row.Index])
        .State()
        .Number("sigma_v_kpa", "Total vertical stress.", row => row.Profile.Test.Stresses.SigmaVKpa[row.Index])
        .Number("sigma_v_eff_kpa", "Effective vertical stress during the earthquake.", row => row.Profile.SigmaVEffKpa(row.Index))
        .TriggeringValues()
        .Number("volumetric_strain_pct",
            "Reconsolidation strain, within the depth of the sums.", row => row.Profile.VolumetricStrainPct[row.Index])
        .Number("shear_strain_pct", "Greatest cyclic shear strain, within that depth.", row => row.Profile.ShearStrainPct[row.Index])
        .Number("threshold_pga_g", "The surface PGA below which no pore pressure builds up.", row => row.Profile.ThresholdPgaG(row.Index));

    public static readonly Table<AssessedLocation> Summary =
        new Table<AssessedLocation>("liquefaction_summary", "Each location, in each scenario and by each method.") { IsSummary = true }
        .Keys(row => row)
        .Number("min_factor_of_safety", "The least, down to `max_depth_m`.", row => row.Profile.Summary.MinFactorOfSafety)
        .Number("critical_depth_m", "The shallowest reading that has it.", row => row.Profile.Summary.CriticalDepthM)
        .Number("importance_factor", "The γI that `ec8_ok` divides by.", row => row.ImportanceFactor)
        .Flag("ec8_ok",
            "Whether the least factor of safety over γI is at least 1.25.", row => row.Profile.Summary.MeetsEc8(row.ImportanceFactor))
        .Number("liquefied_thickness_m", "Of all liquefied readings, listed or not.", row => row.Profile.Summary.LiquefiedThicknessM)
        .Number("borderline_thickness_m",
            "Of ground at most 0.2 past the Ic cutoff: sample it.", row => row.Profile.Summary.BorderlineThicknessM)
        .Number("lpi", "Liquefaction potential index.", row => row.Profile.Summary.Lpi)
        .Text("lpi_class", "`very_low` at 0, `low` to 5, `high` to 15, else `very_high`.", row => row.Profile.Summary.LpiClass)
        .Number("lsn", "Liquefaction severity number.", row => row.Profile.Summary.Lsn)
        .Number("settlement_mm", "Of the free field, without dry sand.", row => row.Profile.Summary.SettlementMm)
        .Number("ldi_m", "Lateral displacement index.", row => row.Profile.Summary.LdiM)
        .Number("lateral_displacement_m", "With `slope_pct` or `free_face`.", row => row.Profile.Summary.LateralDisplacementM)
        .Number("surface_pga_g", "The PGA that was used.", row => row.Profile.Demand.Quake.PgaG)
        .Number("water_depth_m", "The water table during the earthquake.", row => row.Profile.WaterDepthM);

    public static readonly Table<IntervalRow> Intervals =
        new Table<IntervalRow>("liquefaction_intervals", "Each run of consecutive liquefied readings.") { IsSummary = true }
        .Keys(row => row.Result)
        .Count("interval", "1, 2, … downward.", row => row.Index + 1)
        .Number("top_m", "Depth of its top.", row => row.Interval.TopM)
        .Number("bottom_m", "Depth of its base.", row => row.Interval.BottomM)
        .Number("min_factor_of_safety", "The least within it.", row => row.Interval.MinFactorOfSafety);

    public static readonly Table<DepositRow> Deposits =
        new Table<DepositRow>("liquefaction_deposits", "Each deposit of the manifest, rated by its description.") { IsSummary = true }
        .Text("deposit", "The deposit's id.", row => row.Id)
        .Number("rating", "The product of its factors.", row => row.Deposit.Rating)
        .Text("class", "`very_low` to 5, `low` to 10, `moderate` to 25, `high` to 50, else `very_high`.", row => row.Deposit.Class);

    public static readonly Table<CaseRow> Cases =
        new Table<CaseRow>("liquefaction_cases", "Each row of a case table, by each method that fits it.")
        .Text("file", "The case table.", row => row.File)
        .Text("case", "The case's id.", row => row.Result.Cases[row.Index].Id)
        .Text("method", "The triggering method.", row => row.Columns.Method.Id)
        .State()
        .TriggeringValues()
        .Flag("observed_liquefied", "The case table's own `liquefied`.", row => row.Result.Cases[row.Index].Liquefied);

    public static readonly Table<SkillRow> Skill =
        new Table<SkillRow>("liquefaction_skill", "Each method's score on each case table.") { IsSummary = true }
        .Text("file", "The case table.", row => row.File)
        .Text("method", "The triggering method.", row => row.Method)
        .Count("cases", "Valid rows that say whether they liquefied.", row => row.Skill.Cases)
        .Count("true_positive", "Liquefied, as predicted.", row => row.Skill.TruePositive)
        .Count("false_negative", "Liquefied, against the prediction.", row => row.Skill.FalseNegative)
        .Count("false_positive", "Did not liquefy, against the prediction.", row => row.Skill.FalsePositive)
        .Count("true_negative", "Did not liquefy, as predicted.", row => row.Skill.TrueNegative)
        .Number("accuracy", "The share of right predictions.", row => row.Skill.Accuracy)
        .Number("recall", "The share of the liquefied cases that were predicted.", row => row.Skill.Recall);

    private static Table<TRow> Keys<TRow>(this Table<TRow> table, Func<TRow, AssessedLocation> result) => table
        .Text("location", "The location's id.", row => result(row).Location)
        .Text("scenario", "The scenario's id.", row => result(row).Scenario)
        .Text("method", "The triggering method.", row => result(row).Profile.Method.Id);
}
