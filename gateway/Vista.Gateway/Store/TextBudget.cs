namespace Vista.Gateway.Store;

/// <summary>Shares out the bytes that one exchange may keep.</summary>
internal struct TextBudget(int limit)
{
    public int Used { get; private set; }

    public bool WasExceeded { get; private set; }

    public readonly int Left => limit - Used;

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
        var kept = Clip(text, Left / share / sizeof(char));
        WasExceeded |= kept.Length < text.Length;
        Used += kept.Length * sizeof(char);
        return kept;
    }
}
