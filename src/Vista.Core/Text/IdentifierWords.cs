namespace Vista.Text;

/// <summary>Steps through the words of a tag's name, a key or a label, which marks or their capitals set apart.</summary>
/// <param name="name">The name.</param>
/// <param name="hasDigits">Whether a digit is part of a word, or else a mark.</param>
internal ref struct IdentifierWords(ReadOnlySpan<char> name, bool hasDigits)
{
    private ReadOnlySpan<char> _rest = name;

    public ReadOnlySpan<char> Current { get; private set; }

    public readonly IdentifierWords GetEnumerator() => this;

    public bool MoveNext()
    {
        var start = 0;
        while (start < _rest.Length && !IsOfWord(_rest[start]))
        {
            start++;
        }

        var end = Math.Min(start + 1, _rest.Length);
        while (end < _rest.Length && IsOfWord(_rest[end]) && !(char.IsUpper(_rest[end]) && char.IsLower(_rest[end - 1])))
        {
            end++;
        }

        Current = _rest[start..end];
        _rest = _rest[end..];
        return end > start;
    }

    private readonly bool IsOfWord(char character) => hasDigits ? char.IsLetterOrDigit(character) : char.IsLetter(character);
}
