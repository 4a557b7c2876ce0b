namespace Vista.Compression;

/// <summary>Looks for words in the names that programs give to tools, keys and tags.</summary>
internal static class Names
{
    private const int Reach = 600;

    /// <summary>Tells whether any word of <c>read_file</c>, <c>readFile</c> or <c>fs.read-file</c> is on a list.</summary>
    public static bool Has(Language language, ReadOnlySpan<char> name, WordList list)
    {
        foreach (var word in new IdentifierWords(name[..Math.Min(name.Length, Reach)], hasDigits: false))
        {
            if (list.Has(language.Lexemes.Of(word)))
            {
                return true;
            }
        }

        return false;
    }
}
