using System.Collections.Concurrent;
using System.Collections.Frozen;
using Vista.Vectors;

namespace Vista.Languages;

/// <summary>All that Vista knows of one language. Thread-safe.</summary>
internal sealed class Language
{
    private readonly ConcurrentDictionary<Phrasing, Pattern> _patterns = new();
    private readonly ConcurrentDictionary<string, string[]> _lists = new();
    private readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> _stopwords;

    /// <param name="data">Its data files.</param>
    /// <param name="stem">Gives the part of a word that its inflections and spellings share.</param>
    /// <param name="vocabulary">A table whose words are of this language alone, or null.</param>
    /// <param name="thesaurus">Its thesaurus, or null.</param>
    public Language(LanguageData data, Stemmer stem, VectorTable? vocabulary = null, Thesaurus? thesaurus = null)
    {
        (Data, Stem, Vocabulary, Thesaurus) = (data, stem, vocabulary, thesaurus ?? Thesaurus.Empty);
        Lexicon = new Lexicon(this);
        Lexemes = new LexemeCache(this);
        _stopwords = data.Words("stopwords").SelectMany(word => new[] { word, word.Replace('\'', '’') })
            .ToFrozenSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
    }

    /// <summary>Shortens a lower-case word in place, and gives its new length.</summary>
    public delegate int Stemmer(Span<char> word);

    public static Language English { get; } =
        new(LanguageData.English, EnglishStemmer.Root, VectorTable.BuiltIn, Thesaurus.Embedded("English"));

    /// <summary>Gets the languages that a text is tried in, in order.</summary>
    public static IReadOnlyList<Language> All { get; } = [English];

    public LanguageData Data { get; }

    public Stemmer Stem { get; }

    public VectorTable? Vocabulary { get; }

    public Thesaurus Thesaurus { get; }

    public Lexicon Lexicon { get; }

    public LexemeCache Lexemes { get; }

    /// <summary>Gets the pattern of a section of the data files.</summary>
    public Pattern this[Phrasing phrasing] =>
        _patterns.GetOrAdd(phrasing, static (phrasing, data) => new Pattern(data.Ways(phrasing.Name)), Data);

    /// <summary>Gives the words of a list, in order.</summary>
    public string[] WordsOf(string list) => _lists.GetOrAdd(list, static (name, data) => data.Words(name), Data);

    /// <summary>Tells whether a word, in any case, carries grammar and no topic.</summary>
    public bool IsStopword(ReadOnlySpan<char> word) => _stopwords.Contains(word);
}
