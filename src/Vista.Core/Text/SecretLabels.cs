namespace Vista.Text;

/// <summary>Tells a secret by the word before it, as in <c>password: tulip</c> or <c>?key=abc</c>.</summary>
internal static class SecretLabels
{
    private const string Padding = " \t\"'`*";

    // Whatever these are said to be is a secret.
    private static readonly string[] Passwords =
        ["password", "passphrase", "passcode", "passwd", "api key", "api_key", "api-key", "apikey"];

    // These are everyday words too ("the key is patience"), so it takes an equals sign, or a value with a digit.
    private static readonly string[] Everyday = ["key", "token", "secret", "pwd", "pin", "cvv", "bearer", "basic", "signature", "sig"];

    /// <summary>Says whether the text before a run announces a secret.</summary>
    public static bool Introduce(ReadOnlySpan<char> before, bool hasDigit)
    {
        before = before[Math.Max(0, before.Length - 48)..].TrimEnd(Padding);
        var (link, label) = before switch
        {
            [.., '='] => ('=', before.Length - 1),
            [.., ':'] => (':', before.Length - 1),
            [.., ' ', 'i', 's'] => (':', before.Length - 3),
            _ => (' ', before.Length),
        };

        before = before[..label].TrimEnd(Padding);
        return ((hasDigit || link != ' ') && EndsWithAny(before, Passwords))
            || ((hasDigit || link == '=') && EndsWithAny(before, Everyday));
    }

    /// <summary>Says whether a run holds both a label and its value.</summary>
    public static bool AreInside(ReadOnlySpan<char> run)
    {
        for (var i = 1; i < run.Length - 1; i++)
        {
            if (run[i] is '=' or ':' && run[..i].TrimEnd(Padding) is var label
                && (EndsWithAny(label, Passwords) || EndsWithAny(label, Everyday)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool EndsWithAny(ReadOnlySpan<char> text, string[] labels)
    {
        foreach (var label in labels)
        {
            // The label starts a word, or a part of an identifier: access_token and accessToken, but not monkey.
            if (text.EndsWith(label, StringComparison.OrdinalIgnoreCase)
                && (text.Length == label.Length || !char.IsAsciiLetter(text[^(label.Length + 1)])
                    || char.IsAsciiLetterUpper(text[^label.Length])))
            {
                return true;
            }
        }

        return false;
    }
}
