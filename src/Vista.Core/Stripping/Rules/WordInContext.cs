using System.Runtime.CompilerServices;

namespace Vista.Stripping;

/// <summary>A listed word as a rule sees it. Nothing outside its paragraph can be reached from here.</summary>
internal readonly ref struct WordInContext(string text, ReadOnlySpan<Word> sentence, int index, SentenceFacts facts, ParagraphFacts paragraph)
{
    /// <summary>The farthest that a rule looks, which keeps the time linear however long a sentence is.</summary>
    public const int Reach = 12;

    private static readonly Word Nothing = new() { Clause = -1 };

    private readonly ReadOnlySpan<Word> _sentence = sentence;

    public string Text => text;

    public SentenceFacts Sentence => facts;

    public ParagraphFacts Paragraph => paragraph;

    public ref readonly Word Word => ref _sentence[index];

    public ref readonly Word Previous => ref this[-1];

    public ref readonly Word Next => ref this[1];

    /// <summary>Gets the nearest word of the clause on the left that is sure to stay.</summary>
    public ref readonly Word Left => ref Unlisted(-1);

    /// <summary>Gets the nearest word of the clause on the right that is sure to stay.</summary>
    public ref readonly Word Right => ref Unlisted(1);

    /// <summary>Gets the word so many places on, if it is in the same clause.</summary>
    public ref readonly Word this[int offset]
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
    public ref readonly Word InSentence(int offset) =>
        ref (uint)(index + offset) < (uint)_sentence.Length ? ref _sentence[index + offset] : ref Nothing;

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

    private ref readonly Word Unlisted(int step)
    {
        var offset = step;
        while (this[offset].IsListed && Math.Abs(offset) < Reach)
        {
            offset += step;
        }

        return ref this[offset];
    }
}
