namespace Vista;

/// <summary>A stretch of a text, counted in UTF-16 code units.</summary>
/// <param name="Start">The offset of its first code unit.</param>
/// <param name="Length">The number of code units.</param>
public readonly record struct TextSpan(int Start, int Length)
{
    internal int End => Start + Length;

    internal static TextSpan Between(int start, int end) => new(start, end - start);

    internal bool Contains(int offset) => offset >= Start && offset < End;
}
