using GeoPipeline.Formats.Recognition;

namespace GeoPipeline.Formats.Motions;

internal abstract class MotionProbe : IFormatProbe
{
    public const string Kind = "motion";

    public abstract ProbeOrder Order { get; }

    public FileIdentity? Identify(ReadOnlyMemory<byte> content) =>
        FormatOf(MotionText.Opening(content)) is { } format ? new FileIdentity(Kind, format) : null;

    protected abstract string? FormatOf(IReadOnlyList<string> opening);
}

internal sealed class SignedMotionProbe : MotionProbe
{
    public override ProbeOrder Order => ProbeOrder.MotionSignature;

    protected override string? FormatOf(IReadOnlyList<string> opening) => AccelerogramReader.SignedFormatOf(opening);
}

internal sealed class DeepsoilProbe : MotionProbe
{
    public override ProbeOrder Order => ProbeOrder.MotionTrial;

    protected override string? FormatOf(IReadOnlyList<string> opening) => DeepsoilReader.Recognises(opening) ? DeepsoilReader.Format : null;
}

internal sealed class TextMotionProbe : MotionProbe
{
    public override ProbeOrder Order => ProbeOrder.MotionText;

    protected override string? FormatOf(IReadOnlyList<string> opening) =>
        TextMotionLayout.HasHeader(opening) ? TextMotionReader.Format : null;
}
