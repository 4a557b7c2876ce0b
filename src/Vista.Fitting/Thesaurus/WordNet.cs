using System.Globalization;

namespace Vista.Fitting;

/// <summary>Reads Princeton's WordNet 3.0 from its database files.</summary>
internal sealed class WordNet
{
    private static readonly string[] Parts = ["noun", "verb", "adj", "adv"];

    public WordNet(DataFolder folder)
    {
        foreach (var part in Parts)
        {
            foreach (var fields in Lines(folder, $"data.{part}"))
            {
                Synsets[IdOf(fields[2], fields[0])] = ReadSynset(fields);
            }

            // A line of an index ends in the word's meanings, commonest first.
            Entries.AddRange(Lines(folder, $"index.{part}").Select(fields => new Entry(
                fields[0], fields[1][0], int.Parse(fields[^(Number(fields[2]) + 1)], CultureInfo.InvariantCulture),
                [.. fields[^Number(fields[2])..].Select(offset => IdOf(fields[1], offset))])));
            Irregular.AddRange(Lines(folder, $"{part}.exc").Select(fields => (fields[0], fields[1])));
        }

        // A sense key is the word, a percent sign, and a digit for the part of speech.
        foreach (var fields in Lines(folder, "cntlist.rev"))
        {
            var key = fields[0].Split('%');
            var word = (key[0], " nvara"[key[1][0] - '0']);
            Uses[word] = Uses.GetValueOrDefault(word) + Number(fields[2]);
        }
    }

    public Dictionary<string, Synset> Synsets { get; } = [];

    public List<Entry> Entries { get; } = [];

    public List<(string Form, string Word)> Irregular { get; } = [];

    /// <summary>Gets how often WordNet's sample of text has each word as each part of speech.</summary>
    public Dictionary<(string Word, char Part), int> Uses { get; } = [];

    private static IEnumerable<string[]> Lines(DataFolder folder, string name) =>
        File.ReadLines(folder.Find("", name) is [var path] ? path : throw new VistaException($"The folder has no WordNet file {name}."))
            .Where(line => line is [not ' ', ..])
            .Select(line => line.Split(" | ")[0].Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static Synset ReadSynset(string[] fields)
    {
        var count = Convert.ToInt32(fields[3], 16);
        var pointers = fields.Skip(5 + (2 * count)).Chunk(4).Take(Number(fields[4 + (2 * count)]));
        return new Synset(
            [.. fields.Skip(4).Chunk(2).Take(count).Select(word => word[0].Split('(')[0])],
            [.. pointers.Select(
                pointer => new Pointer(pointer[0], IdOf(pointer[2], pointer[1]), Convert.ToInt32(pointer[3][..2], 16) - 1))]);
    }

    // A satellite is an adjective.
    private static string IdOf(string part, string offset) => $"{(part == "s" ? "a" : part)}{offset}";

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>A word as one part of speech, with its meanings, and how many of those were met in the sample of text.</summary>
    internal sealed record Entry(string Word, char Part, int MeaningsMet, string[] Meanings);

    /// <summary>A meaning: the words that have it, and its ties to others.</summary>
    internal sealed record Synset(string[] Words, Pointer[] Pointers);

    /// <summary>A tie to a meaning, from the word at an index or, at -1, from all.</summary>
    internal sealed record Pointer(string Symbol, string Target, int From);
}
