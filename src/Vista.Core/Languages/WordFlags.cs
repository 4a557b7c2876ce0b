using System.Collections.Frozen;
using System.Runtime.CompilerServices;

namespace Vista.Languages;

/// <summary>
/// Says which of a few lists a word is on, by its <see cref="WordKey"/>. The table is small enough to stay in the CPU's cache, where a
/// <see cref="Lexeme"/> has to be fetched from memory, or even made.
/// </summary>
/// <param name="lists">The names of the lists, each with the bits that it gives its words.</param>
internal sealed class WordFlags(params (string List, int Flags)[] lists)
{
    private readonly ConditionalWeakTable<Language, FrozenDictionary<ulong, int>> _tables = [];

    public FrozenDictionary<ulong, int> In(Language language) => _tables.GetOrAdd(language, Compile, lists);

    private static FrozenDictionary<ulong, int> Compile(Language language, (string List, int Flags)[] lists) => lists
        .SelectMany(each => language.WordsOf(each.List).Select(word => (Key: WordKey.Of(word), each.Flags)))
        .AggregateBy(word => word.Key, 0, (flags, word) => flags | word.Flags)
        .ToFrozenDictionary();
}
