using System.Runtime.InteropServices;

namespace Vista.Stripping;

/// <summary>Gives, in one lookup, a word's classes and the first level that lists it.</summary>
internal static class Lexicon
{
    private static readonly Dictionary<ulong, Entry> Entries = Build();

    /// <summary>Gives the words that a level adds to those of the level below.</summary>
    public static string AddedBy(StripLevel level) => level switch
    {
        StripLevel.Safe => "a an the please kindly really actually basically um uh",
        StripLevel.Balanced => "is are am be do does has have and also that furthermore moreover additionally",
        StripLevel.Aggressive =>
            "i me you he she it there my your his her its our their this these which who of in on at to about for with as",
        _ => "",
    };

    public static Entry Find(ulong key) => Entries.TryGetValue(key, out var entry) ? entry : default;

    private static Dictionary<ulong, Entry> Build()
    {
        var entries = new Dictionary<ulong, Entry>(4096);
        (WordKind Kind, IEnumerable<ulong> Keys)[] classes =
        [
            .. WordClasses.All.Select(each => (each.Kind, new WordSet(each.Words).Keys)),
            (WordKind.English, new WordSet(LanguageMarkers.English).Keys),
            (WordKind.Foreign, new WordSet(LanguageMarkers.Foreign).Keys),
            (WordKind.WordingCue, WordingTask.Cues),
            (WordKind.SpanCue, CueWords.Cues),
        ];
        foreach (var (kind, keys) in classes)
        {
            foreach (var key in keys)
            {
                ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(entries, key, out _);
                entry = entry with { Kind = entry.Kind | kind };
            }
        }

        foreach (var level in Enum.GetValues<StripLevel>())
        {
            foreach (var key in new WordSet(AddedBy(level)).Keys)
            {
                entries[key] = entries[key] with { Level = level };
            }
        }

        return entries;
    }

    /// <param name="Kind">The word's classes.</param>
    /// <param name="Level">The first level that may remove it, or <see cref="StripLevel.Off"/> when none may.</param>
    internal readonly record struct Entry(WordKind Kind, StripLevel Level);
}
