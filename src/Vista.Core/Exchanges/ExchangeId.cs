using System.Security.Cryptography;

namespace Vista.Exchanges;

/// <summary>Makes ids that cannot be guessed.</summary>
internal static class ExchangeId
{
    private const int Bytes = 16;

    // A call to the system's generator costs the same for one id as for sixty-four.
    [ThreadStatic]
    private static ReadOnlyMemory<byte> _unused;

    public static string Next()
    {
        var random = _unused.IsEmpty ? RandomNumberGenerator.GetBytes(64 * Bytes) : _unused;
        _unused = random[Bytes..];
        return Convert.ToHexStringLower(random.Span[..Bytes]);
    }
}
