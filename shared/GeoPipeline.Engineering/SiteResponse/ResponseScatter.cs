namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>Which run: a motion, on the profile as given (0) or on one of its realisations.</summary>
internal sealed record RunId(string Motion, int Realisation);

/// <summary>A run, and the sublayer for which it is worth naming.</summary>
internal sealed record NotableRun(RunId Run, double DepthM, double StrainPct, double ChangePct);

internal sealed record SublayerScatter(
    double TopM, double DepthM, double SigmaVEffKpa,
    Scatter PgaG, Scatter StrainPct, Scatter StressKpa, Scatter Csr, Scatter Rd, Scatter ModulusRatio, Scatter DampingPct)
{
    public static SublayerScatter Of(SublayerResponse s) => new(
        s.TopM, s.DepthM, s.SigmaVEffKpa, Scatter.Of(s.PgaG), Scatter.Of(s.MaxStrainPct), Scatter.Of(s.MaxStressKpa),
        Scatter.Of(s.Csr), Scatter.Of(s.Rd), Scatter.Of(s.ModulusRatio), Scatter.Of(s.DampingPct));

    public SublayerScatter And(SublayerScatter other) => new(
        TopM, DepthM, SigmaVEffKpa, PgaG.And(other.PgaG), StrainPct.And(other.StrainPct), StressKpa.And(other.StressKpa),
        Csr.And(other.Csr), Rd.And(other.Rd), ModulusRatio.And(other.ModulusRatio), DampingPct.And(other.DampingPct));
}

/// <summary>An acceleration of the input, the same one at the surface, and their ratio run by run.</summary>
internal sealed record AmplificationScatter(Scatter InputG, Scatter SurfaceG, Scatter Ratio)
{
    public static AmplificationScatter Of(double inputG, double surfaceG) =>
        new(Scatter.Of(inputG), Scatter.Of(surfaceG), Scatter.Of(inputG > 0 ? surfaceG / inputG : null));

    public AmplificationScatter And(AmplificationScatter other) =>
        new(InputG.And(other.InputG), SurfaceG.And(other.SurfaceG), Ratio.And(other.Ratio));
}

/// <summary>Every result of one or more runs on one site. Its size does not grow with their number.</summary>
internal sealed record ResponseScatter
{
    private const int MostRunsNamed = 5;

    public required AmplificationScatter Pga { get; init; }
    public required SublayerScatter[] Sublayers { get; init; }
    public required Scatter BasePgaG { get; init; }
    public required AmplificationScatter[] Spectrum { get; init; }
    public required Scatter[] Transfer { get; init; }
    public required NotableRun MostStrained { get; init; }
    public required int Unconverged { get; init; }

    /// <summary>The few with the greatest change left, each at the sublayer of that change.</summary>
    public required NotableRun[] LeastConverged { get; init; }

    public static ResponseScatter Of(RunId run, double inputPgaG, double[] inputPsaG, GroundResponse response)
    {
        var convergence = response.Convergence;
        return new ResponseScatter
        {
            Pga = AmplificationScatter.Of(inputPgaG, response.SurfacePgaG),
            Sublayers = [.. response.Sublayers.Select(SublayerScatter.Of)],
            BasePgaG = Scatter.Of(response.BasePgaG),
            Spectrum = [.. inputPsaG.Zip(response.SurfacePsaG, AmplificationScatter.Of)],
            Transfer = [.. response.Transfer.Select(amplitude => Scatter.Of(amplitude))],
            MostStrained = At(response.Sublayers.MaxBy(sublayer => sublayer.MaxStrainPct)!),
            Unconverged = convergence.Converged ? 0 : 1,
            LeastConverged = convergence.Converged ? [] : [At(response.Sublayers[convergence.Sublayer])],
        };

        NotableRun At(SublayerResponse sublayer) => new(run, sublayer.DepthM, sublayer.MaxStrainPct, convergence.ChangePct);
    }

    public ResponseScatter And(ResponseScatter other) => new()
    {
        Pga = Pga.And(other.Pga),
        Sublayers = [.. Sublayers.Zip(other.Sublayers, (a, b) => a.And(b))],
        BasePgaG = BasePgaG.And(other.BasePgaG),
        Spectrum = [.. Spectrum.Zip(other.Spectrum, (a, b) => a.And(b))],
        Transfer = [.. Transfer.Zip(other.Transfer, (a, b) => a.And(b))],
        MostStrained = other.MostStrained.StrainPct > MostStrained.StrainPct ? other.MostStrained : MostStrained,
        Unconverged = Unconverged + other.Unconverged,
        LeastConverged = [.. LeastConverged.Concat(other.LeastConverged).OrderByDescending(run => run.ChangePct).Take(MostRunsNamed)],
    };
}
