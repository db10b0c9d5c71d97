using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Tests.Liquefaction;

/// <summary>Small tests of the ground, typed as rows.</summary>
internal static class MadeGround
{
    public const double None = double.NaN;

    public static readonly GroundConditions Wet = new() { WaterDepthM = 1, UnitWeightKnM3 = 19 };
    public static readonly Earthquake Strong = new(7, 0.3);

    public static GroundData Cone(params (double DepthM, double QcMpa, double FsKpa, double U2Kpa)[] rows) => new()
    {
        Cone = new ConeReadings
        {
            DepthM = [.. rows.Select(row => row.DepthM)],
            QcMpa = [.. rows.Select(row => row.QcMpa)],
            FsKpa = [.. rows.Select(row => row.FsKpa)],
            U2Kpa = [.. rows.Select(row => row.U2Kpa)],
        },
    };

    public static GroundData Spt(params (double DepthM, double Blows)[] rows) => new()
    {
        Spt = new SptReadings
        {
            DepthM = [.. rows.Select(row => row.DepthM)],
            NSpt = [.. rows.Select(row => row.Blows)],
            Refusal = new bool[rows.Length],
            EnergyRatioPct = [.. rows.Select(_ => None)],
            Uscs = new string?[rows.Length],
        },
    };

    /// <summary>A cone, blow counts and velocities at the same depths, so that every method has something to run on.</summary>
    public static GroundData AllTests(
        params (double DepthM, double QcMpa, double FsKpa, double U2Kpa, double N, double VsMS)[] rows) => new()
        {
            Cone = Cone([.. rows.Select(row => (row.DepthM, row.QcMpa, row.FsKpa, row.U2Kpa))]).Cone,
            Spt = Spt([.. rows.Select(row => (row.DepthM, row.N))]).Spt,
            Vs = new VsReadings
            {
                DepthM = [.. rows.Select(row => row.DepthM)],
                VsMS = [.. rows.Select(row => row.VsMS)],
                Uscs = new string?[rows.Length],
            },
        };
}
