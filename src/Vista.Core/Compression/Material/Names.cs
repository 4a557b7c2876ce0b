namespace Vista.Compression;

/// <summary>Looks for words in the names that programs give to tools, keys and tags.</summary>
internal static class Names
{
    private const int Reach = 600;

    /// <summary>Tells whether any word of <c>read_file</c>, <c>readFile</c> or <c>fs.read-file</c> is on a list.</summary>
    public static bool Has(Language language, ReadOnlySpan<char> name, WordList list)
    {
        name = name[..Math.Min(name.Length, Reach)];
        for (int start = 0, end = 0; end <= name.Length; end++)
        {
            var isLetter = end < name.Length && char.IsLetter(name[end]);
            if (isLetter && !(end > start && char.IsUpper(name[end]) && char.IsLower(name[end - 1])))
            {
                continue;
            }

            if (end > start && list.Has(language.Lexemes.Of(name[start..end])))
            {
                return true;
            }

            start = isLetter ? end : end + 1;
        }

        return false;
    }
}
