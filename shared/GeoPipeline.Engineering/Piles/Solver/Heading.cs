namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>The way on from a point of the path.</summary>
/// <param name="RateMKn">du/dN.</param>
/// <param name="Control">
/// The deflection that moves fastest. A step prescribes it and solves for N, and so can pass a peak. Null where N hardly moves
/// the pile, as when a straight one has only been shifted sideways: a step then prescribes N.
/// </param>
/// <param name="FullStepKn">The change of N, with its sign, that a whole step predicts.</param>
internal sealed record Heading(double[] RateMKn, int? Control, double FullStepKn)
{
    /// <summary>The longest step along a tangent that changes neither the load nor any deflection by more than is allowed.</summary>
    public static Heading Along(Tangent tangent, bool rising, double mostLoadKn, double mostDeflectionM)
    {
        var (rate, control) = (tangent.RateMKn, 0);
        for (var i = 2; i < rate.Length; i += 2)
        {
            if (Math.Abs(rate[i]) > Math.Abs(rate[control]))
                control = i;
        }
        var stepKn = Math.Min(mostLoadKn, mostDeflectionM / Math.Abs(rate[control]));
        var moves = stepKn * Math.Abs(rate[control]) > 1e-3 * mostDeflectionM;
        return new(rate, moves ? control : null, rising ? stepKn : -stepKn);
    }

    /// <summary>Whether N must rise along a new tangent for the controlled deflection to keep moving the same way.</summary>
    public bool RisesAlong(Tangent next) => FullStepKn * (Control is { } held ? RateMKn[held] * next.RateMKn[held] : 1) > 0;

    public (double[] Position, double LoadKn) Predict(Equilibrium from, double share)
    {
        var stepKn = share * FullStepKn;
        var position = new double[RateMKn.Length];
        for (var i = 0; i < position.Length; i++)
            position[i] = from.Deflection.Nodal[i] + stepKn * RateMKn[i];
        return (position, from.LoadKn + stepKn);
    }
}
