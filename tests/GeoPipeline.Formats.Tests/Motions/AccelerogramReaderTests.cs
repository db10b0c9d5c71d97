using System.Text;
using CsCheck;
using GeoPipeline.Formats.Motions;
using GeoPipeline.Tests;
using static GeoPipeline.Formats.Tests.Motions.MadeMotionFiles;

namespace GeoPipeline.Formats.Tests.Motions;

public class AccelerogramReaderTests
{
    public static TheoryData<string> Names => [.. ByName.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Every_format_is_recognised_and_read_however_it_was_saved(string name)
    {
        byte[][] savings =
        [
            Encoding.UTF8.GetBytes(ByName[name]),
            Encoding.UTF8.GetBytes(ByName[name].TrimEnd()),
            Encoding.UTF8.GetBytes("\uFEFF" + ByName[name].Replace("\n", " \r\n") + "\r\n"),
            Encoding.Unicode.GetBytes("\uFEFF" + ByName[name].Replace('\n', '\r')),
        ];
        Assert.All(savings, bytes =>
        {
            var file = AccelerogramReader.Read(bytes);
            AssertIsTheSignal(file);
            Assert.Equal((name.Split(' ')[0], name.Split(' ')[0], false), (Recognise(bytes), file.Format, file.IsVertical));
        });
    }

    [Theory]
    [InlineData("Time [s];Acceleration [cm/s^2]", "{0:0.00};{1:0.0000}", 980.665, true)]
    [InlineData("Time (s) Acc (m/s²)", "{0:0.00} {1:0.000000}", 9.80665, true)]
    [InlineData("\"time\",\"acc [gal]\"", "\"{0:0.00}\",\"{1:0.0000}\"", 980.665, true)]
    [InlineData("Acceleration time history\n\ntime\tacc\n(s)\t(g)", "{0:0.00}\t{1:0.000000}", 1, false)]
    [InlineData("# time in s  acceleration in g", "  {0:0.00}   {1:0.000000}", 1, false)]
    [InlineData("acc_cm_s2,vel_cm_s,time_s", "{1:0.0000},7,{0:0.00},", 980.665, false)]
    [InlineData(",time_s,acc_m_s2", "5,{0:0.00},{1:0.000000}", 9.80665, false)]
    public void Text_takes_columns_and_unit_from_its_header(string header, string row, double perG, bool decimalCommas) =>
        AssertIsTheSignal(Read(header + "\n" + Rows(row, perG).Replace('.', decimalCommas ? ',' : '.')));

    [Fact]
    public void Stated_units_beat_the_header_and_a_single_column_needs_a_step()
    {
        var column = Encoding.UTF8.GetBytes("acc_g\n" + Rows("{1:0.0000}", 980.665));
        AssertIsTheSignal(AccelerogramReader.Read(column, "gal", 0.01));
        Assert.Contains("dt_s", Assert.Throws<FileRejectedException>(() => AccelerogramReader.Read(column)).Message);
    }

    [Theory]
    [InlineData("acceleration")]
    [InlineData("acc (mg)")]
    [InlineData("acc [0.01 g]")]
    [InlineData("acc % g")]
    [InlineData("acc_mm_s2")]
    public void A_unit_is_never_guessed(string heading) =>
        AssertRejected("motion_units_unknown", $"time,{heading}\n" + Rows("{0:0.00},{1}"));

    [Theory]
    [InlineData("peer_at2", "ACCELERATION", "VELOCITY", "motion_not_acceleration")]
    [InlineData("peer_at2", "OF G", "OF FT/S/S", "motion_units_unknown")]
    [InlineData("peer_at2", "=   43", "=   44", "motion_truncated")]
    [InlineData("peer_at2", "=   43", "=   900000", "motion_too_long")]
    [InlineData("peer_at2", "1.6829400E-01", "*************", "motion_bad_value")]
    [InlineData("peer_at2", "1.6829400E-01", "1.6829400-101", "motion_bad_value")]
    [InlineData("esm", "ACCELERATION", "ACCELERATION RESPONSE SPECTRUM", "motion_not_acceleration")]
    [InlineData("smc", "2 CORRECTED ACCELEROGRAM", "3 VELOCITY", "motion_not_acceleration")]
    [InlineData("smc", "0.1000000E+03", "0.1700000E+39", "motion_uneven_step")]
    [InlineData("deepsoil", "43 0.01", "50 0.01", "motion_truncated")]
    [InlineData("text", "0.20,", "0.204,", "motion_uneven_step")]
    [InlineData("text", "0.00,0.168294", "0.00,n/a", "motion_bad_value")]
    [InlineData("text", "0.00,0.168294", "#VALUE!,0.168294", "motion_bad_value")]
    public void A_faulty_file_is_refused_with_its_cause(string name, string sound, string faulty, string code) =>
        AssertRejected(code, ByName[name].Replace(sound, faulty));

    [Fact]
    public void Zeros_are_no_record() => AssertRejected("motion_empty", "time_s,acc_g\n" + Rows("{0:0.00},0"));

    [Fact]
    public void Three_components_in_one_file_are_refused() =>
        AssertRejected("motion_bad_value", "time_s,acc_x_g,acc_y_g,acc_z_g\n" + Rows("{0:0.00},{1},{1},{1}"));

    [Fact]
    public void Values_beyond_the_declared_count_are_dropped() => AssertIsTheSignal(Read(ByName["peer_at2"] + "9.0 END\n"));

    [Fact]
    public void Vertical_components_are_marked() => Assert.All(
        [Peer("Made, Nowhere, UP (CDMG)", "43 0.01 NPTS, DT"), Esm("HNZ"), Smc(0, false), Smc(180, false)],
        text => Assert.True(Read(text).IsVertical));

    [Theory, MemberData(nameof(Names))]
    public void A_file_cut_anywhere_is_refused_or_gives_only_true_values(string name)
    {
        var whole = Read(ByName[name]).Record.AccelerationG;
        for (var length = 0; length < ByName[name].Length; length++)
        {
            if (TryRead(Encoding.UTF8.GetBytes(ByName[name][..length]))?.Record.AccelerationG is { } values)
                Assert.Equal(name == "text" ? whole[..values.Length] : whole, values);
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void A_corrupt_file_is_refused_or_gives_a_usable_record(string name)
    {
        var damage = Gen.OneOf(Gen.Byte, Gen.Char["09-.,E \n"].Select(letter => (byte)letter));
        foreach (var edits in Gen.Select(Gen.Int[0, ByName[name].Length - 1], damage).Array[1, 4].Examples(1000))
        {
            var bytes = Encoding.UTF8.GetBytes(ByName[name]);
            foreach (var (at, value) in edits)
                bytes[at] = value;
            Assert.True(TryRead(bytes)?.Record is null or { PgaG: > 0 and < 1e13, TimeStepS: > 0, AccelerationG.Length: > 1 });
        }
    }

    private static AccelerogramFile Read(string text) => AccelerogramReader.Read(Encoding.UTF8.GetBytes(text));

    private static AccelerogramFile? TryRead(byte[] bytes)
    {
        try
        {
            _ = Recognise(bytes);
            return AccelerogramReader.Read(bytes);
        }
        catch (FileRejectedException)
        {
            return null;
        }
    }

    private static string? Recognise(byte[] bytes) =>
        (new SignedMotionProbe().Identify(bytes) ?? new DeepsoilProbe().Identify(bytes) ?? new TextMotionProbe().Identify(bytes))?.Format;

    private static void AssertRejected(string code, string text) =>
        Assert.Equal(code, Assert.Throws<FileRejectedException>(() => Read(text)).Code);

    private static void AssertIsTheSignal(AccelerogramFile file)
    {
        Assert.Equal(0.01, file.Record.TimeStepS);
        Assert.Equal(AccelerationG, file.Record.AccelerationG, (a, b) => Math.Abs(a - b) < 1e-5);
    }
}
