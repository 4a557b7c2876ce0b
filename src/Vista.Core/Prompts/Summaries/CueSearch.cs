using System.Buffers;
using System.Collections.Concurrent;

namespace Vista.Prompts;

/// <summary>Finds the parts of words without which no request for a summary is looked for. Every call is searched. Thread-safe.</summary>
internal sealed class CueSearch
{
    private const int LongestCue = 20;
    private const int BitsPerLetter = 5;
    private const int Openings = 1 << (3 * BitsPerLetter);

    private static readonly ConcurrentDictionary<Language, CueSearch> ByLanguage = new();

    private readonly SearchValues<string> _all;
    private readonly SearchValues<string> _commonest;

    private readonly Dictionary<int, string[]> _byOpening;

    /// <summary>A bit for the first three letters of each cue, which is faster to test than the cues are to search for.</summary>
    private readonly ulong[] _openings = new ulong[Openings / 64];

    /// <summary>In the list, an underscore stands for a space and a comma for a semicolon. The first cue is the commonest.</summary>
    private CueSearch(Language language)
    {
        string[] cues = [.. language.WordsOf("summary-cues").Select(cue => cue.Replace('_', ' ').Replace(',', ';'))];
        _all = SearchValues.Create(cues, StringComparison.OrdinalIgnoreCase);
        _commonest = SearchValues.Create([.. cues.Take(1)], StringComparison.OrdinalIgnoreCase);
        _byOpening = cues.GroupBy(cue => cue[..3].Aggregate(0, Append)).ToDictionary(group => group.Key, group => group.ToArray());
        foreach (var opening in _byOpening.Keys)
        {
            _openings[opening / 64] |= 1UL << opening;
        }
    }

    public static CueSearch Of(Language language) => ByLanguage.GetOrAdd(language, static language => new CueSearch(language));

    public bool IsIn(ReadOnlySpan<char> text) => text.ContainsAny(_all);

    /// <summary>Finds a cue that starts between two offsets, and not after a letter.</summary>
    public int? FindAny(ReadOnlySpan<char> text, int from, int to)
    {
        var (openings, opening) = (_openings, 0);
        for (int last = from, end = Math.Min(to + 2, text.Length); last < end; last++)
        {
            opening = Append(opening, text[last]);
            if ((openings[opening >> 6] & (1UL << opening)) != 0 && last - 2 is var at && at >= from
                && !(at > 0 && char.IsAsciiLetter(text[at - 1])) && StartsWithAny(text[at..], _byOpening[opening]))
            {
                return at;
            }
        }

        return null;
    }

    /// <summary>Finds the commonest cue between two offsets, which is many times faster still.</summary>
    public int? FindCommonest(ReadOnlySpan<char> text, int from, int to)
    {
        var offset = from < Math.Min(to, text.Length) ? text[from..Math.Min(text.Length, to + LongestCue)].IndexOfAny(_commonest) : -1;
        return offset >= 0 && from + offset < to ? from + offset : null;
    }

    private static bool StartsWithAny(ReadOnlySpan<char> text, string[] cues)
    {
        foreach (var cue in cues)
        {
            if (text.StartsWith(cue, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds a letter to the last two. Its lowest bits are the same in either case.</summary>
    private static int Append(int opening, char letter) => ((opening << BitsPerLetter) | (letter % (1 << BitsPerLetter))) & (Openings - 1);
}
