namespace GeoPipeline.Engineering.Masw;

internal static class MaswSources
{
    public static readonly MethodSource Imaging = new(
        "MASW: dispersion image and picking",
        "Phase shift of Park, Miller and Xia (1998) †; the picking rules are GeoPipeline's own",
        "Vertical geophones and an active source in line; 3 to 100 Hz, 50 to 2000 m/s. A dominant higher mode can be picked without a " +
        "warning, and picks near the longest wavelength run slow.");

    public static readonly MethodSource ForwardModel = new(
        "MASW: Rayleigh-wave dispersion",
        "Stiffness matrices of Kausel and Roësset (1981) †, with the mode count of Wittrick and Williams (1971) †",
        "Flat elastic layers over a half-space; the fundamental mode only.");

    public static readonly MethodSource Inversion = new(
        "MASW: ensemble inversion",
        "Differential-evolution Metropolis after ter Braak (2006) †; the prior and the pooling are GeoPipeline's own",
        "Uniform density and an assumed Vp. The range of Vs30 says nothing of layers below the depth of investigation.");
}
