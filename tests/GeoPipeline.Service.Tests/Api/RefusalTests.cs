using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text;
using GeoPipeline.Contracts.Tasks;
using static System.Net.HttpStatusCode;
using static GeoPipeline.Service.Tests.Api.EmbeddedService;

namespace GeoPipeline.Service.Tests.Api;

/// <summary>After each of these the store is as it was, and there is no campaign.</summary>
public sealed class RefusalTests(EmbeddedService service) : IClassFixture<EmbeddedService>, IAsyncDisposable
{
    private static readonly string SomeHash = Artifact.HashOf("abc"u8);

    private readonly List<string> objectsBefore = service.Data.Objects;

    private HttpClient Http => service.Server.Http;

    public async ValueTask DisposeAsync()
    {
        Assert.Equal(objectsBefore, service.Data.Objects);
        Assert.Empty((await service.Server.Get("campaigns"))["items"]!.AsArray());
    }

    [Fact]
    public async Task A_file_with_the_wrong_hash() =>
        Assert.Contains(
            SomeHash,
            await Refused(Http.PutAsync($"files/{SomeHash}", new StringContent("abd")), UnprocessableEntity, "hash_mismatch"));

    [Fact]
    public async Task An_upload_that_breaks_off()
    {
        await Raw($"PUT /api/v1/files/{SomeHash}", declaredLength: 100, "abc", breakOff: true);
        Assert.Equal(NotFound, (await Http.SendAsync(new(HttpMethod.Head, $"files/{SomeHash}"))).StatusCode);
    }

    [Fact]
    public async Task A_file_over_the_limit_is_refused_before_it_is_sent()
    {
        var answer = await Raw($"PUT /api/v1/files/{SomeHash}", declaredLength: 513L << 20, "", breakOff: false);
        Assert.StartsWith("HTTP/1.1 413", answer);
        Assert.Contains("GEOPIPELINE_MAX_FILE_MB", answer);
    }

    [Fact]
    public async Task A_zip_that_is_cut_short() =>
        Assert.Contains("not a whole zip", await Refused(Post(Zip(("a.csv", Soundings.Csv(1)))[..^30]), UnprocessableEntity, "malformed"));

    [Fact]
    public async Task A_zip_with_a_flipped_bit()
    {
        var zip = Zip(CompressionLevel.NoCompression, ("a.csv", "depth_m,qc_mpa\n1,7777\n"));
        zip[zip.AsSpan().IndexOf("7777"u8)] ^= 1;
        Assert.Contains("a.csv", await Refused(Post(zip), UnprocessableEntity, "malformed"));
    }

    [Theory]
    [InlineData("../outside.csv")]
    [InlineData("a\\..\\..\\outside.csv")]
    [InlineData("/outside.csv")]
    public async Task A_zip_whose_member_leaves_the_campaign(string path) =>
        Assert.Contains("outside.csv", await Refused(Post(Zip((path, "x"))), UnprocessableEntity, "unsafe_archive"));

    [Fact]
    public async Task A_zip_bomb() =>
        Assert.Contains("zip bomb", await Refused(Post(Zip(("zeros.csv", new string('0', 80 << 20)))), RequestEntityTooLarge, "too_large"));

    [Fact]
    public async Task A_manifest_that_names_a_path_outside_the_campaign() => Assert.Contains(
        "line 1: liquefaction.case_files[0]: `../cases.csv` is outside",
        await Refused(Post(Zip(("campaign.yaml", "liquefaction: { case_files: [../cases.csv] }"))),
            UnprocessableEntity, "faulty_manifest"));

    [Fact]
    public async Task A_manifest_over_the_limit() => Assert.Contains("MAX_MANIFEST_KB",
        await Refused(Post(Zip(("campaign.yaml", "#" + new string(' ', 1 << 20)))), RequestEntityTooLarge, "too_large"));

