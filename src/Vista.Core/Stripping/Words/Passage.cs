using System.Buffers;
using Vista.Text;

namespace Vista.Stripping;

/// <summary>A text and its words, on which the rules note their decisions.</summary>
internal sealed class Passage : IDisposable
{
    // The pool would hold on to the words of one huge prompt long after it has gone.
    private const int MostPooledWords = 1 << 15;

    private readonly Word[] _words;

    public Passage(string text, StripLevel level)
    {
        Text = text;
        Spans = Tokenizer.Split(text);
        _words = Spans.Length <= MostPooledWords ? ArrayPool<Word>.Shared.Rent(Spans.Length) : new Word[Spans.Length];
        WordReader.Read(text, Spans, level, Words);
    }

    public string Text { get; }

    public TextSpan[] Spans { get; }

    public Span<Word> Words => _words.AsSpan(0, Spans.Length);

    /// <summary>Gives the index at which the sentence or paragraph that holds the word at <paramref name="index"/> ends.</summary>
    public static int EndOf(ReadOnlySpan<Word> words, int index, WordShape boundary)
    {
        do
        {
            index++;
        }
        while (index < words.Length && !words[index].Is(boundary));
        return index;
    }

    public void Dispose()
    {
        if (Spans.Length <= MostPooledWords)
        {
            ArrayPool<Word>.Shared.Return(_words);
        }
    }
}
