namespace Vista.Gateway.Store;

/// <summary>Shares out the bytes that one exchange may keep.</summary>
/// <param name="limit">The bytes.</param>
/// <param name="keepsText">Whether any word may be kept.</param>
internal sealed class TextBudget(int limit, bool keepsText)
{
    /// <summary>About what a message, a passage or a finding takes beside its text.</summary>
    public const int ItemBytes = 96;

    public bool KeepsText => keepsText;

    public int Used { get; private set; }

    public bool WasExceeded { get; private set; }

    public int Left => limit - Used;

    /// <summary>Gives the start of a text. It ends between words, and never in a number: half a secret would not be masked.</summary>
    public static string Clip(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        // Keys and addresses are ASCII, so a script that is written without spaces can be cut too.
        var end = text.AsSpan(0, length + 1).LastIndexOfAnyExceptInRange('!', '~');
        while (end > 0 && (char.IsLowSurrogate(text[end]) || char.IsAsciiDigit(text[end - 1]) || text[end - 1] == ' '))
        {
            end = text.AsSpan(0, end).LastIndexOfAnyExceptInRange('!', '~');
        }

        return text[..Math.Max(end, 0)];
    }

    /// <summary>Drops the last word or number of a text that was cut anywhere, since that may be half a secret.</summary>
    public static string WithoutCutEnd(string text) =>
        text.AsSpan(0, text.AsSpan().LastIndexOfAny(" \n\",") + 1).TrimEnd(" 0123456789").ToString();

    public bool TrySpend(long bytes)
    {
        if (bytes > Left)
        {
            WasExceeded = true;
            return false;
        }

        Used += (int)bytes;
        return true;
    }

    /// <summary>Gives as much of <paramref name="text"/> as fits in one part in <paramref name="share"/> of what is left.</summary>
    public string Take(string text, int share = 1)
    {
        text = keepsText ? text : "";
        var kept = Clip(text, Left / share / sizeof(char));
        WasExceeded |= kept.Length < text.Length;
        Used += kept.Length * sizeof(char);
        return kept;
    }
}
