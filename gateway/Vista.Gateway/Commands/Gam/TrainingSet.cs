using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Vista.Gateway.Commands.Input;
using Vista.Gateway.Json;
using Vista.Training.Ranking;

namespace Vista.Gateway.Commands.Gam;

/// <summary>The prompts of the files given to <c>vista gam train</c>, scored.</summary>
internal sealed partial class TrainingSet(VistaAnalyzer analyzer)
{
    public List<TrainingPrompt> Prompts { get; } = [];

    public bool IsLabelled { get; private set; }

    /// <exception cref="VistaException">The file is bad, or it mixes labelled words with plain prompts.</exception>
    public void Add(InputFile file)
    {
        var content = file.ReadText();
        if (file.IsNamedAsJsonLines || file.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || StartOfJson().IsMatch(content))
        {
            using var stream = new MemoryStream(Encoding.UTF8.GetBytes(content));
            foreach (var line in JsonLines.ReadBatches(stream, file.Name).SelectMany(batch => batch))
            {
                var isLabelled = line.Find("labels") is not null || (line.Find("words") is not null && line.Find("text") is null);
                Add(isLabelled ? ReadLabelled(line) : TrainingPrompt.FromText(analyzer, line.GetString("text")), isLabelled, line.Error);
            }

            return;
        }

        var paragraphs = BlankLines().Split(content.ReplaceLineEndings("\n").Trim());
        foreach (var text in paragraphs is [var only] ? only.Split('\n') : paragraphs)
        {
            Add(TrainingPrompt.FromText(analyzer, text), isLabelled: false, problem => new VistaException($"{file.Name}: {problem}"));
        }
    }

    [GeneratedRegex("""\A\s*\{\s*"[^"\n]*"\s*:""")]
    private static partial Regex StartOfJson();

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex BlankLines();

    private static JsonElement[] ReadArray(JsonLine line, string name, JsonValueKind kind) =>
        line.Find(name) is { ValueKind: JsonValueKind.Array } array && array.EnumerateArray().All(item => item.ValueKind == kind)
            ? [.. array.EnumerateArray()]
            : throw line.Error($"\"{name}\" must be an array of {WireName.Of(kind)}s.");

    private TrainingPrompt ReadLabelled(JsonLine line)
    {
        var (words, labels) = (ReadArray(line, "words", JsonValueKind.String), ReadArray(line, "labels", JsonValueKind.Number));
        return words.Length == labels.Length
            ? TrainingPrompt.FromLabels(analyzer, [.. words.Select(word => word.GetText())], [.. labels.Select(label => label.GetDouble())])
            : throw line.Error($"there are {words.Length} words, but {labels.Length} labels.");
    }

    private void Add(TrainingPrompt prompt, bool isLabelled, Func<string, VistaException> error)
    {
        if (Prompts.Count > 0 && isLabelled != IsLabelled)
        {
            throw error("labelled words and plain prompts teach different things: train on one kind at a time.");
        }

        IsLabelled = isLabelled;
        Prompts.Add(prompt);
    }
}
