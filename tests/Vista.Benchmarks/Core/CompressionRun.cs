using System.Diagnostics;
using System.Text.Json;
using Vista.Exchanges;

namespace Vista.Benchmarks.Core;

/// <summary>
/// Times compression on prompts that all differ. The best of several rounds counts, since a shared machine only adds time.
/// </summary>
internal static class CompressionRun
{
    private const string Question = "When was the first version of the system built, and who paid for it?";
    private const int Rounds = 15, WordsPerRound = 500_000, PassageWords = 100;

    public static Task RunAsync()
    {
        var pipeline = new VistaPipeline();
        var analyzer = new VistaAnalyzer(new() { Compress = CompressLevel.ToRatio(0.33), Gap = GapMode.Off });
        Console.WriteLine("| Input | Words | Time | Allocated | Tokens saved |\n|---|---|---|---|---|");
        foreach (var words in new[] { 10_000, 100_000, 1_000_000 })
        {
            var passages = Corpus.Prose(Math.Max(words, WordsPerRound) / PassageWords, PassageWords).Chunk(words / PassageWords).ToList();
            Measure("Passages in a prompt", words, passages.ConvertAll(AsPrompt), prompt => Saved(analyzer.Compress(prompt, ratio: 0.33)));
            Measure("Search results in JSON", words, passages.ConvertAll(AsJson), result =>
                pipeline.Begin(Answering(result), analyzer).Report.TokensSaved ?? 0);
        }

        return Task.CompletedTask;
    }

    private static int Saved(CompressResult result) => result.TokensBefore - result.TokensAfter;

    private static string AsPrompt(string[] passages) =>
        $"Sources:\n{string.Join("\n\n", passages.Select((text, i) => $"[{i + 1}] {text}"))}\n\nQuestion: {Question}";

    private static string AsJson(string[] passages) =>
        JsonSerializer.Serialize(passages.Select((content, id) => new { id, content }), JsonSerializerOptions.Web);

    private static ExchangeRequest Answering(string result) => new()
    {
        Messages =
            [new(MessageRole.User, Question), new(MessageRole.Tool, result) { Facts = [new() { ResultOf = new("search", "{}", 2) }] }],
        ScoreLater = true,
    };

    private static void Measure(string name, int words, List<string> texts, Func<string, int> compress)
    {
        var (best, saved, before) = (new double[texts.Count], 0L, GC.GetAllocatedBytesForCurrentThread());
        Array.Fill(best, double.MaxValue);
        for (var call = 0; call < Rounds * texts.Count; call++)
        {
            var started = Stopwatch.GetTimestamp();
            saved += compress(texts[call % texts.Count]);
            best[call % texts.Count] = Math.Min(best[call % texts.Count], Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        }

        var (calls, allocated) = (Rounds * texts.Count, GC.GetAllocatedBytesForCurrentThread() - before);
        Console.WriteLine($"| {name} | {words:N0} | {best.Average():0.00} ms | {allocated / calls / 1e6:0.0} MB | {saved / calls:N0} |");
    }
}
