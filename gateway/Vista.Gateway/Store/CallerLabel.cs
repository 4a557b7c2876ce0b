using System.Security.Cryptography;
using System.Text;
using Vista.Text;

namespace Vista.Gateway.Store;

/// <summary>
/// The stored form of a request's user or session. These are often email addresses and long ids, which masking alone would make all
/// alike, so such a value becomes dots and a short digest, and can still be filtered by.
/// </summary>
internal static class CallerLabel
{
    private const int MaxLength = 128;
    private const int DigestBytes = 4;
    private const string Hidden = "•••";

    /// <summary>Gives the label of a value. A label is its own label, so a filter takes either.</summary>
    public static string? Of(string? value) => value switch
    {
        null or "" => null,
        _ when IsDigest(value) || (value.Length <= MaxLength && Secrets.Mask(value) == value) => value,
        _ => Hidden + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(value)), 0, DigestBytes),
    };

    private static bool IsDigest(string value) =>
        value.Length == Hidden.Length + (2 * DigestBytes) && value.StartsWith(Hidden, StringComparison.Ordinal);
}
