using System.Runtime.CompilerServices;

namespace Vista.Stripping;

/// <summary>A listed word as a rule sees it. Nothing outside its paragraph can be reached from here.</summary>
internal readonly ref struct WordInContext
{
    /// <summary>The farthest that a rule looks, which keeps the time linear however long a sentence is.</summary>
    public const int Reach = 12;

    public readonly ref readonly Token Word;

    /// <summary>The word before, if it is in the same clause.</summary>
    public readonly ref readonly Token Previous;

    /// <summary>The word after, if it is in the same clause.</summary>
    public readonly ref readonly Token Next;

    private static readonly Token Nothing = new() { Clause = -1 };

    private readonly ReadOnlySpan<Token> _sentence;
    private readonly int _index;

    public WordInContext(string text, ReadOnlySpan<Token> sentence, int index, SentenceFacts facts, ParagraphFacts paragraph)
    {
        (Text, Sentence, Paragraph, _index) = (text, facts, paragraph, index);
        _sentence = sentence;
        Word = ref sentence[index];
        Previous = ref Word.Is(Break.StartsClause) ? ref Nothing : ref sentence[index - 1];
        Next = ref index + 1 == sentence.Length || sentence[index + 1].Is(Break.StartsClause) ? ref Nothing : ref sentence[index + 1];
    }

    public string Text { get; }

    public SentenceFacts Sentence { get; }

    public ParagraphFacts Paragraph { get; }

    /// <summary>Gets the nearest word of the clause on the left, past any small words.</summary>
    public ref readonly Token Left => ref PastSmallWords(-1);

    /// <summary>Gets the nearest word of the clause on the right, past any small words.</summary>
    public ref readonly Token Right => ref PastSmallWords(1);

    /// <summary>Gets the word so many places on, if it is in the same clause.</summary>
    public ref readonly Token this[int offset]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref readonly var other = ref InSentence(offset);
            return ref other.Clause == Word.Clause ? ref other : ref Nothing;
        }
    }

    /// <summary>Gives the word so many places on, if it is in the same sentence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Token InSentence(int offset) =>
        ref (uint)(_index + offset) < (uint)_sentence.Length ? ref _sentence[_index + offset] : ref Nothing;

    /// <summary>Tells whether a word of these kinds is in the clause, between two offsets.</summary>
    public bool Near(WordKind kinds, int from, int to)
    {
        for (var offset = from; offset <= to; offset++)
        {
            if (this[offset].Is(kinds))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsSmall(in Token word) => word.IsListed || word.Is(WordKind.Preposition) || word.Is("and");

    private ref readonly Token PastSmallWords(int step)
    {
        var offset = step;
        while (IsSmall(this[offset]) && Math.Abs(offset) < Reach)
        {
            offset += step;
        }

        return ref this[offset];
    }
}
