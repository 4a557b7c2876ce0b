using System.Buffers;
using Microsoft.AspNetCore.Http;

namespace Vista.Yarp.Requests;

/// <summary>Recognises a request that a signature or a digest would no longer fit if its body changed.</summary>
internal static class Signatures
{
    // These cover SigV4, RFC 9421 and 9530, Content-MD5, and the schemes that clouds have modelled on them.
    private static readonly SearchValues<string> Marks =
        SearchValues.Create(["signature", "digest", "sha256", "sha-256", "md5", "checksum", "hmac"], StringComparison.OrdinalIgnoreCase);

    public static bool CoverBody(HttpRequest request)
    {
        var authorization = request.Headers.Authorization.ToString();
        return (!authorization.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase) && IsMarked(authorization))
            || request.Headers.Keys.Any(IsMarked)
            || (request.QueryString.HasValue && request.Query.Keys.Any(IsMarked));
    }

    private static bool IsMarked(string text) => text.AsSpan().ContainsAny(Marks);
}