    [Theory]
    [InlineData("campaign.yaml", "missing_files")]
    [InlineData("../campaign.yaml", "unsafe_path")]
    public async Task A_list_of_files_that_cannot_be_a_campaign(string path, string code) =>
        Assert.Contains(path, await Refused(
            Http.PostAsJsonAsync("campaigns", new { files = new[] { new { path, sha256 = SomeHash } } }), UnprocessableEntity, code));

    [Fact]
    public Task A_list_is_known_as_one_under_curls_default_content_type()
    {
        var list = $$"""{"files": [{"path": "campaign.yaml", "sha256": "{{SomeHash}}"}]}""";
        var body = new StringContent(list, Encoding.UTF8, "application/x-www-form-urlencoded");
        return Refused(Http.PostAsync("campaigns", body), UnprocessableEntity, "missing_files");
    }

    [Fact]
    public async Task A_zip_inside_a_form_or_no_body_at_all()
    {
        using var form = new MultipartFormDataContent { { new ByteArrayContent(Zip()), "file", "campaign.zip" } };

        Assert.Contains("--data-binary", await Refused(Http.PostAsync("campaigns", form), BadRequest, "bad_request"));
        Assert.Contains("empty", await Refused(Http.PostAsync("campaigns", null), BadRequest, "bad_request"));
    }

    [Theory]
    [InlineData("{")]
    [InlineData("{}")]
    [InlineData("""{"files": [null]}""")]
    [InlineData("""{"files": [{"path": "a"}]}""")]
    public Task A_body_that_is_not_a_list_of_files(string body) =>
        Refused(Http.PostAsync("campaigns", new StringContent(body, Encoding.UTF8, "application/json")), BadRequest, "bad_request");

    [Theory]
    [InlineData("Host", "other.example")]
    [InlineData("Origin", "http://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public Task Without_keys_a_request_that_a_web_page_could_have_made(string header, string value) => Refused(
        Http.SendAsync(new(HttpMethod.Post, "campaigns") { Headers = { { header, value } }, Content = new ByteArrayContent(Zip()) }),
        Forbidden, "foreign_origin");

    [Theory]
    [InlineData("campaigns/none", NotFound, "not_found")]
    [InlineData("nothing", NotFound, "not_found")]
    [InlineData("campaigns?limit=0", BadRequest, "bad_request")]
    [InlineData("campaigns?limit=many", BadRequest, "bad_request")]
    [InlineData("events?after=yesterday", BadRequest, "bad_request")]
    public Task A_faulty_address(string route, HttpStatusCode status, string code) => Refused(Http.GetAsync(route), status, code);

    private Task<HttpResponseMessage> Post(byte[] zip) => Http.PostAsync("campaigns", new ByteArrayContent(zip));

    private static byte[] Zip(params (string Path, string Text)[] members) => Zip(CompressionLevel.Optimal, members);

    private static byte[] Zip(CompressionLevel level, params (string Path, string Text)[] members)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var withManifest = members.Append((Path: "campaign.yaml", Text: Soundings.Manifest));
            foreach (var (path, text) in withManifest.DistinctBy(member => member.Path))
            {
                using var member = zip.CreateEntry(path, level).Open();
                member.Write(Encoding.UTF8.GetBytes(text));
            }
        }
        return bytes.ToArray();
    }

    // HttpClient will not send a body that differs from its declared length.
    private async Task<string> Raw(string request, long declaredLength, string body, bool breakOff)
    {
        using var client = new TcpClient("127.0.0.1", new Uri(service.Server.Url).Port);
        var stream = client.GetStream();
        await stream.WriteAsync(
            Encoding.ASCII.GetBytes($"{request} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: {declaredLength}\r\n\r\n{body}"));
        if (breakOff)
            return "";
        var (reader, answer) = (new StreamReader(stream), new StringBuilder());
        while (await reader.ReadLineAsync() is { } line and not "0")
            answer.AppendLine(line);
        return answer.ToString();
    }
}
