namespace Vista.Text;

/// <summary>Steps through the lines of a stretch that are not blank, each without the white space at its ends.</summary>
internal struct Lines(string text, TextSpan stretch)
{
    private int _next = stretch.Start;

    public TextSpan Current { get; private set; }

    public readonly Lines GetEnumerator() => this;

    public bool MoveNext()
    {
        var rest = text.AsSpan(_next..stretch.End).TrimStart();
        Current = new TextSpan(stretch.End - rest.Length, (rest.IndexOf('\n') is >= 0 and var end ? rest[..end] : rest).TrimEnd().Length);
        _next = Current.End;
        return Current.Length > 0;
    }
}
