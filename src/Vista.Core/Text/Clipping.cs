using System.Diagnostics.CodeAnalysis;

namespace Vista.Text;

/// <summary>Bounds a text that a caller or a provider chose.</summary>
internal static class Clipping
{
    /// <summary>Gives at most <paramref name="length"/> code units from the start, without splitting a surrogate pair.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Clip(this string? text, int length) =>
        text?.Length > length ? text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] : text;
}
