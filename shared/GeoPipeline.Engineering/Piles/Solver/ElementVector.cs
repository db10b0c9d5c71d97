namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>One number for each unknown of a cubic Hermite element: the value and the slope at its two nodes.</summary>
internal readonly record struct ElementVector(double Top, double TopSlope, double Bottom, double BottomSlope)
{
    /// <summary>The shape functions at the fraction t of an element of length h.</summary>
    public static ElementVector Shape(double t, double h)
    {
        var (rest, bottom) = (1 - t, t * t * (3 - 2 * t));
        return new(1 - bottom, h * t * rest * rest, bottom, -h * t * t * rest);
    }

    public static ElementVector Of(ReadOnlySpan<double> nodal, int element) =>
        new(nodal[2 * element], nodal[2 * element + 1], nodal[2 * element + 2], nodal[2 * element + 3]);

    public double Dot(in ElementVector other) =>
        Top * other.Top + TopSlope * other.TopSlope + Bottom * other.Bottom + BottomSlope * other.BottomSlope;

    /// <summary>This vector plus a multiple of another.</summary>
    public ElementVector Plus(double factor, in ElementVector other) => new(
        Top + factor * other.Top, TopSlope + factor * other.TopSlope,
        Bottom + factor * other.Bottom, BottomSlope + factor * other.BottomSlope);

    public void AddTo(Span<double> nodal, int element)
    {
        nodal[2 * element] += Top;
        nodal[2 * element + 1] += TopSlope;
        nodal[2 * element + 2] += Bottom;
        nodal[2 * element + 3] += BottomSlope;
    }

    /// <summary>Kb·u, from the ends' rotations against the chord: a rigid motion then leaves no rounding error to amplify.</summary>
    public ElementVector BendingForces(double eiKnm2, double h)
    {
        var chord = (Bottom - Top) / h;
        var (top, bottom) = (TopSlope - chord, BottomSlope - chord);
        var (topMoment, bottomMoment) = (eiKnm2 / h * (4 * top + 2 * bottom), eiKnm2 / h * (2 * top + 4 * bottom));
        var shear = (topMoment + bottomMoment) / h;
        return new(shear, topMoment, -shear, bottomMoment);
    }

    /// <summary>G·u: the forces that a unit axial load adds.</summary>
    public ElementVector GeometricForces(double h)
    {
        var drop = Top - Bottom;
        var shear = 1.2 * drop / h + 0.1 * (TopSlope + BottomSlope);
        return new(shear, 0.1 * drop + h / 30 * (4 * TopSlope - BottomSlope), -shear, 0.1 * drop + h / 30 * (4 * BottomSlope - TopSlope));
    }
}
