namespace Vista.Text;

/// <summary>Tells a secret by its own characters.</summary>
internal static class SecretShapes
{
    /// <summary>Fewer letters than this, with nothing else among them, are a word.</summary>
    public const int ShortestLetterToken = 16;

    private const int LongNumberDigits = 7;
    private const int ShortestKeyBody = 6;

    // How far the groups of a spaced number, such as a card's, are followed in each direction.
    private const int NumberReach = 24;

    private static readonly string[] KeyPrefixes =
    [
        "sk-", "sk_", "pk-", "pk_", "rk_", "gsk_", "hf_", "r8_", "xai-", "pplx-", "nvapi-", "whsec_", "npm_", "glpat-", "github_pat_",
        "ghp_", "gho_", "ghu_", "ghs_", "ghr_", "xoxb-", "xoxp-", "xoxa-", "xapp-", "AKIA", "ASIA", "AIza", "ya29.", "eyJ",
    ];

    /// <summary>Says whether a run holds an email address, a password in a URL, or a key of a known make.</summary>
    public static bool IsCredential(ReadOnlySpan<char> run) => HasKey(run)
        || (run.IndexOf('@') is >= 0 and var at
            && (run[at..^1].Contains('.') || (at > 0 && run[at..] is [_, var host, ..] && char.IsLetter(host))));

    /// <summary>Says whether a run holds a key of a known make.</summary>
    public static bool HasKey(ReadOnlySpan<char> run)
    {
        foreach (var range in run.SplitAny("=:'/*"))
        {
            var part = run[range];
            foreach (var prefix in KeyPrefixes)
            {
                if (part.Length >= prefix.Length + ShortestKeyBody && part.StartsWith(prefix))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Says whether a run holds letters and digits, or capitals and small letters, mixed as in no word.</summary>
    public static bool IsRandom(ReadOnlySpan<char> run)
    {
        int length = 0, digitChanges = 0, caseChanges = 0;
        for (var i = 0; i < run.Length; i++)
        {
            if (!char.IsAsciiLetterOrDigit(run[i]))
            {
                (length, digitChanges, caseChanges) = (0, 0, 0);
                continue;
            }

            if (++length > 1)
            {
                digitChanges += char.IsAsciiDigit(run[i - 1]) != char.IsAsciiDigit(run[i]) ? 1 : 0;
                caseChanges += char.IsAsciiLetterLower(run[i - 1]) && char.IsAsciiLetterUpper(run[i]) ? 1 : 0;
            }

            if ((length, digitChanges, caseChanges) is ( >= 8, >= 3, _) or ( >= 16, >= 1, _) or ( >= 20, _, >= 5) or ( >= 32, _, _))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Says whether a text has the digits of a long number, and is no ISO date.</summary>
    public static bool HasManyDigits(ReadOnlySpan<char> text)
    {
        var digits = 0;
        foreach (var unit in text)
        {
            digits += char.IsDigit(unit) ? 1 : 0;
        }

        return digits >= LongNumberDigits && !(digits == 8 && text is ['1' or '2', _, _, _, '-', '0' or '1', _, '-', ..]);
    }

    /// <summary>Says whether a run is a long number, or one group of a number that is written with spaces or brackets.</summary>
    public static bool IsInLongNumber(string text, TextSpan run)
    {
        var (start, end) = (run.Start, run.End);
        var first = text.Slice(run).TrimStart('+') is [var unit, ..] && char.IsDigit(unit) ? Math.Max(0, start - NumberReach) : start;
        var last = char.IsDigit(text[end - 1]) ? Math.Min(text.Length, end + NumberReach) : end;
        while (start > first && IsInNumber(text[start - 1]))
        {
            start--;
        }

        while (end < last && IsInNumber(text[end]))
        {
            end++;
        }

        return HasManyDigits(text.AsSpan(start..end).Trim(" ()"));
    }

    private static bool IsInNumber(char unit) => char.IsDigit(unit) || unit is ' ' or '-' or '(' or ')' or '\u00A0' or '\u2009' or '\u202F';
}
