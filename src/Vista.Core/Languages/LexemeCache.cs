using System.Collections.Concurrent;

namespace Vista.Languages;

/// <summary>Keeps a fixed number of a language's recent lexemes, for all threads. A race only costs making one again.</summary>
internal sealed class LexemeCache(Language language)
{
    private const int Slots = 1 << 16;
    private const int GroupSize = 4;
    private const int Batch = 128;
    private const int LinesOfLexeme = 3;

    private readonly Lexeme?[] _recent = new Lexeme?[Slots];
    private readonly ConcurrentDictionary<string, Lexeme> _phrases = new();

    public Lexeme Of(ReadOnlySpan<char> word) => Of(SpellingHash.Of(word), word);

    /// <summary>Gives the lexeme of one of a word's <see cref="Entry.Phrases"/>.</summary>
    public Lexeme OfPhrase(string phrase) => _phrases.GetOrAdd(phrase, static (phrase, language) => new(language, phrase), language);

    /// <summary>Looks words up a batch at a time and step by step, so that their waits for memory overlap.</summary>
    public Lexeme[] OfEach(string text, ReadOnlySpan<TextSpan> words)
    {
        var lexemes = new Lexeme[words.Length];
        Span<ulong> spellings = stackalloc ulong[Batch];
        for (var first = 0; first < words.Length; first += Batch)
        {
            var batch = words[first..Math.Min(words.Length, first + Batch)];
            var found = lexemes.AsSpan(first, batch.Length);
            for (var i = 0; i < batch.Length; i++)
            {
                spellings[i] = SpellingHash.Of(text.AsSpan(batch[i].Start), batch[i].Length);
                Prefetch.At(in _recent[spellings[i] % Slots]);
            }

            foreach (var spelling in spellings[..batch.Length])
            {
                Prefetch.Of(_recent[spelling % Slots], LinesOfLexeme);
            }

            for (var i = 0; i < batch.Length; i++)
            {
                found[i] = _recent[spellings[i] % Slots] is { } recent && recent.Spelling == spellings[i]
                    ? recent
                    : Of(spellings[i], text.Slice(batch[i]));
            }
        }

        return lexemes;
    }

    /// <summary>
    /// A lexeme may lie in any slot of its group. The first to come, which tend to be the common words, get their own. In a full group,
    /// a new one pushes the owner of its slot into another, so that two common words do not keep driving each other out.
    /// </summary>
    private Lexeme Of(ulong spelling, ReadOnlySpan<char> word)
    {
        var own = spelling % Slots;
        for (var i = 0UL; i < GroupSize; i++)
        {
            if ((_recent[own ^ i] ??= new Lexeme(language, spelling, word)) is var lexeme && lexeme.Spelling == spelling)
            {
                return lexeme;
            }
        }

        _recent[own ^ (ulong)Random.Shared.Next(1, GroupSize)] = _recent[own];
        return _recent[own] = new Lexeme(language, spelling, word);
    }
}
