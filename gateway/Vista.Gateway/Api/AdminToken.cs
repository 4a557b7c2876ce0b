using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.Extensions.Options;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Api;

/// <summary>Guards stored prompts. Loopback earns no trust: behind a reverse proxy every caller looks local.</summary>
internal sealed class AdminToken(IOptionsMonitor<GatewayOptions> options)
{
    private const string Scheme = "Bearer ";

    private readonly string _made = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>Gets the token that was made at start-up, or null when the settings have their own, which is never printed.</summary>
    public string? Generated => string.IsNullOrEmpty(options.CurrentValue.AdminToken) ? _made : null;

    public bool Admits(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        var expected = options.CurrentValue.AdminToken is { Length: > 0 } configured ? configured : _made;

        // Hashes have one length, so not even the token's length shows in the time taken.
        return header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase)
            && CryptographicOperations.FixedTimeEquals(Hash(header.AsSpan(Scheme.Length).Trim()), Hash(expected));
    }

    public void Require(HttpContext context)
    {
        if (!Admits(context.Request))
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            throw new ApiError(
                StatusCodes.Status401Unauthorized,
                "unauthorized",
                "Send 'Authorization: Bearer' with the admin token: Vista:AdminToken, or the one in the link that serve printed.");
        }
    }

    private static byte[] Hash(ReadOnlySpan<char> token) => SHA256.HashData(MemoryMarshal.AsBytes(token));
}
