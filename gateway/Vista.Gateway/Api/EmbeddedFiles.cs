using System.Reflection;
using Microsoft.AspNetCore.StaticFiles;

namespace Vista.Gateway.Api;

/// <summary>Serves the inspector and the OpenAPI description from the assembly. A resource's name is its path.</summary>
internal static class EmbeddedFiles
{
    private static readonly Assembly Assembly = typeof(EmbeddedFiles).Assembly;
    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    // A build on Windows names a resource in a subfolder with backslashes.
    private static readonly Dictionary<string, string> NamesByPath =
        Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'), StringComparer.OrdinalIgnoreCase);

    public static async Task ServeAsync(HttpContext context)
    {
        var path = context.Request.Path.Value!;
        if (path.Equals(GatewayEndpoints.Prefix, StringComparison.OrdinalIgnoreCase))
        {
            // Relative, so that it holds behind a proxy that adds a prefix.
            context.Response.Redirect("vista/");
            return;
        }

        if (!(HttpMethods.IsGet(context.Request.Method) || HttpMethods.IsHead(context.Request.Method))
            || !NamesByPath.TryGetValue(path.EndsWith('/') ? path + "index.html" : path, out var name)
            || !ContentTypes.TryGetContentType(name, out var contentType))
        {
            throw ApiError.NotFound("Vista has nothing at this path. Its routes are described at /vista/api/openapi.json.");
        }

        await using var file = Assembly.GetManifestResourceStream(name)!;
        context.Response.ContentType = $"{contentType}; charset=utf-8";
        context.Response.ContentLength = file.Length;
        await file.CopyToAsync(context.Response.Body, context.RequestAborted);
    }
}
