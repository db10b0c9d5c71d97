using System.Security.Cryptography;

namespace GeoPipeline.Reporting.Http;

internal static class ContentPolicy
{
    /// <summary>
    /// Admits a page's one stylesheet and its embedded pictures, and nothing else. The hash is taken from the page, because a stored report
    /// may have been made by an earlier release.
    /// </summary>
    public static string ForStaticPage(ReadOnlySpan<byte> page)
    {
        var (start, end) = (page.IndexOf("<style>"u8) + "<style>"u8.Length, page.IndexOf("</style>"u8));
        var style = end < start ? "'none'" : $"'sha256-{Convert.ToBase64String(SHA256.HashData(page[start..end]))}'";
        return $"default-src 'none'; style-src {style}; img-src data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }
}
