using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Masw;

/// <summary>
/// The models that an inversion may consider, all equally likely in these parameters: ln Vs of each layer, ln depth of each
/// interface, and ln depth of the water table if that is not known.
/// </summary>
internal sealed class LayerPrior(CurveExtent curve, int layers, bool reversals, double? waterDepthM)
{
    private const double SaturatedVpMS = 1500;
    private static readonly double LnDepthStep = Math.Log(1.2), LnGreatestFall = Math.Log(2);
    private static readonly Interval LnWaterDepth = new(Math.Log(0.5), Math.Log(30));

    private readonly Interval _lnVs = new(Math.Log(0.7 * curve.MinVelocityMS), Math.Log(3 * curve.MaxVelocityMS));
    private readonly Interval _lnDepth = new(Math.Log(curve.MinWavelengthM / 3), Math.Log(curve.InvestigationDepthM));

    public int Dimensions => 2 * layers - 1 + (waterDepthM is null ? 1 : 0);

    /// <summary>Whether the interfaces fit into the depths that the curve resolves. Those of three layers always do.</summary>
    public bool Fits => FreeLnDepth.High > FreeLnDepth.Low;

    /// <summary>What is left of the range of depths when the least steps between interfaces are taken out.</summary>
    private Interval FreeLnDepth => _lnDepth with { High = _lnDepth.High - (layers - 2) * LnDepthStep };

    public double[] Draw(RandomSequence random)
    {
        var x = new double[Dimensions];
        var lnDepths = x.AsSpan(layers, layers - 1);
        FreeLnDepth.Fill(lnDepths, random);
        lnDepths.Sort();
        for (var i = 0; i < lnDepths.Length; i++)
            lnDepths[i] += i * LnDepthStep;
        LnWaterDepth.Fill(x.AsSpan(2 * layers - 1), random);

        var lnVs = x.AsSpan(0, layers);
        do
        {
            _lnVs.Fill(lnVs, random);
            lnVs.Sort();
            for (var i = layers - 2; reversals && i > 0; i--)
            {
                // Shuffle all but the fastest, which is the half-space.
                var j = random.NextIndex(i + 1);
                (lnVs[i], lnVs[j]) = (lnVs[j], lnVs[i]);
            }
        }
        while (!AllowsVelocities(lnVs));
        return x;
    }

    public bool Allows(ReadOnlySpan<double> x) =>
        AllowsVelocities(x[..layers]) && AllowsDepths(x.Slice(layers, layers - 1))
            && (waterDepthM is not null || LnWaterDepth.Holds(x[^1]));

    /// <summary>
    /// The model of these parameters. The water table splits the layer that it lies in, unless it is deeper than the waves see.
    /// </summary>
    public ElasticLayer[] Model(ReadOnlySpan<double> x)
    {
        var waterM = waterDepthM ?? Math.Exp(x[^1]);
        if (waterM > curve.InvestigationDepthM)
            waterM = double.PositiveInfinity;

        Span<ElasticLayer> model = stackalloc ElasticLayer[layers + 1];
        var (count, topM) = (0, 0.0);
        for (var i = 0; i < layers; i++)
        {
            var (vsMS, bottomM) = (Math.Exp(x[i]), i < layers - 1 ? Math.Exp(x[layers + i]) : double.PositiveInfinity);
            if (topM < waterM && waterM < bottomM)
            {
                model[count++] = new ElasticLayer(waterM - topM, vsMS, 2 * vsMS);
                topM = waterM;
            }

            model[count++] = new ElasticLayer(
                i < layers - 1 ? bottomM - topM : null, vsMS, topM < waterM ? 2 * vsMS : Math.Max(SaturatedVpMS, 2 * vsMS));
            topM = bottomM;
        }

        return model[..count].ToArray();
    }

    private bool AllowsVelocities(ReadOnlySpan<double> lnVs)
    {
        for (var i = 0; i < lnVs.Length; i++)
        {
            if (!_lnVs.Holds(lnVs[i]) || lnVs[i] > lnVs[^1] || (i > 0 && lnVs[i - 1] - lnVs[i] > (reversals ? LnGreatestFall : 0)))
                return false;
        }

        return true;
    }

    private bool AllowsDepths(ReadOnlySpan<double> lnDepths)
    {
        for (var i = 0; i < lnDepths.Length; i++)
        {
            if (!_lnDepth.Holds(lnDepths[i]) || (i > 0 && lnDepths[i] - lnDepths[i - 1] < LnDepthStep))
                return false;
        }

        return true;
    }

    private readonly record struct Interval(double Low, double High)
    {
        public bool Holds(double value) => value >= Low && value <= High;

        public void Fill(Span<double> values, RandomSequence random)
        {
            foreach (ref var value in values)
                value = Low + (High - Low) * random.NextUniform();
        }
    }
}
