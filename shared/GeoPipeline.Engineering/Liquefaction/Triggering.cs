namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>What became of a reading: the first of these that fits.</summary>
public enum ReadingState : byte
{
    /// <summary>At the surface, or above the water table during the earthquake.</summary>
    Dry,

    /// <summary>A value is missing, or the method is undefined for it.</summary>
    Invalid,

    /// <summary>Too plastic to liquefy.</summary>
    ClayLike,

    /// <summary>Beyond the end of the method's curve, or a refusal.</summary>
    TooDense,

    /// <summary>The factor of safety is below the limit.</summary>
    Liquefied,

    /// <summary>The factor of safety reaches the limit.</summary>
    NotLiquefied,
}

/// <summary>The simplified procedure that every method shares: screen the soil, then set its resistance against the demand.</summary>
internal static class Triggering
{
    /// <summary>Fills row i. An rd of NaN asks for the method's own.</summary>
    public static void Check(
        TriggeringColumns rows, int i, in SoilPoint soil, double depthM, Earthquake quake, double rd, LiquefactionSettings settings)
    {
        var method = rows.Method;
        var ic = method.Ic(soil);
        if (!(soil.SigmaVEffKpa > SoilBehaviour.LeastStressKpa) || (method.Test == TestKind.Cone && double.IsNaN(ic)))
        {
            rows.State[i] = ReadingState.Invalid;
            return;
        }
        if (ic > settings.IcCutoff || soil.Screen.ClayLike)
        {
            (rows.State[i], rows.Ic[i], rows.Susceptibility[i]) = (ReadingState.ClayLike, ic, soil.Screen.Susceptibility);
            return;
        }
        var resistance = method.Resist(soil, ic, quake.Magnitude, settings);
        if (double.IsNaN(rd))
            rd = method.Rd(depthM, quake, settings);
        var csr = StressReduction.CyclicStressRatio(quake.PgaG, soil.SigmaVKpa, soil.SigmaVEffKpa, rd);
        var csrStar = csr / (resistance.Msf * resistance.KSigma * resistance.KAlpha);
        var tooDense = resistance.TooDense || soil.Refusal;
        if (!double.IsFinite(resistance.Normalised) || !Decide(rows, i, resistance.Crr, csrStar, tooDense, settings))
        {
            rows.State[i] = ReadingState.Invalid;
            return;
        }
        (rows.Ic[i], rows.Susceptibility[i], rows.Rd[i], rows.Csr[i]) = (ic, soil.Screen.Susceptibility, rd, csr);
        (rows.IcBj[i], rows.FinesPct[i]) = (resistance.IcBj, resistance.FinesPct);
        (rows.Normalised[i], rows.CleanSand[i]) = (resistance.Normalised, resistance.CleanSand);
        (rows.Msf[i], rows.KSigma[i], rows.KAlpha[i]) = (resistance.Msf, resistance.KSigma, resistance.KAlpha);
    }

    /// <summary>Sets the state and what follows from CRR and CSR*. False, with nothing set, where they give no factor of safety.</summary>
    public static bool Decide(TriggeringColumns rows, int i, double crr, double csrStar, bool tooDense, LiquefactionSettings settings)
    {
        var factorOfSafety = crr / csrStar;
        // Kσ turns negative under some 300 m of soil.
        if (!(csrStar > 0) || !double.IsFinite(csrStar) || !(tooDense || double.IsFinite(factorOfSafety)))
            return false;
        rows.CsrStar[i] = csrStar;
        if (tooDense)
        {
            rows.State[i] = ReadingState.TooDense;
            return true;
        }
        rows.State[i] = factorOfSafety < settings.FsLimit ? ReadingState.Liquefied : ReadingState.NotLiquefied;
        (rows.Crr[i], rows.FactorOfSafety[i], rows.Probability[i]) = (crr, factorOfSafety, rows.Method.Probability(factorOfSafety));
        return true;
    }

    /// <summary>How likely liquefaction is by the factor of safety alone.</summary>
    public static string FsClass(double factorOfSafety) => factorOfSafety switch { < 1 => "high", < 1.25 => "moderate", _ => "low" };
}
