using System.Security.Cryptography;
using System.Text;

namespace Vista.Core.Tests.Stripping.Revision1;

/// <summary>
/// Users' prompt caches depend on these outputs. Never edit the hashes of a released revision: put the change behind a new one.
/// Until one is released, a run with <c>VISTA_PIN_REVISION</c> set to its number writes them anew.
/// </summary>
public sealed class GeneratedPinTests
{
    private const int BatchSize = 100;

    private static readonly Lazy<Dictionary<string, Outcome[]>>[] Revisions = [new(() => Run(revision: 1)), new(() => Run(revision: 2))];

    private static Dictionary<string, Outcome[]> Outcomes => Revisions[0].Value;

    [Theory]
    [InlineData(1, "hashes.txt")]
    [InlineData(2, "../revision-2-hashes.txt")]
    public void EveryBatch_HasItsPinnedHash(int revision, string pins)
    {
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, $"revision-{revision}")).FullName;
        List<string> hashes = [];
        foreach (var (set, outcomes) in Revisions[revision - 1].Value)
        {
            foreach (var (index, batch) in outcomes.Chunk(BatchSize).Index())
            {
                var name = $"{set}-{index:00}.txt";
                var transcript = Encoding.UTF8.GetBytes(string.Concat(batch.Select(each => each.Transcript)));
                File.WriteAllBytes(Path.Combine(folder, name), transcript);
                hashes.Add($"{Convert.ToHexStringLower(SHA256.HashData(transcript))}  {name}");
            }
        }

        if (Environment.GetEnvironmentVariable("VISTA_PIN_REVISION") == $"{revision}")
        {
            File.WriteAllText(TextGrammar.PathOf(pins), string.Join('\n', hashes) + '\n');
        }

        var pinned = File.ReadLines(TextGrammar.PathOf(pins)).ToHashSet();
        Assert.True(
            pinned.SetEquals(hashes),
            $"Revision {revision} changed in {string.Join(", ", hashes.Except(pinned).Select(line => line.Split("  ")[1]))}. "
            + $"To see how, compare {folder} with the same folder of a checkout that passes.");
    }

    [Theory]
    [InlineData("words")]
    [InlineData("mixed")]
    [InlineData("user-words")]
    [InlineData("conversations")]
    public void MostTexts_AreStripped(string set) => Assert.InRange(Outcomes[set].Average(each => each.IsStripped ? 1 : 0), 0.75, 1);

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
        string.Join(' ', new SortedSet<string>(Outcomes.Values.SelectMany(set => set).SelectMany(each => each.Rules))));

    private static Dictionary<string, Outcome[]> Run(int revision)
    {
        var plain = new VistaAnalyzer(new() { Stripping = { Revision = revision } });
        var withUserWords = new VistaAnalyzer(new()
        {
            Stripping =
            {
                Revision = revision,
                Keep = { "A", "is", "of", "please", "engine" },
                Drop = { "very", "Quite", "simply", "glacier", "engine", "narrow", "well-known", "café", "from", "they", "was" },
            },
        });
        Dictionary<string, Outcome[]> sets = new()
        {
            ["words"] = [.. PinnedTexts.Words.Select(text => Outcome.Of(text, plain))],
            ["tasks"] = [.. PinnedTexts.Tasks.Select(text => Outcome.Of(text, plain))],
            ["mixed"] = [.. PinnedTexts.Mixed.Select(text => Outcome.Of(text, plain))],
            ["user-words"] = [.. PinnedTexts.WithUserWords.Select(text => Outcome.Of(text, withUserWords))],
            ["conversations"] = [.. PinnedTexts.Conversations.Select(messages => Outcome.Of(messages, plain))],
        };
        if (revision > 1)
        {
            sets["layouts"] = [.. PinnedTexts.Layouts.Select(text => Outcome.Of(text, plain))];
        }

        return sets;
    }
}
