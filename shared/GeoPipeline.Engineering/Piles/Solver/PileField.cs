namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>A quantity along a pile, cubic in each of its equal elements.</summary>
/// <param name="HeadDepthM">Depth of the first node.</param>
/// <param name="ElementM">Length of an element.</param>
/// <param name="Nodal">The value and then the slope at each node.</param>
internal sealed record PileField(double HeadDepthM, double ElementM, double[] Nodal)
{
    private int Elements => Nodal.Length / 2 - 1;

    public double At(double depthM)
    {
        var position = Math.Clamp((depthM - HeadDepthM) / ElementM, 0, Elements);
        var element = Math.Min((int)position, Elements - 1);
        return ValueIn(element, Math.Round(position - element, 10));
    }

    public PileField Times(double factor) => this with { Nodal = Array.ConvertAll(Nodal, value => factor * value) };

    /// <summary>The same curve on a mesh whose elements are each cut into equal parts.</summary>
    public PileField Refined(int parts)
    {
        var nodal = new double[2 * (Elements * parts + 1)];
        for (var node = 0; node < Elements * parts; node++)
        {
            var (element, t) = (node / parts, (double)(node % parts) / parts);
            var (a, b, c) = SlopeCoefficients(element);
            (nodal[2 * node], nodal[2 * node + 1]) = (ValueIn(element, t), (a * t + b) * t + c);
        }
        (nodal[^2], nodal[^1]) = (Nodal[^2], Nodal[^1]);
        return new(HeadDepthM, ElementM / parts, nodal);
    }

    /// <summary>The largest absolute value, between the nodes too.</summary>
    public double Largest() => Crests().Select(crest => Math.Abs(crest.Value)).DefaultIfEmpty().Max();

    /// <summary>From the top down, the ends from which the absolute value falls and the points where the slope vanishes.</summary>
    public IEnumerable<(double DepthM, double Value)> Crests()
    {
        if (Nodal[0] * Nodal[1] <= 0)
            yield return (HeadDepthM, Nodal[0]);
        for (var element = 0; element < Elements; element++)
        {
            if (Nodal[2 * element + 1] * Nodal[2 * element + 3] > 0)
                continue;
            var t = LevelPoint(element);
            yield return (HeadDepthM + (element + t) * ElementM, ValueIn(element, t));
        }
        if (Nodal[^2] * Nodal[^1] >= 0)
            yield return (HeadDepthM + Elements * ElementM, Nodal[^2]);
    }

    private double ValueIn(int element, double t) => ElementVector.Shape(t, ElementM).Dot(ElementVector.Of(Nodal, element));

    /// <summary>Where the slope vanishes in an element at whose ends it differs in sign.</summary>
    private double LevelPoint(int element)
    {
        var (a, b, c) = SlopeCoefficients(element);
        if (c == 0)
            return 0;
        // Of the two roots, this is the one at which the slope leaves the sign that it has at the top.
        var root = Math.CopySign(Math.Sqrt(Math.Max(0, b * b - 4 * a * c)), c);
        return Math.Clamp(2 * c / (root - b), 0, 1);
    }

    /// <summary>The slope as a·t² + b·t + c.</summary>
    private (double A, double B, double C) SlopeCoefficients(int element)
    {
        var u = ElementVector.Of(Nodal, element);
        var chord = (u.Bottom - u.Top) / ElementM;
        return (3 * (u.TopSlope + u.BottomSlope) - 6 * chord, 6 * chord - 4 * u.TopSlope - 2 * u.BottomSlope, u.TopSlope);
    }
}
