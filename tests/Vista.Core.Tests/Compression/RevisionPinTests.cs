using System.IO.Hashing;
using System.Text;
using System.Text.Json;
using CsCheck;

namespace Vista.Core.Tests.Compression;

/// <summary>
/// Users' prompt caches depend on these cuts, on every CPU. Once a revision is released, a change goes behind a new one.
/// Until then, <c>VISTA_REPIN=1 dotnet test --project tests/Vista.Core.Tests</c> writes the pins again.
/// </summary>
public sealed class RevisionPinTests
{
    private const int Cases = 200;

    private static readonly string[] Names =
        ["Halden Marine", "Ana Cruz", "Bergen", "The Orion Trust", "Lake Tarn", "Dr. Okafor", "Vega 3", "She"];
    private static readonly string[] Verbs =
        ["built", "sold", "didn't repair", "visited", "financed", "described", "closed", "photographed"];
    private static readonly string[] Things =
        ["a ferry", "the glacier", "14 bridges", "an old mill", "the museum's roof", "two hospitals", "a novel"];
    private static readonly string[] Tails =
        ["in 1987", "on 3 May", "for $4.5 million", "after the storm", "with great care", "near the coast"];
    private static readonly string[] Asks = ["Who", "When was it that someone", "How many people", "Which company"];

    private static readonly string[] Layouts =
        ["[{0}] {1}\n{2}", "<doc id=\"{0}\" title=\"{1}\">{2}</doc>", "## {1}\n{2}", "{2}", "Source {0}: {2}",
            "{{\"title\": \"{1}\", \"text\": {3}}}"];

    [Fact]
    public void Revision1_CutsAsItAlwaysHas()
    {
        var (path, random) = (Repository.PathOf("tests/Vista.Core.Tests/Compression/revision-1.txt"), new PCG(stream: 1, seed: 1));
        var analyzer = new VistaAnalyzer(new() { Compression = { Revision = 1 } });

        var results = Enumerable.Range(0, Cases)
            .Select(i => analyzer.Compress(Prompt(random, Layouts[i % Layouts.Length]), ratio: (1 + (i % 7)) / 10.0)).ToList();

        var lines = results.ConvertAll(
            result => $"{XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(result.Text)):x8} {result.TokensBefore} {result.TokensAfter}");
        if (Environment.GetEnvironmentVariable("VISTA_REPIN") == "1")
        {
            File.WriteAllText(path, string.Join('\n', lines) + '\n');
        }

        Assert.InRange(results.Count(result => result.Skipped is null), Cases * 9 / 10, Cases);
        Assert.Equal(File.ReadLines(path), lines);
    }

    private static string Prompt(PCG random, string layout)
    {
        var passages = Enumerable.Range(1, 12).Select(number =>
        {
            var text =
                string.Join(' ', Enumerable.Range(0, 2 + (int)random.Next(number == 5 ? 20u : 6)).Select(_ => $"{Pick(Names)} {Deed()}."));
            return string.Format(null, layout, number, Pick(Names), text, JsonSerializer.Serialize(text));
        });
        return $"Context:\n{string.Join("\n\n", passages)}\n\nQuestion: {Pick(Asks)} {Deed()} with {Pick(Names)}?";

        string Deed() => $"{Pick(Verbs)} {Pick(Things)} {Pick(Tails)}";
        string Pick(string[] words) => words[random.Next((uint)words.Length)];
    }
}
