using System.Text.Json;
using Vista.Prompts;
using Vista.Text;

namespace Vista.Benchmarks;

/// <summary>Real text, cut into prompts that all differ, so that no cache can flatter a result.</summary>
internal static class Corpus
{
    private const string FolderVariable = "VISTA_BENCHMARK_CORPUS";

    /// <summary>Gets or sets where the text comes from. It is kept in the environment, so that child processes read the same.</summary>
    public static string Folder
    {
        get => Environment.GetEnvironmentVariable(FolderVariable) ?? Repository.PathOf("docs");
        set => Environment.SetEnvironmentVariable(FolderVariable, value);
    }

    /// <summary>Gets 256 prompts of 1,000 words.</summary>
    public static string[] Prompts => field ??= Texts(256, words: 1_000);

    /// <summary>Gets a 100-word summary of each prompt.</summary>
    public static string[] Summaries => field ??= [.. Prompts.Select((prompt, i) => Summarize(prompt, Prompts[^(i + 1)], words: 100))];

    // A passage that asks for a summary would add a gap check to every figure, and one that stripping passes over would flatter it.
    private static string[] Passages => field ??=
    [
        .. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Order().SelectMany(Read)
            .Where(passage => SummaryRequest.FindSource(new([new(MessageRole.User, passage)])) is null)
            .Where(passage => VistaAnalyzer.Default.Strip(passage, StripLevel.Safe).Skipped is null),
    ];

    /// <summary>Gives texts of exactly so many words, each of passages drawn at random.</summary>
    public static string[] Texts(int count, int words)
    {
        var random = new Random(words);
        return [.. Enumerable.Range(0, count).Select(_ => Draw(Passages, random, "\n\n", words))];
    }

    /// <summary>Gives paragraphs of exactly so many words, of lines that are prose: compression would pass over any others.</summary>
    public static string[] Prose(int count, int words)
    {
        var random = new Random(count);
        var lines = Passages.SelectMany(passage => passage.Split('\n')).Where(line => line is [>= 'A' and <= 'Z', .., '.']).ToArray();
        return [.. Enumerable.Range(0, count).Select(_ => Draw(lines, random, " ", words) + ".")];
    }

    /// <summary>Stands in for a summary: four stretches of the source, and a fifth that the source does not back.</summary>
    public static string Summarize(string source, string other, int words)
    {
        var quarter = Tokenizer.Split(source).Length / 4;
        return string.Join(
            ". ", [.. Enumerable.Range(0, 4).Select(i => Excerpt(source, i * quarter, words / 5)), Excerpt(other, 0, words / 5)]);
    }

    private static string Draw(string[] texts, Random random, string separator, int words)
    {
        List<string> drawn = [];
        for (var total = 0; total < words; total += Tokenizer.Split(drawn[^1]).Length)
        {
            drawn.Add(texts[random.Next(texts.Length)]);
        }

        return Excerpt(string.Join(separator, drawn), 0, words);
    }

    private static string Excerpt(string text, int first, int count)
    {
        var words = Tokenizer.Split(text);
        return text[words[first].Start..words[first + count - 1].End];
    }

    private static IEnumerable<string> Read(string path) => Path.GetExtension(path) switch
    {
        ".jsonl" =>
            File.ReadLines(path).Where(line => line.Length > 0).Select(line => JsonElement.Parse(line).GetProperty("text").GetString()!),
        ".md" or ".txt" => File.ReadAllText(path).Split("\n\n"),
        _ => [],
    };
}
