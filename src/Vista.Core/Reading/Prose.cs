using System.Runtime.InteropServices;

namespace Vista.Reading;

/// <summary>
/// What a document states: its words, with their clauses, sentences, figures and negations. It does not change once read.
/// </summary>
internal sealed class Prose
{
    private readonly ArraySegment<Word> _words;
    private readonly PlainText _plain;

    public Prose(Document document)
    {
        (_plain, Language, IsAnswer) = (document.Plain, document.Language, document.IsAnswer);
        (Text, Original) = (_plain.Text, document.Text);
        _words = new WordReader(ReferenceEquals(Text, Original) ? document : new Document(Text) { Language = Language }).Read();
        document.Vocabulary.Number(Words);
        GiveRoles();
        Sentences = Clauses.Divide(Text, Words);
        if (IsAnswer)
        {
            AnswerFrame.Mark(this);
            Declines = Remarks.Mark(this);
        }

        Flags.Mark(this);
        FigureReader.Read(this);
        Negations.Mark(this);
    }

    /// <summary>Gets the plain text, which the spans of the words point into.</summary>
    public string Text { get; }

    /// <summary>Gets the document's own text.</summary>
    public string Original { get; }

    public Language Language { get; }

    public bool IsAnswer { get; }

    /// <summary>Gets whether it is an answer that refuses something, or says that its source lacks something.</summary>
    public bool Declines { get; }

    public Span<Word> Words => _words;

    public List<Sentence> Sentences { get; }

    public List<Figure> Figures { get; } = [];

    public ReadOnlySpan<char> TextOf(int word) => Text.Slice(Words[word].Span);

    /// <summary>Gives the spaces and punctuation before a word or, for the index past the last word, at the end.</summary>
    public ReadOnlySpan<char> Before(int word) =>
        Text.AsSpan((word == 0 ? 0 : Words[word - 1].Span.End)..(word == _words.Count ? Text.Length : Words[word].Span.Start));

    /// <summary>Gives the stretch of <see cref="Text"/> from one word to another, with the sign of a number at either end.</summary>
    public TextSpan SpanOf(int first, int last) => TextSpan.Between(
        Words[first].Span.Start - (Before(first) is [.., '$' or '€' or '£' or '¥' or '₹'] ? 1 : 0),
        Words[last].Span.End + (Before(last + 1).StartsWith('%') ? 1 : 0));

    /// <summary>Gives the stretch of <see cref="Original"/> from one word to another.</summary>
    public TextSpan OriginalOf(int first, int last) => _plain.Back(SpanOf(first, last));

    /// <summary>
    /// Gives the stretch of <see cref="Original"/> that holds a sentence, with its punctuation. A claim is without its key.
    /// </summary>
    public TextSpan OriginalOf(Sentence sentence)
    {
        var first = sentence.First;
        while (IsAnswer && first < sentence.End - 1 && Has(first, WordTraits.Key))
        {
            first++;
        }

        var start = Words[first].Span.Start;
        var earliest = sentence.First == 0 ? 0 : EndOf(Sentences[Words[sentence.First].Sentence - 1]);
        while (start > earliest && !char.IsWhiteSpace(Text[start - 1]))
        {
            start--;
        }

        return _plain.Back(Text.Trim(TextSpan.Between(start, EndOf(sentence))));
    }

    /// <summary>Tells whether there is a word at the index, and it has any of the traits.</summary>
    public bool Has(int word, WordTraits traits) => (uint)word < (uint)_words.Count && Words[word].Is(traits);

    /// <summary>Tells whether there is a word at the index, and it is on a list.</summary>
    public bool Has(int word, WordList list) => (uint)word < (uint)_words.Count && list.Has(Words[word].Lexeme);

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

    /// <summary>Gives the index of the first word of the clause that a word is in.</summary>
    public int ClauseStart(int word)
    {
        var words = Words;
        while (word > 0 && words[word - 1].Clause == words[word].Clause)
        {
            word--;
        }

        return word;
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

    public ReadOnlySpan<Word> WordsOf(Sentence sentence) => Words[sentence.First..sentence.End];

    /// <summary>Gives the figures that start in a sentence of an answer, which has each figure once and in order.</summary>
    public ReadOnlySpan<Figure> FiguresOf(Sentence sentence)
    {
        var figures = CollectionsMarshal.AsSpan(Figures);
        return figures[~figures.BinarySearch(new BeforeWord(sentence.First))..~figures.BinarySearch(new BeforeWord(sentence.End))];
    }

    public ReadOnlySpan<Word> SentenceOf(int word) => WordsOf(Sentences[Words[word].Sentence]);

    private int EndOf(Sentence sentence) =>
        Words[sentence.End - 1].Span.End is var end ? Reading.Sentences.EndWithin(Text, end, end + Before(sentence.End).Length) : 0;

    private void GiveRoles()
    {
        var words = Words;
        foreach (var (span, traits) in _plain.Roles())
        {
            var first = words.BinarySearch(new StartingAt(span.Start));
            for (var i = first < 0 ? ~first : first; i < words.Length && words[i].Span.Start < span.End; i++)
            {
                words[i].Traits |= traits;
            }
        }
    }

    private readonly struct BeforeWord(int word) : IComparable<Figure>
    {
        public int CompareTo(Figure other) => word <= other.First ? -1 : 1;
    }

    private readonly struct StartingAt(int offset) : IComparable<Word>
    {
        public int CompareTo(Word other) => offset - other.Span.Start;
    }
}
