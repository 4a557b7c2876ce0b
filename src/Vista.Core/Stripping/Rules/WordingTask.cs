using System.Buffers;
using System.Collections.Concurrent;

namespace Vista.Stripping;

/// <summary>Recognizes a task in which the exact words matter: translating, correcting, rewriting, repeating or counting them.</summary>
internal static class WordingTask
{
    public const string RuleName = "wording-task";

    private const int Reach = 6;

    private static readonly WordList Tasks = new("wording-tasks");
    private static readonly WordList Mends = new("mends");

    private static readonly ConcurrentDictionary<Language, Cues> ByLanguage = new();

    public static bool IsSetIn(Draft draft)
    {
        var words = draft.Words;
        var cues = ByLanguage.GetOrAdd(draft.Document.Language, static language => new Cues(language.Data));
        var shapes = WordShape.None;
        for (var i = 0; i < words.Length; i++)
        {
            shapes |= words[i].Shape;
            if (words[i].Is(WordKind.WordingCue)
                && (Tasks.Has(words[i].Lexeme) || StartsPhrase(words[i..]) || StartsPair(cues, words, i)
                    || TargetLanguage.IsNamedAt(draft.Text, words, i)))
            {
                return true;
            }
        }

        return shapes.HasFlag(WordShape.NotAscii) && draft.Text.AsSpan().ContainsAny(cues.InOtherScripts);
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

        foreach (var (first, second) in cues.Pairs)
        {
            if (first.Contains(words[index].Key))
            {
                for (var i = index + 1; i < words.Length && i <= index + Reach && !words[i].Is(Break.StartsSentence); i++)
                {
                    if (second.Contains(words[i].Key))
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    private sealed class Cues(LanguageData data)
    {
        public SearchValues<string> InOtherScripts { get; } =
            SearchValues.Create(data.Words("wording-tasks-in-other-scripts"), StringComparison.Ordinal);

        public (HashSet<ulong> First, HashSet<ulong> Second)[] Pairs { get; } =
            [.. data.Groups("wording-pairs").Select(sides => (KeysOf(sides[0]), KeysOf(sides[1])))];

        private static HashSet<ulong> KeysOf(string[] words) => [.. words.Select(word => WordKey.Of(word))];
    }
}
