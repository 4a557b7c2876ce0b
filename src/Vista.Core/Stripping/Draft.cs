using System.Buffers;

namespace Vista.Stripping;

/// <summary>The stripper's copy of a document's tokens, on which the rules note their decisions.</summary>
internal sealed class Draft : IDisposable
{
    // The pool would hold on to the words of one huge prompt long after it has gone.
    private const int MostPooledWords = 1 << 15;

    private const int PatternReach = 120;

    private static readonly WordList Safe = new("safe"), Balanced = new("balanced"), Aggressive = new("aggressive");

    private readonly Token[] _words;
    private readonly int _count;

    public Draft(Document document, StripLevel level)
    {
        var (spans, lexemes, breaks) = (document.Spans, document.Lexemes, document.Breaks);
        (Document, _count) = (document, spans.Length);
        _words = _count <= MostPooledWords ? ArrayPool<Token>.Shared.Rent(_count) : new Token[_count];
        var (clause, earlier) = (0, WordKind.None);
        for (var i = 0; i < _count; i++)
        {
            var lexeme = lexemes[i];
            (clause, earlier) = (breaks[i] & Break.StartsClause) != 0 ? (clause + 1, WordKind.None) : (clause, earlier);
            _words[i] = new Token
            {
                Lexeme = lexeme,
                Key = lexeme.Key,
                Kind = lexeme.Kind,
                Shape = lexeme.Shape,
                Start = spans[i].Start,
                Length = spans[i].Length,
                Break = breaks[i],
                Clause = clause,
                Earlier = earlier,
                IsListed = IsListed(lexeme, level),
            };
            earlier |= lexeme.Kind;
        }
    }

    public Document Document { get; }

    public string Text => Document.Text;

    public int Revision => Document.Revision;

    public Span<Token> Words => _words.AsSpan(0, _count);

    /// <summary>Gives the index at which the sentence or paragraph that holds the word at <paramref name="index"/> ends.</summary>
    public static int EndOf(ReadOnlySpan<Token> words, int index, Break boundary)
    {
        do
        {
            index++;
        }
        while (index < words.Length && !words[index].Is(boundary));

        return index;
    }

    /// <summary>Tries a pattern on the rest of a line from one of its words on, and gives the offset at which the match ends.</summary>
    public int? MatchAt(int index, Phrasing phrasing)
    {
        var start = Words[index].Start;
        var rest = Text.AsSpan(start, Math.Min(PatternReach, Text.Length - start));
        return start + Document.Language[phrasing].Find(rest.IndexOf('\n') is >= 0 and var end ? rest[..end] : rest)?.End;
    }

    public void Dispose()
    {
        if (_count <= MostPooledWords)
        {
            ArrayPool<Token>.Shared.Return(_words);
        }
    }

    // Whether a word is listed is a coin toss to the CPU, so no operator here takes a branch.
    private static bool IsListed(Lexeme word, StripLevel level) => (word.Kind != WordKind.None)
        & (((level >= StripLevel.Safe) & Safe.Has(word))
            | ((level >= StripLevel.Balanced) & Balanced.Has(word))
            | ((level >= StripLevel.Aggressive) & Aggressive.Has(word)));
}
