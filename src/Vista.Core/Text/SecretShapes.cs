using System.Text.RegularExpressions;

namespace Vista.Text;

/// <summary>Tells a secret by its own characters.</summary>
internal static partial class SecretShapes
{
    /// <summary>Fewer letters than this, with nothing else among them, are a word.</summary>
    public const int ShortestLetterToken = 16;

    private const int LongNumberDigits = 7;
    private const int ShortestKeyBody = 6;

    // How far the groups of a spaced number, such as a card's, are followed in each direction.
    private const int NumberReach = 24;

    // Figures that have the digits of a long number, or mix them with letters, and identify nobody.
    private const string Year = "(?:1[5-9]|2[01])[0-9][0-9]";
    private const string Month = "(?:0?[1-9]|1[0-2]|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
    private const string Day = "(?:0?[1-9]|[12][0-9]|3[01])";
    private const string Date = $"(?:{Year}[-/.]{Month}[-/.]{Day}|(?:{Day}[-/.]{Month}|{Month}[-/.]{Day})[-/.]{Year})";
    private const string Hour = "(?:[01]?[0-9]|2[0-4])";
    private const string Sixty = "(?:[0-5][0-9]|60)";
    private const string Fraction = @"(?:\.[0-9]{1,9})?";
    private const string Zone = "(?:Z|[-+][01][0-9](?::?[0-5][0-9])?)?";
    private const string Time = $"{Hour}:{Sixty}(?::{Sixty}{Fraction})?{Zone}";
    private const string TimeInFileName = $"{Hour}[-.]?{Sixty}[-.]?{Sixty}{Fraction}{Zone}";
    private const string Timestamp = $"{Date}(?:[T_:]{Time}|[T_]{TimeInFileName})?|{Year}[01][0-9][0-3][0-9][T_]{TimeInFileName}";
    private const string Years = $"{Year}[-/]{Year}";
    private const string Thousands = @"[1-9][0-9]{0,2}(?:,[0-9]{3}){1,4}(?:\.[0-9]+)?";

    // Phone numbers are written "+1.5550104477" and "415 555.0104", and a spreadsheet turns an account number into "123456789.0".
    private const string NotAPhone =
        @"(?!(?<=\+)[0-9]{1,3}\.[0-9]{7,12}\b(?<!\+0\.[0-9]+)|(?<=(?<![0-9.])[0-9]{3}\)? ?)[0-9]{3}\.[0-9]{4}\b)";
    private const string Decimal = $@"{NotAPhone}(?:0|[1-9][0-9]{{0,5}}|[1-9][0-9]{{6,8}}(?!\.0+\b))\.[0-9]+(?:[eE][-+]?[0-9]{{1,3}})?";
    private const string Figure = $"(?:{Timestamp}|{Time}|{Years}|{Thousands}|{Decimal})";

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

    /// <summary>
    /// Gives a span and the text around it, with each date, time, decimal and amount blanked out. What is left is judged again, so that
    /// a card number beside a date is still found.
    /// </summary>
    public static (string Text, TextSpan Span) WithoutFigures(string text, TextSpan span)
    {
        // Wide enough to see the whole of a figure that reaches into the groups of a spaced number.
        var start = Math.Max(0, span.Start - (3 * NumberReach));
        var around = text[start..Math.Min(text.Length, span.End + (3 * NumberReach))];
        return (Figures().Replace(around, figure => new string('#', figure.Length)), span with { Start = span.Start - start });
    }

    // One figure or a range of two, with any short unit, that is no piece of a longer number or token.
    [GeneratedRegex($@"(?=[0-9])(?<![0-9A-Za-z]|[0-9][-./]){Figure}(?:(?:[-/]|\.\.){Figure})?[A-Za-z]{{0,3}}(?![0-9A-Za-z]|[-./:][0-9])")]
    private static partial Regex Figures();

    private static bool IsInNumber(char unit) => char.IsDigit(unit) || unit is ' ' or '-' or '(' or ')' or '\u00A0' or '\u2009' or '\u202F';
}
