namespace Vista.Reading;

/// <summary>Turns tokens into words: compounds come apart, and phrases and "U.S." come together.</summary>
internal sealed class WordReader(Document plain)
{
    private readonly string _text = plain.Text;
    private readonly LexemeCache _lexemes = plain.Language.Lexemes;
    private Word[] _words = new Word[plain.Spans.Length + (plain.Spans.Length / 12) + 4];
    private int _count;
    private int _sentence = -1;

    /// <summary>Gives the words, each with the number of the sentence that its token is in.</summary>
    public ArraySegment<Word> Read()
    {
        var (spans, lexemes, breaks) = (plain.Spans, plain.Lexemes, plain.Breaks);
        for (var i = 0; i < spans.Length; i++)
        {
            var (span, lexeme) = (spans[i], lexemes[i]);
            _sentence += (breaks[i] & Break.StartsSentence) != 0 ? 1 : 0;
            while (spans[i].Length == 1 && i + 1 < spans.Length && spans[i + 1] == new TextSpan(span.End + 1, 1) && _text[span.End] == '.')
            {
                span = TextSpan.Between(span.Start, spans[++i].End);
            }

            Add(span, span == spans[i] ? lexeme : _lexemes.Of(_text.Slice(span)));
        }

        return new(_words, 0, _count);
    }

    private void Add(TextSpan span, Lexeme lexeme)
    {
        if (lexeme.Is(WordTraits.Compound))
        {
            AddParts(span);
            return;
        }

        var traits = lexeme.Traits;
        if (_count > 0 && _words[_count - 1] is { Entry.Phrases: { } phrases } first && phrases.TryGetValue(lexeme.Folded, out var phrase)
            && _text.AsSpan(first.Span.End..span.Start) is " " or "-" or "\n")
        {
            (span, lexeme) = (TextSpan.Between(first.Span.Start, span.End), _lexemes.OfPhrase(phrase));
            traits = lexeme.Traits | (first.Traits & WordTraits.Capitalized);
            _count--;
        }

        if (_count == _words.Length)
        {
            Array.Resize(ref _words, 2 * _count);
        }

        _words[_count++] = new Word { Span = span, Lexeme = lexeme, Traits = traits, Sentence = _sentence };
    }

    private void AddParts(TextSpan compound)
    {
        for (var start = compound.Start; start < compound.End;)
        {
            var length = WordSpelling.FirstPartLength(_text.AsSpan(start..compound.End));
            if (length > 0)
            {
                Add(new TextSpan(start, length), _lexemes.Of(_text.AsSpan(start, length)));
            }

            start += Math.Max(length, 1);
        }
    }
}
