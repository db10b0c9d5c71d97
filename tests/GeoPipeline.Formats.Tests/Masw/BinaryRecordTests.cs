using CsCheck;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats.Masw;
using GeoPipeline.Tests;

namespace GeoPipeline.Formats.Tests.Masw;

public class BinaryRecordTests
{
    private static readonly ShotFiles Little = new(bigEndian: false), Big = new(bigEndian: true);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Seg2_reads_every_sample_format_in_both_byte_orders(bool bigEndian)
    {
        var w = new ShotFiles(bigEndian);
        // Exponents 0, 1, 2 and 15 from the low bits up; 0xFFFD is −2 in one's complement.
        byte[] packed = [.. w.Word(0xF210), .. w.Word(1), .. w.Word(0xFFFD), .. w.Word(3), .. w.Word(1)];
        (byte Code, byte[] Data)[] formats =
        [
            (1, [.. w.Word(1), .. w.Word(-4), .. w.Word(12)]), (2, [.. w.Long(1), .. w.Long(-4), .. w.Long(12)]),
            (3, packed), (4, w.Floats(1, -4, 12)), (5, w.Doubles(1, -4, 12)),
        ];
        Assert.All(formats, format =>
            Assert.Equal([1, -4, 12], MaswFiles.ReadRecord(w.Seg2(format.Code, 3, format.Data)).Traces[2].Samples.ToArray()));
        Assert.Equal(32768, MaswFiles.ReadRecord(w.Seg2(3, 4, packed)).Traces[0].Samples.Span[3]);
    }

    [Theory]
    [InlineData("FEET", 0.3048)]
    [InlineData("INCHES", 0.0254)]
    [InlineData("CENTIMETERS", 0.01)]
    [InlineData("NONE", 1)]
    public void Seg2_headers_give_metres_seconds_and_descaled_samples(string units, double metres)
    {
        var record = MaswFiles.ReadRecord(Little.Seg2(4, 1, Little.Floats(8), units, "DELAY -0.5", "DESCALING_FACTOR 2.5E-001"));
        Assert.Equal((0.00025, new PlanPoint(-10 * metres)), (record.SampleIntervalS!.Value, record.Source!.Value));
        Assert.Equal((new PlanPoint(4 * metres), -0.5, 2),
            (record.Traces[2].Receiver!.Value, record.Traces[2].DelayS, record.Traces[2].Samples.Span[0]));
    }

    [Theory] // 0xC276A000 is −118.625, the usual worked example of IBM's hexadecimal floating point.
    [InlineData(true, -100, 1, 4)]
    [InlineData(false, 10, 1, 4000)]
    [InlineData(true, 0, 2, 400 * 0.3048)]
    public void Segy_reads_IBM_floats_scalars_and_feet(bool bigEndian, int scalar, int units, double lastReceiverM)
    {
        var w = new ShotFiles(bigEndian);
        var file = w.Segy(1, 2, [.. w.Long(0xC276A000), .. w.Long(0x41100000)], scalar, units, textBlocks: 1);
        var record = MaswFiles.ReadRecord(file);
        Assert.Equal("segy", new MaswTrialProbe().Identify(file)!.Format);
        Assert.Equal([-118.625, 1], record.Traces[1].Samples.ToArray());
        Assert.Equal((0.0005, -0.02), (record.SampleIntervalS!.Value, record.Traces[0].DelayS));
        Assert.Equal(lastReceiverM, record.Traces[2].Receiver!.Value.XM, 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Su_finds_its_byte_order_even_when_the_count_reads_the_same_both_ways(bool bigEndian)
    {
        var (w, samples) = (new ShotFiles(bigEndian), Enumerable.Range(0, 0x0101).Select(i => MathF.Sin(i)).ToArray());
        var record = MaswFiles.ReadRecord(w.Su(samples.Length, w.Floats(samples)));
        Assert.Equal(
            (0.0005, samples[7], -1000), (record.SampleIntervalS!.Value, record.Traces[0].Samples.Span[7], record.Source!.Value.XM));
    }

    [Fact]
    public void Several_shots_in_one_file_are_refused()
    {
        var shot = Big.Su(1, Big.Floats(1));
        var moved = shot.ToArray();
        Big.Long(5000).CopyTo(moved, 244 + 72);
        Assert.All([moved, [.. shot, .. shot]], (byte[] file) => Assert.Contains("several shots", Rejection(file).Message));
    }

    [Fact]
    public void Seg2_traces_that_share_their_bytes_are_refused()
    {
        var file = Little.Seg2(4, 1, Little.Floats(1));
        file.AsSpan(32, 4).CopyTo(file.AsSpan(36));
        Assert.Contains("overlap", Rejection(file).Message);
    }

    [Fact]
    public void A_thousand_pointers_to_one_long_descriptor_allocate_little()
    {
        var sound = Little.Seg2(4, 1, Little.Floats(1), "METERS", [.. Enumerable.Range(0, 4000).Select(i => $"KEY{i} 1")]);
        var pointers = Enumerable.Repeat(Little.Long(4032), 1000).SelectMany(pointer => pointer);
        byte[] file = [.. sound[..4], .. Little.Word(4000), .. Little.Word(1000), .. sound[8..32], .. pointers];
        file = [.. file, .. sound[BitConverter.ToInt32(sound, 32)..]];

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("overlap", Rejection(file).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 * file.Length);
    }

    [Theory]
    [InlineData("seg2")]
    [InlineData("segy")]
    [InlineData("su")]
    public void A_file_cut_anywhere_but_between_traces_is_refused(string format)
    {
        var file = Sound(format);
        var betweenTraces = format == "seg2" ? [] : new[] { file.Length - 256, file.Length - 512 };
        foreach (var length in Enumerable.Range(0, file.Length).Where(length => length < 800 || length > 3500).Except(betweenTraces))
            Assert.Equal("masw_bad_file", Rejection(file[..length]).Code);
    }

    [Theory]
    [InlineData("seg2")]
    [InlineData("segy")]
    [InlineData("su")]
    public void A_corrupt_file_is_read_or_refused_in_memory_that_its_size_warrants(string format)
    {
        var sound = Sound(format);
        byte[] extremes = [0, 0x7F, 0x80, 0xFF];
        var values = Gen.OneOf(Gen.Byte, Gen.Int[0, 3].Select(i => extremes[i]));
        var damage = Gen.Select(Gen.Int[format == "segy" ? 3200 : 0, sound.Length - 1], values);
        foreach (var changes in damage.Array[1, 8].Examples(3000))
        {
            var file = sound.ToArray();
            foreach (var (offset, value) in changes)
                file[offset] = value;

            var before = GC.GetAllocatedBytesForCurrentThread();
            var failure = Record.Exception(() => ShotAnalysis.Of(MaswFiles.ReadRecord(file), new ShotGeometry(), new ImageLimits()));
            Assert.True(failure is null or FileRejectedException { Code: "masw_bad_file" }, failure?.ToString());
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 500_000);
        }
    }

    private static byte[] Sound(string format) => format switch
    {
        "seg2" => Little.Seg2(4, 4, Little.Floats(1, 2, 3, 4)),
        "segy" => Big.Segy(5, 4, Big.Floats(1, 2, 3, 4)),
        _ => Little.Su(4, Little.Floats(1, 2, 3, 4)),
    };

    private static FileRejectedException Rejection(byte[] file) => Assert.Throws<FileRejectedException>(() => MaswFiles.ReadRecord(file));
}
