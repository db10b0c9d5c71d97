using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Coordinator.Motions;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.Sites;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Coordinator.SiteResponse;

/// <summary>The runs of every site and scenario and then, once they have ended, their summaries.</summary>
internal sealed class ResponsePlan(CampaignPlan plan, MotionLibrary motions)
{
    private const int MostRuns = 1_000_000;
    private const int MostTasks = 50_000;
    private const int LargestBatch = 50;

    // Work is counted in samples times sublayers. A batch should take about a second, and no run more than some minutes.
    private const double WorkOfABatch = 1.6e7;
    private const double MostWorkOfAllIterations = 5e10;
    private const int SamplesLikeAVibration = 4096;

    private readonly SiteResponseSection section = plan.Manifest.SiteResponse;
    private readonly SiteResponseSettings settings = plan.Manifest.SiteResponse.ToSettings();
    private readonly List<(ResponseCase Case, int Motions, List<PlannedTask<RunOutput>> Tasks)> cases = [];
    private readonly Dictionary<(string Site, string Scenario), PlannedTask<SummaryOutput>?> summaries = [];
    private long runCount;
    private int taskCount;

    /// <summary>True also where it then failed, in which case nothing may stand in for it.</summary>
    public bool WasAskedFor(string site, string scenario) => summaries.ContainsKey((site, scenario));

    public SummaryOutput? Result(string site, string scenario) =>
        summaries.GetValueOrDefault((site, scenario)) is { Failed: false } task ? task.Output : null;

    public IEnumerable<PlannedTask> SummariesOf(string site) =>
        plan.Manifest.Scenarios.Select(scenario => summaries.GetValueOrDefault((site, scenario.Id))).OfType<PlannedTask>();

    public void AddRuns(ProfiledSite site, double? vs30MS)
    {
        if (!section.Enabled || site.Profile is not { Layers.Count: > 0 } profile)
            return;
        var (id, realisations) = (site.Entry.Id, AllRealisations(vs30MS!.Value));
        foreach (var scenario in plan.Manifest.Scenarios)
        {
            if (InputsOf(scenario) is not [_, ..] inputs)
                continue;
            summaries[(id, scenario.Id)] = null;
            if (Refusal(profile, inputs) is { } refusal)
            {
                plan.Report(id, scenario.Id, refusal);
                continue;
            }
            var responseCase = new ResponseCase(id, scenario.Id, profile, settings);
            var runs = inputs.SelectMany(motion => Batches(responseCase, motion, realisations));
            cases.Add((responseCase, inputs.Count, [.. runs.Select(run => Add(run, site.Sources))]));
            if (realisations is not null)
                plan.Add(SiteResponseTasks.Randomisation, id, null, new RandomisationInput(id, profile, realisations), site.Sources);
        }
    }

    public void AddSummaries()
    {
        foreach (var (responseCase, count, tasks) in cases)
        {
            var (site, scenario) = (responseCase.Site, responseCase.Scenario);
            if (tasks.Exists(task => task.Failed))
            {
                plan.Report(site, scenario, Finding.Error("upstream_failed",
                    $"The site response has no summary, because one of its runs failed. See `task_failed`, and run the campaign again."));
            }
            else if (tasks.TrueForAll(task => task.Output.Scatter is not null))
            {
                var input = new SummaryInput(responseCase, section.Rvt is null ? count : null,
                    [.. tasks.Select(task => task.Output.Scatter!)]);
                summaries[(site, scenario)] = plan.Add(SiteResponseTasks.Summarise, site, scenario, input);
            }
        }
    }

    private List<InputMotion> InputsOf(Scenario scenario)
    {
        if (scenario.RockPgaG is not { } rockPgaG)
            return [];
        if (section.Rvt is not { } rvt)
            return motions.Suite(rockPgaG).ConvertAll(member => new InputMotion(member.Id, member.Record, Vibration: null));
        var target = rvt.Target(rockPgaG, plan.Manifest.CodeSpectra.Ec8.TypeFor(scenario.Magnitude));
        return [new InputMotion(InputMotion.VibrationId, Record: null, new VibrationSource(target, rvt.DurationS))];
    }

    private Realisations? AllRealisations(double vs30MS)
    {
        if (section.Randomise is not { } randomise)
            return null;
        var model = Toro1995.ForClass(vs30MS);
        return new Realisations(model with { LnStd = randomise.LnStd ?? model.LnStd }, randomise.Seed, First: 1, randomise.Realisations);
    }

    /// <summary>The batches depend on the input alone, so their sums are joined in the same order whoever computes them.</summary>
    private IEnumerable<RunInput> Batches(ResponseCase responseCase, InputMotion motion, Realisations? all)
    {
        if (all is null)
            return [new RunInput(responseCase, motion, Realisations: null)];
        var size = (int)Math.Clamp(WorkOfABatch / WorkOfAPass(responseCase.Profile, motion), 1, LargestBatch);
        return Enumerable.Range(all.First, all.Count).Chunk(size)
            .Select(numbers => new RunInput(responseCase, motion, all with { First = numbers[0], Count = numbers.Length }));
    }

    private PlannedTask<RunOutput> Add(RunInput run, IEnumerable<PlannedTask> sources)
    {
        runCount += run.Realisations?.Count ?? 1;
        if (runCount > MostRuns || ++taskCount > MostTasks)
        {
            throw new ManifestException([plan.Document.FaultAt(plan.Manifest, nameof(Manifest.SiteResponse),
                $"sites × scenarios × motions × realisations come to more than {MostRuns} runs or {MostTasks} batches. "
                    + "Ask for fewer, or split the campaign.")]);
        }
        return plan.Add(SiteResponseTasks.Run, run.Case.Site, run.Case.Scenario, run, sources);
    }

    private Finding? Refusal(SoilProfile profile, List<InputMotion> inputs)
    {
        var sublayers = SoilColumn.CountSublayers(profile, settings.MaxFrequencyHz);
        if (sublayers > SoilColumn.MaxSublayers)
        {
            return Finding.Error(SiteResponseTasks.FailedCode,
                $"The profile needs {sublayers} sublayers, but {SoilColumn.MaxSublayers} is the limit.",
                $"Lower `max_frequency_hz`, or give layers their `sublayers`.");
        }
        var passes = settings.Method == ResponseMethod.Linear ? 1 : settings.MaxIterations;
        return inputs.Find(motion => passes * WorkOfAPass(profile, motion) > MostWorkOfAllIterations) is { } longest
            ? Finding.Error(SiteResponseTasks.FailedCode,
                $"{passes} iterations of {sublayers} sublayers under {longest.Id} would take too long.",
                $"Lower `max_iterations` or `max_frequency_hz`, or shorten the record.")
            : null;
    }

    private double WorkOfAPass(SoilProfile profile, InputMotion motion) => SoilColumn.CountSublayers(profile, settings.MaxFrequencyHz)
        * (motion.Record is { } scaled ? FourierSpectrum.PaddedLength(scaled.Record.Points()) : SamplesLikeAVibration);
}
