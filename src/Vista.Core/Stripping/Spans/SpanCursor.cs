namespace Vista.Stripping;

/// <summary>Tells whether offsets lie in some spans. Both come in order.</summary>
internal struct SpanCursor(TextSpan[] spans)
{
    private int _next;

    public bool Covers(int offset)
    {
        while (_next < spans.Length && spans[_next].End <= offset)
        {
            _next++;
        }

        return _next < spans.Length && spans[_next].Contains(offset);
    }
}
