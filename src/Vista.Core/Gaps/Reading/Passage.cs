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
        var spans = Tokenizer.Split(text);
        for (var i = 0; i < spans.Length; i++)
        {
            // The letters of "U.S." and "p.m." make one word.
            var span = spans[i];
            while (spans[i].Length == 1 && i + 1 < spans.Length && spans[i + 1] == new TextSpan(span.End + 1, 1) && text[span.End] == '.')
            {
                span = span with { Length = spans[++i].End - span.Start };
            }

            Add(span);
        }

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

    private void Add(TextSpan span)
    {
        var word = vocabulary.Read(Text, span);
        if (word.Traits == WordTraits.Compound)
        {
            AddParts(span);
        }
        else if (_words.Count == 0 || Words[^1].Entry.Phrases is null || !TryJoin(word))
        {
            _words.Add(word);
        }
    }

    private void AddParts(TextSpan compound)
    {
        for (var start = compound.Start; start < compound.End;)
        {
            var length = Spelling.FirstPartLength(Text.AsSpan(start..compound.End));
            if (length > 0)
            {
                Add(new TextSpan(start, length));
            }

            start += Math.Max(length, 1);
        }
    }

    private bool TryJoin(in Word second)
    {
        ref var first = ref Words[^1];
        var key = WordKey.Of(WordKey.Fold(Text.Slice(second.Span), stackalloc char[WordKey.MaxLength]));
        if (Text.AsSpan(first.Span.End..second.Span.Start) is not (" " or "-") || !first.Entry.Phrases!.TryGetValue(key, out var phrase))
        {
            return false;
        }

        first = vocabulary.Read(phrase, first.Span with { Length = second.Span.End - first.Span.Start }, first.Traits & WordTraits.Capitalized);
        return true;
    }
}
