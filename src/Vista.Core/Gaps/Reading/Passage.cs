using System.Runtime.InteropServices;
using Vista.Text;

namespace Vista.Gaps;

/// <summary>A source or a summary, read into words, clauses and figures.</summary>
internal sealed class Passage(Vocabulary vocabulary)
{
    private readonly List<Word> _words = [];

    public string Text { get; private set; } = "";

    public Span<Word> Words => CollectionsMarshal.AsSpan(_words);

    public List<Figure> Figures { get; } = [];

    public void Read(string text, bool isSummary)
    {
        Text = text;
        new WordReader(text, vocabulary, _words).Read();
        Clauses.Mark(this);
        if (isSummary)
        {
            Framing.Mark(this);
        }

        FigureReader.Read(this, isSummary);
        Negations.Mark(this);
    }

    public void Clear()
    {
        Text = "";
        _words.Clear();
        Figures.Clear();
    }

    public ReadOnlySpan<char> TextOf(int word) => Text.Slice(Words[word].Span);

    /// <summary>Gives the spaces and punctuation before a word or, for the index past the last word, at the end.</summary>
    public ReadOnlySpan<char> Before(int word) =>
        Text.AsSpan((word == 0 ? 0 : Words[word - 1].Span.End)..(word == _words.Count ? Text.Length : Words[word].Span.Start));

    /// <summary>Gives the stretch from one word to another, with the currency or percent sign of a number at either end.</summary>
    public TextSpan SpanOf(int first, int last)
    {
        var start = Words[first].Span.Start - (Before(first) is [.., '$' or '€' or '£' or '¥' or '₹'] ? 1 : 0);
        return new TextSpan(start, Words[last].Span.End + (Before(last + 1).StartsWith('%') ? 1 : 0) - start);
    }

    /// <summary>Tells whether there is a word at the index, and it has any of the traits.</summary>
    public bool Has(int word, WordTraits traits) => (uint)word < (uint)_words.Count && Words[word].Is(traits);

    /// <summary>Tells whether there is a word at the index, and it is spelled so in any case.</summary>
    public bool Has(int word, string spelling) =>
        (uint)word < (uint)_words.Count && TextOf(word).Equals(spelling, StringComparison.OrdinalIgnoreCase);

    public bool HasAny(int word, params ReadOnlySpan<string> spellings)
    {
        foreach (var spelling in spellings)
        {
            if (Has(word, spelling))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Gives the index past the last word of the clause that a word is in.</summary>
    public int ClauseEnd(int word)
    {
        var words = Words;
        var end = word + 1;
        while (end < words.Length && words[end].Clause == words[word].Clause)
        {
            end++;
        }

        return end;
    }

    /// <summary>Gives the index past the last word of the sentence that a word is in.</summary>
    public int SentenceEnd(int word)
    {
        var words = Words;
        var end = word + 1;
        while (end < words.Length && words[end].Sentence == words[word].Sentence)
        {
            end++;
        }

        return end;
    }

    public ReadOnlySpan<Word> SentenceOf(int word)
    {
        var start = word;
        while (start > 0 && Words[start - 1].Sentence == Words[word].Sentence)
        {
            start--;
        }

        return Words[start..SentenceEnd(word)];
    }
}
