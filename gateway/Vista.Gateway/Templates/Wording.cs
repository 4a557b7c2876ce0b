using System.Text.RegularExpressions;
using Vista.Exchanges;

namespace Vista.Gateway.Templates;

/// <summary>
/// The words of some stretches of a prompt, as hashes that are the same in every process. Numbers, names and addresses are what
/// fills a template, so they are left out of all but <see cref="Since"/>.
/// </summary>
internal sealed partial class Wording
{
    /// <summary>The most words that are read, which bounds what a template holds in memory.</summary>
    public const int MaxWords = 1500;

    private const int LongestOpening = 32;
    private const int Sampled = 24;
    private const char FirstIdeograph = '\u2E80';

    // FNV-1a.
    private const ulong Seed = 14695981039346656037, Prime = 1099511628211;

    private readonly List<int> _asWritten = [];
    private readonly List<int> _dates = [];
    private readonly ulong[] _opening;
    private List<ulong>? _words = [];

    public Wording(IReadOnlyList<PromptMessage> messages, IReadOnlyList<PromptSpan> spans)
    {
        Spans = spans;
        foreach (var span in spans)
        {
            Read(messages[span.Message].Text.AsSpan(span.Start, span.Length), _words);
        }

        (Count, Key, _opening) = (_words.Count, _words.Aggregate(Seed, Mix), [.. _words.Take(LongestOpening)]);
    }

    public IReadOnlyList<PromptSpan> Spans { get; }

    /// <summary>Gets how many fixed words there are.</summary>
    public int Count { get; }

    public ulong Key { get; }

    /// <summary>Gets the hashes of neighbouring words, in order and each once. A wording whose key is known never needs them.</summary>
    private int[] Pairs
    {
        get
        {
            if (_words is { } words)
            {
                field = [.. words.Select((word, i) => (int)Mix((i == 0 ? Seed : words[i - 1]) * Prime, word)).ToHashSet()];
                Array.Sort(field);
                _words = null;
            }

            return field;
        }
    } = [];

    public static ulong Mix(ulong hash, ulong value) => ulong.RotateLeft((hash ^ value) * Prime, 29);

    /// <summary>Gives how many fixed words both start with, up to 32.</summary>
    public int SharedOpening(Wording other) => _opening.AsSpan().CommonPrefixLength(other._opening);

    /// <summary>Gives the share of the longer one's pairs of words that both have, or 0 when it is plainly under the least.</summary>
    public double Likeness(Wording other, double least)
    {
        var (mine, theirs) = (Pairs, other.Pairs);
        var longer = Math.Max(mine.Length, theirs.Length);
        var (i, j, shared) = (0, 0, 0);
        while (i < mine.Length && j < theirs.Length)
        {
            // Hashes in order are a fair sample, so the first few tell that most wordings are nothing alike.
            if (i + j - shared == Sampled && shared < least * Sampled / 4)
            {
                return 0;
            }

            var order = mine[i].CompareTo(theirs[j]);
            (i, j, shared) = (i + (order <= 0 ? 1 : 0), j + (order >= 0 ? 1 : 0), shared + (order == 0 ? 1 : 0));
        }

        return shared == 0 ? 0 : (double)shared / longer;
    }

    public SharedPrefix Since(Wording earlier)
    {
        var same = 0;
        while (same < Math.Min(_asWritten.Count, earlier._asWritten.Count) && _asWritten[same] == earlier._asWritten[same])
        {
            same++;
        }

        // "Monday, March 3" differs before its first digit.
        return new((double)same / Math.Max(1, _asWritten.Count), _dates.Exists(date => date >= same - 2 && date <= same + 2));
    }

    private static ulong Hash(ReadOnlySpan<char> word)
    {
        var hash = Seed;
        foreach (var letter in word)
        {
            hash = (hash ^ letter) * Prime;
        }

        return hash;
    }

    /// <summary>Marks within a word hold it together, as in an address or a time. An ideograph is a word by itself.</summary>
    private static int EndOfWord(ReadOnlySpan<char> text, int start)
    {
        var end = start + 1;
        while (text[start] < FirstIdeograph && end < text.Length
            && (IsSpelled(text[end]) || (IsJoiner(text[end]) && end + 1 < text.Length && IsSpelled(text[end + 1]))))
        {
            end++;
        }

        return end;

        static bool IsSpelled(char letter) => letter < FirstIdeograph && char.IsLetterOrDigit(letter);
        static bool IsJoiner(char mark) => mark is '-' or '_' or '/' or '@' or '.' or ':' or '\'' or '’';
    }

    /// <summary>A word in capitals throughout is stressed, and no name.</summary>
    private static bool IsFilling(ReadOnlySpan<char> word, bool opensSentence) =>
        word.ContainsAnyInRange('0', '9') || word.ContainsAny("@/_.")
        || (!opensSentence && char.IsUpper(word[0]) && word.Length > 1 && char.IsLower(word[^1]));

    [GeneratedRegex(@"^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?:\d\d|20\d\d$)")]
    private static partial Regex DateOrTime();

    private void Read(ReadOnlySpan<char> text, List<ulong> words)
    {
        var opensSentence = true;
        for (var i = 0; i < text.Length && _asWritten.Count < MaxWords;)
        {
            if (!char.IsLetterOrDigit(text[i]))
            {
                opensSentence |= text[i++] is '.' or '?' or '!' or '\n';
                continue;
            }

            var word = text[i..EndOfWord(text, i)];
            if (char.IsAsciiDigit(word[0]) && DateOrTime().IsMatch(word))
            {
                _dates.Add(_asWritten.Count);
            }

            var hash = Hash(word);
            _asWritten.Add((int)hash);
            if (!IsFilling(word, opensSentence))
            {
                words.Add(hash);
            }

            (i, opensSentence) = (i + word.Length, false);
        }
    }
}
