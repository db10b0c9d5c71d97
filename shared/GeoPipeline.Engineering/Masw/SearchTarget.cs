using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Masw;

/// <summary>The points of a curve that a search fits: at most 40, evenly taken.</summary>
internal sealed class SearchTarget
{
    private const int MaxPoints = 40, BatchPoints = 8;
    private const double RelativeTolerance = 1e-4;

    private readonly double[] _frequenciesHz, _velocitiesMS, _stdsMS;

    public SearchTarget(IReadOnlyList<DispersionPoint> curve)
    {
        var stride = (curve.Count + MaxPoints - 1) / MaxPoints;
        var taken = curve.Where((_, i) => i % stride == 0).ToList();

        // Each batch spans the whole band, so that a bad model shows in the first.
        var batches = (taken.Count + BatchPoints - 1) / BatchPoints;
        var points = taken.Index().OrderBy(point => point.Index % batches).Select(point => point.Item).ToArray();
        _frequenciesHz = Array.ConvertAll(points, point => point.FrequencyHz);
        _velocitiesMS = Array.ConvertAll(points, point => point.VelocityMS);
        _stdsMS = Array.ConvertAll(points, point => point.StdMS);
    }

    /// <summary>The squared misfit; or infinity, as soon as it is sure to exceed <paramref name="limit"/> or a mode is missing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SquaredMisfit(ReadOnlySpan<ElasticLayer> model, double limit = double.PositiveInfinity)
    {
        var solver = new RayleighSolver(model);
        Span<double> modelMS = stackalloc double[BatchPoints];
        var squaredMisfit = 0.0;
        for (var start = 0; start < _frequenciesHz.Length; start += BatchPoints)
        {
            var count = Math.Min(BatchPoints, _frequenciesHz.Length - start);
            solver.Solve(_frequenciesHz.AsSpan(start, count), _velocitiesMS.AsSpan(start, count), RelativeTolerance, modelMS);
            for (var i = 0; i < count; i++)
            {
                var residual = (modelMS[i] - _velocitiesMS[start + i]) / _stdsMS[start + i];
                squaredMisfit += residual * residual / _frequenciesHz.Length;
            }

            if (!(squaredMisfit <= limit))
                return double.PositiveInfinity;
        }

        return squaredMisfit;
    }
}
