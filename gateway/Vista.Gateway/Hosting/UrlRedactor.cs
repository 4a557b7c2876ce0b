using System.Diagnostics;
using OpenTelemetry;
using Vista.Text;

namespace Vista.Gateway.Hosting;

/// <summary>Takes queries out of HTTP spans. The built-in redaction keeps a query's names, and a variable can switch it off.</summary>
internal sealed class UrlRedactor : BaseProcessor<Activity>
{
    /// <summary>Gives an address without its user, its query, or anything in its path that looks like a key.</summary>
    public static string Redact(Uri uri) =>
        uri.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped) + MaskSegments(uri.AbsolutePath);

    public override void OnEnd(Activity data)
    {
        data.SetTag("url.query", null);
        if (data.GetTagItem("url.path") is string path)
        {
            data.SetTag("url.path", MaskSegments(path));
        }

        if (data.GetTagItem("url.full") is string full)
        {
            data.SetTag("url.full", Uri.TryCreate(full, UriKind.Absolute, out var uri) ? Redact(uri) : null);
        }
    }

    private static string MaskSegments(string path) => string.Join('/', path.Split('/').Select(Secrets.Mask));
}
