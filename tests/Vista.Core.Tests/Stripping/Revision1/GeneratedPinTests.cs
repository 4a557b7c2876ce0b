using System.Security.Cryptography;
using System.Text;

namespace Vista.Core.Tests.Stripping.Revision1;

/// <summary>Users' prompt caches depend on these outputs. Never edit the hashes: put the change behind a new revision.</summary>
public sealed class GeneratedPinTests
{
    private const int BatchSize = 100;

    private static readonly VistaAnalyzer Plain = new(new() { Stripping = { Revision = 1 } });

    private static readonly VistaAnalyzer WithUserWords = new(new()
    {
        Stripping =
        {
            Revision = 1,
            Keep = { "A", "is", "of", "please", "engine" },
            Drop = { "very", "Quite", "simply", "glacier", "engine", "narrow", "well-known", "café", "from", "they", "was" },
        },
    });

    private static readonly Dictionary<string, Lazy<Outcome[]>> Outcomes = new()
    {
        ["words"] = new(() => [.. PinnedTexts.Words.Select(text => Outcome.Of(text, Plain))]),
        ["tasks"] = new(() => [.. PinnedTexts.Tasks.Select(text => Outcome.Of(text, Plain))]),
        ["mixed"] = new(() => [.. PinnedTexts.Mixed.Select(text => Outcome.Of(text, Plain))]),
        ["user-words"] = new(() => [.. PinnedTexts.WithUserWords.Select(text => Outcome.Of(text, WithUserWords))]),
        ["conversations"] = new(() => [.. PinnedTexts.Conversations.Select(messages => Outcome.Of(messages, Plain))]),
    };

    [Theory]
    [InlineData("words")]
    [InlineData("tasks")]
    [InlineData("mixed")]
    [InlineData("user-words")]
    [InlineData("conversations")]
    public void EveryBatch_HasItsPinnedHash(string set)
    {
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "revision-1")).FullName;
        List<string> hashes = [];
        foreach (var (index, batch) in Outcomes[set].Value.Chunk(BatchSize).Index())
        {
            var name = $"{set}-{index:00}.txt";
            var transcript = Encoding.UTF8.GetBytes(string.Concat(batch.Select(each => each.Transcript)));
            File.WriteAllBytes(Path.Combine(folder, name), transcript);
            hashes.Add($"{Convert.ToHexStringLower(SHA256.HashData(transcript))}  {name}");
        }

        var pinned = File.ReadLines(TextGrammar.PathOf("hashes.txt")).Where(line => line.Contains($"  {set}-", StringComparison.Ordinal));
        Assert.True(
            pinned.SequenceEqual(hashes),
            $"Revision 1 changed in {string.Join(", ", hashes.Except(pinned).Select(line => line.Split("  ")[1]))}. "
            + $"To see how, compare {folder} with the same folder of a checkout that passes.");
    }

    [Theory]
    [InlineData("words")]
    [InlineData("mixed")]
    [InlineData("user-words")]
    [InlineData("conversations")]
    public void MostTexts_AreStripped(string set) => Assert.InRange(Outcomes[set].Value.Average(each => each.IsStripped ? 1 : 0), 0.75, 1);

    [Fact]
    public void Texts_UseEveryListedWord()
    {
        var texts = string.Join(' ', [.. PinnedTexts.Words, .. PinnedTexts.Tasks, .. PinnedTexts.Mixed]);
        var used = texts.Split([' ', '\n']).SelectMany(word => new[] { word, word.Trim('.', ',', ':', '?', '<', '>', '/') })
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

        Assert.All(TextGrammar.Words.Values.SelectMany(words => words), word => Assert.Contains(word, used));
    }

    [Fact]
    public void Texts_MeetEveryRule() => Assert.Equal(
        "brackets code content coordination data direction formula heading important keep-list keep-tag limit literal log main-verb markup "
        + "mention name negation no-saving not-english number passive path punctuation quantity question quotation reference role "
        + "set-phrase table time variable wording-task",
        string.Join(' ', new SortedSet<string>(Outcomes.Values.SelectMany(set => set.Value).SelectMany(each => each.Rules))));
}
