using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Vista.Testing;

/// <summary>Makes edits of a test's own choosing, which otherwise only Core can.</summary>
internal static class Edits
{
    public static Exchanges.TextEdit Replacing(
        IReadOnlyList<Exchanges.PromptMessage> messages, int message, int part, string pattern, string inserted)
    {
        var text = messages[message].Parts[part];
        return New(message, part, text, [.. Regex.Matches(text, pattern).Select(match =>
            new Exchanges.TextReplacement(new(match.Index, match.Length), inserted))]);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    public static extern Exchanges.TextEdit New(
        int message, int part, string original, IReadOnlyList<Exchanges.TextReplacement> replacements);
}
