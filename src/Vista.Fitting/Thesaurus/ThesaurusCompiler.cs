using System.Runtime.InteropServices;
using Vista.Languages;
using Vista.Vectors;

namespace Vista.Fitting;

/// <summary>Makes the English <see cref="Thesaurus"/> from WordNet: single words that are in use, in their commonest meanings.</summary>
internal static class ThesaurusCompiler
{
    private const int MeaningsOfAWord = 4;

    /// <summary>A meaning with more kinds than this, such as "person", says nothing of how alike two of them are.</summary>
    private const int MostKinds = 40;

    private static readonly Dictionary<string, Relation> Symbols = new()
    {
        ["!"] = Relation.Opposite,
        ["+"] = Relation.Derived,
        ["\\"] = Relation.Derived,
        ["&"] = Relation.Derived,
        ["@"] = Relation.Narrower,
    };

    public static void Run(DataFolder folder, string output)
    {
        var wordNet = new WordNet(folder);
        var entries = InUse(wordNet).ToLookup(entry => StemOf(entry.Word));
        var links = entries.ToDictionary(stem => stem.Key, stem => stem.SelectMany(entry => LinksOf(wordNet, entry))
            .GroupBy(link => link.Meaning).Select(ties => ties.MaxBy(link => link.Kind)).ToArray());

        // A meaning that only one stem is linked to relates nothing.
        var numbers = links.Values.SelectMany(ties => ties).GroupBy(link => link.Meaning)
            .Where(ties => ties.Count() > 1 && ties.Count(link => link.Kind == Relation.Narrower) <= MostKinds)
            .Select(ties => ties.Key).Order(StringComparer.Ordinal).Index().ToDictionary(meaning => meaning.Item, meaning => meaning.Index);
        var records = entries.ToDictionary(stem => stem.Key, stem => (uint[])
        [
            (uint)PartOf(wordNet, stem),
            .. links[stem.Key].Where(link => numbers.ContainsKey(link.Meaning))
            .Select(link => new Link(numbers[link.Meaning], link.Kind).Bits).Order(),
        ]);
        foreach (var (form,
            word) in wordNet.Irregular.Where(pair => IsPlain(pair.Form) && IsPlain(pair.Word) && VectorTable.BuiltIn.Find(pair.Form) >= 0))
        {
            _ = records.TryGetValue(StemOf(word), out var record) && records.TryAdd(StemOf(form), record);
        }

        Write(output, [.. records.Select(pair => (Thesaurus.HashOf(pair.Key), pair.Value)).DistinctBy(pair => pair.Item1)
            .OrderBy(pair => pair.Item1)]);
        Console.WriteLine($"{output}: {records.Count} stems, {numbers.Count} meanings, {new FileInfo(output).Length} bytes");
    }

    /// <summary>A word is in use when the sample or the vectors have it, or when its first meaning is that of such a word.</summary>
    private static IEnumerable<WordNet.Entry> InUse(WordNet wordNet)
    {
        var plain = wordNet.Entries.FindAll(entry => IsPlain(entry.Word));
        var meanings = plain.Where(IsCommon).SelectMany(entry => entry.Meanings.Take(2)).ToHashSet();
        return plain.Where(entry => IsCommon(entry) || meanings.Contains(entry.Meanings[0]));

        static bool IsCommon(WordNet.Entry entry) => entry.MeaningsMet > 0 || VectorTable.BuiltIn.Find(entry.Word) >= 0;
    }

    private static IEnumerable<(string Meaning, Relation Kind)> LinksOf(WordNet wordNet, WordNet.Entry entry)
    {
        foreach (var meaning in entry.Meanings.Take(MeaningsOfAWord))
        {
            // Where it has a capital, the meaning is that of a name.
            var synset = wordNet.Synsets[meaning];
            if (Array.IndexOf(synset.Words, entry.Word) is >= 0 and var own)
            {
                yield return (meaning, Relation.Synonym);
                foreach (var pointer in synset.Pointers.Where(pointer => Symbols.ContainsKey(pointer.Symbol)
                    && (pointer.From < 0 || pointer.From == own)))
                {
                    yield return (pointer.Target, Symbols[pointer.Symbol]);
                }

                foreach (var contrast in ContrastsOf(wordNet, meaning))
                {
                    yield return (contrast, Relation.Contrast);
                }
            }
        }
    }

    /// <summary>WordNet opposes single words. This goes on to their synonyms, and to the adjectives that cluster around them.</summary>
    private static IEnumerable<string> ContrastsOf(WordNet wordNet, string meaning)
    {
        var opposites = Follow([meaning], "!").ToArray() is [_, ..] own ? own : [.. Follow(Follow([meaning], "&"), "!")];
        return opposites.Concat(Follow(opposites, "&"));

        IEnumerable<string> Follow(IEnumerable<string> meanings, string symbol) => meanings
            .SelectMany(each => wordNet.Synsets[each].Pointers).Where(pointer => pointer.Symbol == symbol).Select(pointer => pointer.Target);
    }

    private static PartOfSpeech PartOf(WordNet wordNet, IEnumerable<WordNet.Entry> entries) =>
        (PartOfSpeech)(1 + "nvar".IndexOf(
            entries.MaxBy(entry => (wordNet.Uses.GetValueOrDefault((entry.Word, entry.Part)), entry.Meanings.Length))!.Part));

    private static bool IsPlain(string word) =>
        word.Length is > 2 and < ConceptKey.MaxLength && !word.AsSpan().ContainsAnyExceptInRange('a', 'z');

    private static string StemOf(string word) => word.ToCharArray() is var letters ? new(letters, 0, EnglishStemmer.Root(letters)) : "";

    private static void Write(string path, (uint Hash, uint[] Record)[] stems)
    {
        List<uint> file = [Thesaurus.Mark, Thesaurus.Version, (uint)stems.Length, .. stems.Select(stem => stem.Hash)];
        var start = (uint)(file.Count + stems.Length + 1);
        foreach (var (_, record) in stems)
        {
            file.Add(start);
            start += (uint)record.Length;
        }

        file.AddRange([start, .. stems.SelectMany(stem => stem.Record)]);
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(file)));
    }
}
