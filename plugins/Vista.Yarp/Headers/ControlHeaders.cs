using Microsoft.AspNetCore.Http;

namespace Vista.Yarp.Headers;

/// <summary>What a caller asked of Vista for one request.</summary>
/// <param name="Strip">The level that replaces the route's.</param>
/// <param name="Compress">The same for compression.</param>
/// <param name="Gap">The mode that replaces the route's.</param>
/// <param name="IsBypassed">Whether the call is to be forwarded unread.</param>
/// <param name="Error">Why the headers are refused, or null. It never repeats what the caller sent.</param>
internal readonly record struct ControlHeaders(StripLevel? Strip, CompressLevel? Compress, GapMode? Gap, bool IsBypassed, string? Error)
{
    public static ControlHeaders Read(IHeaderDictionary headers, bool areAllowed)
    {
        string? error = null;
        var strip = Choose<StripLevel>(headers, VistaHeaders.Strip, ref error);
        var compress = ReadCompress(headers, ref error);
        var gap = Choose<GapMode>(headers, VistaHeaders.Gap, ref error);
        var isBypassed = headers.TryGetValue(VistaHeaders.Bypass, out var bypass);
        if (isBypassed && !string.Equals(bypass, "true", StringComparison.OrdinalIgnoreCase))
        {
            error = $"The header {VistaHeaders.Bypass} must be: true.";
        }

        if (!areAllowed && (strip is not null || gap is not null || isBypassed || error is not null))
        {
            error = $"This route does not allow the headers {VistaHeaders.Strip}, {VistaHeaders.Gap} and {VistaHeaders.Bypass}.";
        }

        if (!areAllowed && headers.ContainsKey(VistaHeaders.Compress))
        {
            error = $"This route does not allow the header {VistaHeaders.Compress}.";
        }

        return new(strip, compress, gap, isBypassed, error);
    }

    public static bool AsksToEdit(IHeaderDictionary headers)
    {
        string? error = null;
        return Choose<StripLevel>(headers, VistaHeaders.Strip, ref error) is not (null or StripLevel.Off)
            || ReadCompress(headers, ref error).GetValueOrDefault() != CompressLevel.Off;
    }

    private static CompressLevel? ReadCompress(IHeaderDictionary headers, ref string? error)
    {
        if (!headers.TryGetValue(VistaHeaders.Compress, out var value))
        {
            return null;
        }

        error = CompressLevel.TryParse(value, out var level)
            ? error
            : $"The header {VistaHeaders.Compress} must be {CompressLevel.Choices}.";
        return level;
    }

    // Enum.TryParse would also take numbers and lists.
    private static T? Choose<T>(IHeaderDictionary headers, string name, ref string? error)
        where T : struct, Enum
    {
        if (!headers.TryGetValue(name, out var value))
        {
            return null;
        }

        foreach (var choice in Enum.GetValues<T>())
        {
            if (string.Equals(value, Enum.GetName(choice), StringComparison.OrdinalIgnoreCase))
            {
                return choice;
            }
        }

        error = $"The header {name} must be one of: {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}.";
        return null;
    }
}
