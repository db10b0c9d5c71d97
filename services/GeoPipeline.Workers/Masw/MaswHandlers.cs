using GeoPipeline.Contracts.Masw;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats;
using GeoPipeline.Formats.Masw;
using GeoPipeline.Formats.Recognition;

namespace GeoPipeline.Workers.Masw;

/// <summary>Checks a curve, or takes a shot record as far as its image.</summary>
internal sealed class MaswReadHandler() : TaskHandler<MaswReadInput, MaswReadOutput>(MaswTasks.Read)
{
    protected override MaswReadOutput Run(MaswReadInput input, TaskContext context)
    {
        var content = context.Read(input.File);
        FileIdentity? identity = null;
        try
        {
            identity = MaswFiles.IdentifyNamed(content);
            if (identity.Kind == MaswFiles.RecordKind)
                return Record(
                    identity, ShotAnalysis.Of(MaswFiles.ReadRecord(content), input.Geometry, input.Limits, context.Cancellation), context);
            MaswFiles.ReadCurve(content);
            return new MaswReadOutput(identity.Kind, identity.Format, []);
        }
        catch (FileRejectedException rejection)
        {
            return new MaswReadOutput(identity?.Kind, identity?.Format, [rejection.Finding]) { IsRejected = true };
        }
    }

    private static MaswReadOutput Record(FileIdentity identity, ShotAnalysis analysis, TaskContext context) =>
        new(identity.Kind, identity.Format, analysis.Findings)
        {
            IsRejected = analysis.Summary is null,
            Summary = analysis.Summary,
            Receivers = analysis.Receivers,
            Shot = analysis.Image is not { } shot ? null : new StoredShot(
                context.StoreJson(new ShotPlaces(shot.Source, shot.Receivers)), context.Store(DispersionImageCodec.Encode(shot.Image))),
        };
}

internal sealed class MaswPickHandler() : TaskHandler<MaswPickInput, MaswPickOutput>(MaswTasks.Pick)
{
    protected override MaswPickOutput Run(MaswPickInput input, TaskContext context)
    {
        var picks = input.Shots.Count == 0 ? null : CurvePicker.Pick([.. input.Shots.Select(shot => Load(shot, context))]);
        if (picks is not null)
            context.Attach(MaswTasks.JointImage, DispersionImageCodec.Encode(picks.JointImage));
        var curve = MeasuredCurve.Of(picks, input.CurveFile is null ? [] : MaswFiles.ReadCurve(context.Read(input.CurveFile)));
        return new MaswPickOutput(context.StoreJson(curve), curve.Points.Count == 0 ? null : CurveExtent.Of(curve.Points));
    }

    private static ShotImage Load(StoredShot shot, TaskContext context)
    {
        var places = context.ReadJson<ShotPlaces>(shot.Places);
        return new ShotImage(places.Source, places.Receivers, DispersionImageCodec.Decode(context.Read(shot.Image)));
    }
}

internal sealed class MaswSampleHandler() : TaskHandler<MaswSampleInput, MaswSampleOutput>(MaswTasks.Sample)
{
    protected override MaswSampleOutput Run(MaswSampleInput input, TaskContext context)
    {
        var curve = context.ReadJson<MeasuredCurve>(input.Curve);
        var ensemble = Ensemble.Draw(curve.Points, input.Layers, input.Reversals, input.WaterDepthM, input.Seed, context.Cancellation);
        return new MaswSampleOutput(context.StoreJson(ensemble), ensemble.LeastMisfit);
    }
}

/// <summary>Pools a line's ensembles, and writes all its tables but the records'.</summary>
internal sealed class MaswProfileHandler() : TaskHandler<MaswProfileInput, MaswProfileOutput>(MaswTasks.Profile)
{
    protected override MaswProfileOutput Run(MaswProfileInput input, TaskContext context)
    {
        var curve = input.Curve is null ? MeasuredCurve.None : context.ReadJson<MeasuredCurve>(input.Curve);
        var inverted = input.Inversion is not { } inversion ? null : InvertedProfile.Of(
            curve.Points, [.. inversion.Ensembles.Select(context.ReadJson<Ensemble>)], inversion.UnitWeightKnM3, context.Cancellation);
        var assessment = LineAssessment.Of(curve, inverted, input.Model, input.FrequenciesHz);
        var summary = new MaswSummaryRow(input.Line, curve, assessment, inverted, input.Model, input.Inversion?.Seed);

        context.Write(MaswTables.Dispersion, assessment.Rows.Select(row => (input.Line, row)));
        context.Write(MaswTables.Profile, LayerRows(input.Line, summary.Profile ?? []));
        context.Write(MaswTables.Band, (inverted?.Band ?? []).Select(band => (input.Line, band)));
        if (curve.Points.Count > 0 || input.Model is not null)
            context.Write(MaswTables.Summary, summary);
        context.Report(input.Line, scenario: null, assessment.Findings);
        return new MaswProfileOutput(summary.Profile, assessment.Vs30Extrapolated);
    }

    private static IEnumerable<MaswLayerRow> LayerRows(string line, IReadOnlyList<ElasticLayer> layers) =>
        layers.Select((layer, i) => new MaswLayerRow(line, i + 1, layers.Take(i).Sum(above => above.ThicknessM ?? 0), layer));
}
