using System.Runtime.CompilerServices;

namespace Vista.Languages;

/// <summary>Names a list of the data files. A word is looked for in the list of its own language, in any case.</summary>
internal sealed class WordList(string name)
{
    private readonly int _number = Array.IndexOf(Names, name) is >= 0 and var number
        ? number
        : throw new ArgumentException($"There is no list [{name}].", nameof(name));

    /// <summary>Gets every list that a language can have, by its number.</summary>
    public static string[] Names => LanguageData.English.ListNames;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Lexeme? word) => word is not null && word.IsOn(_number);
}
