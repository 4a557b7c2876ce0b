using System.Text.Json;
using System.Text.RegularExpressions;

namespace Vista.Gateway.Json;

/// <summary>Reads JSON strings that System.Text.Json refuses.</summary>
internal static class JsonText
{
    /// <summary>
    /// Gives a string's value even if it has half a surrogate pair, as text that was cut to length in JavaScript often does.
    /// </summary>
    public static string GetText(this JsonElement text)
    {
        try
        {
            return text.GetString()!;
        }
        catch (InvalidOperationException) when (text.ValueKind == JsonValueKind.String)
        {
            return Unescape(text.GetRawText());
        }
    }

    // Each of JSON's escapes means the same in a regular expression.
    private static string Unescape(string quoted) => Regex.Unescape(quoted[1..^1]);
}
