using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Masw;

/// <summary>
/// Differential-evolution Metropolis (after ter Braak 2006) on prior × exp(−5·misfit²/max(1, b²)), b being the least misfit so far.
/// The 5 counts a curve as ten independent points, since neighbouring picks share their errors.
/// </summary>
internal sealed class EnsembleSampler
{
    private const int Chains = 40, Sweeps = 600, CoolingSweeps = 240, BurnInSweeps = 300;
    private const int SweepsBetweenResets = 25, ChainsReset = 4, SweepsBetweenSamples = 10;
    private const double Sharpness = 5, Jitter = 0.001;

    private readonly LayerPrior _prior;
    private readonly SearchTarget _target;
    private readonly RandomSequence _random;
    private readonly State[] _chains = new State[Chains];
    private State _best;

    private EnsembleSampler(LayerPrior prior, SearchTarget target, RandomSequence random)
    {
        (_prior, _target, _random) = (prior, target, random);
        for (var i = 0; i < Chains; i++)
        {
            var x = prior.Draw(random);
            _chains[i] = new State(x, target.SquaredMisfit(prior.Model(x)));
        }

        _best = _chains.MinBy(chain => chain.SquaredMisfit);
    }

    /// <summary>The parameters of the models drawn, and the least misfit met on the way.</summary>
    public static (List<double[]> Members, double LeastMisfit) Sample(
        LayerPrior prior, SearchTarget target, RandomSequence random, CancellationToken cancellation)
    {
        var sampler = new EnsembleSampler(prior, target, random);
        var members = new List<double[]>();
        for (var sweep = 1; sweep <= Sweeps; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            var temperature = sweep < CoolingSweeps ? Math.Pow(100, 1 - (double)sweep / CoolingSweeps) : 1;
            for (var chain = 0; chain < Chains; chain++)
                sampler.Step(chain, temperature);

            if (sweep <= BurnInSweeps && sweep % SweepsBetweenResets == 0)
                sampler.ResetWorstChains();
            if (sweep > BurnInSweeps && sweep % SweepsBetweenSamples == 0)
                members.AddRange(sampler._chains.Select(chain => chain.X));
        }

        return (members, Math.Sqrt(sampler._best.SquaredMisfit));
    }

    private void Step(int chain, double temperature)
    {
        var x = Propose(chain);
        if (!_prior.Allows(x))
            return;

        // Drawing Metropolis's uniform first turns the test into a limit on the misfit, at which the curve can be abandoned.
        var scale = temperature * Math.Max(1, _best.SquaredMisfit) / Sharpness;
        var limit = _chains[chain].SquaredMisfit - scale * Math.Log(_random.NextUniform());
        var squaredMisfit = _target.SquaredMisfit(_prior.Model(x), limit);
        if (double.IsInfinity(squaredMisfit))
            return;
        _chains[chain] = new State(x, squaredMisfit);
        if (squaredMisfit < _best.SquaredMisfit)
            _best = _chains[chain];
    }

    private double[] Propose(int chain)
    {
        // Two distances round the ring of chains, different from each other and from 0.
        var (first, second) = (1 + _random.NextIndex(Chains - 1), 1 + _random.NextIndex(Chains - 2));
        var (a, b) = (_chains[(chain + first) % Chains].X, _chains[(chain + second + (second >= first ? 1 : 0)) % Chains].X);
        var gamma = 0.1 + 0.6 * _random.NextUniform();
        var x = _chains[chain].X.AsSpan().ToArray();
        for (var i = 0; i < x.Length; i++)
            x[i] += (_random.NextUniform() < 0.5 ? gamma * (a[i] - b[i]) : 0) + Jitter * _random.NextNormal();
        return x;
    }

    private void ResetWorstChains()
    {
        var ranked = Enumerable.Range(0, Chains).OrderBy(chain => _chains[chain].SquaredMisfit).ToArray();
        foreach (var worst in ranked[^ChainsReset..])
            _chains[worst] = _chains[ranked[_random.NextIndex(Chains / 2)]];
    }

    private readonly record struct State(double[] X, double SquaredMisfit);
}
