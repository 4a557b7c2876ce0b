namespace Vista.Stripping;

/// <summary>Notes a span rule's name on the words that it covers. The spans come in order, so no word is visited twice.</summary>
internal ref struct SpanMarker(Span<Token> words)
{
    private readonly Span<Token> _words = words;
    private int _next;

    public void Cover(TextSpan span, string rule) => Cover(span.Start, span.End, rule);

    public void Cover(int start, int end, string rule)
    {
        while (_next < _words.Length && _words[_next].End <= start)
        {
            _next++;
        }

        for (; _next < _words.Length && _words[_next].Start < end; _next++)
        {
            _words[_next].KeptBy ??= rule;
        }
    }
}
