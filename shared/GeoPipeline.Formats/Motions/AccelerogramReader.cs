using GeoPipeline.Engineering.Motions;

namespace GeoPipeline.Formats.Motions;

/// <summary>A record, and what its file says about it.</summary>
/// <param name="Format"><c>peer_at2</c>, <c>esm</c>, <c>smc</c>, <c>shake</c>, <c>deepsoil</c> or <c>text</c>.</param>
/// <param name="Record">The samples as they are, with no filter and no baseline correction.</param>
/// <param name="IsVertical">Whether the file marks the component as vertical.</param>
public sealed record AccelerogramFile(string Format, Accelerogram Record, bool IsVertical);

/// <summary>Reads strong-motion records: PEER, ESM and ITACA, USGS SMC, SHAKE, DEEPSOIL and plain text.</summary>
public static class AccelerogramReader
{
    /// <summary>Reads a file in whichever format its content shows; what fits no other is read as plain text.</summary>
    /// <param name="content">The file's bytes.</param>
    /// <param name="units">For plain text: <c>g</c>, <c>m/s2</c>, <c>cm/s2</c> or <c>gal</c>, in place of the header's unit.</param>
    /// <param name="timeStepS">For plain text without a column of times.</param>
    /// <exception cref="FileRejectedException">The file is cut short or damaged, or does not say what it holds.</exception>
    public static AccelerogramFile Read(ReadOnlyMemory<byte> content, string? units = null, double? timeStepS = null)
    {
        var text = MotionText.Of(content.Span);
        return FormatOf(text.Lines) switch
        {
            PeerReader.Format => PeerReader.Read(text),
            EsmReader.Format => EsmReader.Read(text),
            SmcReader.Format => SmcReader.Read(text),
            ShakeReader.Format => ShakeReader.Read(text),
            DeepsoilReader.Format => DeepsoilReader.Read(text),
            _ => TextMotionReader.Read(text, units, timeStepS),
        };
    }

    /// <summary>The format that a file known to be a record will be read as.</summary>
    internal static string FormatOf(IReadOnlyList<string> lines) =>
        SignedFormatOf(lines) ?? (DeepsoilReader.Recognises(lines) ? DeepsoilReader.Format : TextMotionReader.Format);

    internal static string? SignedFormatOf(IReadOnlyList<string> lines) =>
        PeerReader.Recognises(lines) ? PeerReader.Format
        : EsmReader.Recognises(lines) ? EsmReader.Format
        : SmcReader.Recognises(lines) ? SmcReader.Format
        : ShakeReader.Recognises(lines) ? ShakeReader.Format
        : null;
}
