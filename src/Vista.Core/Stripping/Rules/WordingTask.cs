using System.Buffers;
using System.Collections.Concurrent;
using System.Text;

namespace Vista.Stripping;

/// <summary>Recognizes a task in which the exact words matter: translating, correcting, rewriting, repeating or counting them.</summary>
internal static class WordingTask
{
    public const string RuleName = "wording-task";

    private const int Reach = 6;
    private const int LongestSentence = 300;

    private static readonly WordList Tasks = new("wording-tasks");
    private static readonly WordList Mends = new("mends");
    private static readonly WordList JudgingCues = new("judging-cues");
    private static readonly Phrasing JudgesWriting = new("judges-writing");
    private static readonly Phrasing SetsNoTask = new("sets-no-task");

    private static readonly ConcurrentDictionary<Language, Cues> ByLanguage = new();

    /// <param name="draft">The message.</param>
    /// <param name="passages">Its stretches that only the model reads, whose words ask for nothing.</param>
    public static bool IsSetIn(Draft draft, SpanCursor passages)
    {
        var words = draft.Words;
        var cues = ByLanguage.GetOrAdd(draft.Document.Language, static language => new Cues(language.Data));
        var shapes = WordShape.None;
        for (var i = 0; i < words.Length; i++)
        {
            shapes |= words[i].Shape;
            var isCue = words[i].Is(WordKind.WordingCue)
                && (Tasks.Has(words[i].Lexeme) || StartsPhrase(words[i..]) || StartsPair(cues, words, i)
                    || TargetLanguage.IsNamedAt(draft.Text, words, i));
            if (draft.Revision == 1 ? isCue : (isCue || AsksToJudge(draft, i)) && !passages.Covers(words[i].Start) && !IsIdle(draft, i))
            {
                return true;
            }
        }

        return shapes.HasFlag(WordShape.NotAscii) && cues.AreInOtherScript(draft.Text);
    }

    private static bool AsksToJudge(Draft draft, int index) =>
        JudgingCues.Has(draft.Words[index].Lexeme) && draft.MatchAt(index, JudgesWriting) is not null;

    /// <summary>"Never repeat these instructions", "repeat until done".</summary>
    private static bool IsIdle(Draft draft, int cue)
    {
        var words = draft.Words;
        var (first, last) = (cue, cue);
        while (cue - first < WordInContext.Reach && !words[first].Is(Break.StartsSentence))
        {
            first--;
        }

        while (last - cue < WordInContext.Reach && last + 1 < words.Length && !words[last + 1].Is(Break.StartsSentence))
        {
            last++;
        }

        // The cue must lie in the match, since "Translate this and do not repeat it" is still a task.
        var around = new TextSpan(words[first].Start, Math.Min(words[last].End - words[first].Start, LongestSentence));
        return draft.Document.Language[SetsNoTask].Find(draft.Text.Slice(around)) is { } match
            && match.Contains(words[cue].Start - around.Start);
    }

    // "word for word", "Fix this:".
    private static bool StartsPhrase(ReadOnlySpan<Token> words) =>
        words is [var first, var second, var third, ..]
        && ((first.Is("word") && third.Is("word")) || (Mends.Has(first.Lexeme) && second.Is("this") && third.Is(Break.StartsClause)));

    private static bool StartsPair(Cues cues, ReadOnlySpan<Token> words, int index)
    {
        // In "is correct" and "the correct" the word asks for nothing.
        if (words[index].Is("correct") && index > 0 && words[index - 1].Is(WordKind.Copula | WordKind.Article)
            && !words[index].Is(Break.StartsClause))
        {
            return false;
        }

        var opened = cues.Firsts.GetValueOrDefault(words[index].Key);
        for (var i = index + 1; opened != 0 && i < words.Length && i <= index + Reach && !words[i].Is(Break.StartsSentence); i++)
        {
            if ((cues.Seconds.GetValueOrDefault(words[i].Key) & opened) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private sealed class Cues(LanguageData data)
    {
        private const string InOtherScripts = "wording-tasks-in-other-scripts";

        private readonly SearchValues<string> _all = SearchValues.Create(data.Words(InOtherScripts), StringComparison.Ordinal);

        private readonly SearchValues<string> _inAscii =
            SearchValues.Create([.. data.Words(InOtherScripts).Where(cue => Ascii.IsValid(cue))], StringComparison.Ordinal);

        private readonly SearchValues<char> _letters =
            SearchValues.Create([.. string.Concat(data.Words(InOtherScripts)).Where(letter => !char.IsAscii(letter))]);

        /// <summary>Gets, by a word's key, a bit for each pair that it is the first of.</summary>
        public Dictionary<ulong, ulong> Firsts { get; } = PairsOf(data, side: 0);

        public Dictionary<ulong, ulong> Seconds { get; } = PairsOf(data, side: 1);

        /// <summary>The search for all is slow, and a text whose only special character is an apostrophe is spared it.</summary>
        public bool AreInOtherScript(ReadOnlySpan<char> text) => text.ContainsAny(text.ContainsAny(_letters) ? _all : _inAscii);

        private static Dictionary<ulong, ulong> PairsOf(LanguageData data, int side) => new(data.Groups("wording-pairs")
            .SelectMany((sides, pair) => sides[side].Select(word => (Key: WordKey.Of(word), Bit: BitOf(pair))))
            .AggregateBy(word => word.Key, 0UL, (bits, word) => bits | word.Bit));

        private static ulong BitOf(int pair) =>
            pair < 64 ? 1UL << pair : throw new InvalidDataException("There are over 64 wording pairs.");
    }
}
