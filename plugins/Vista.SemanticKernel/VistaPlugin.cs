using System.ComponentModel;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.SemanticKernel;

namespace Vista.SemanticKernel;

/// <summary>Lets a model or a template score a text, strip or compress it, or check a summary or an answer.</summary>
/// <param name="analyzer">
/// The analyzer to use. <c>AddVista</c> provides the kernel's; the default is <see cref="VistaAnalyzer.Default"/>.
/// </param>
[Description("Finds the words that carry a text's meaning, trims the rest, and checks summaries against their source.")]
public sealed class VistaPlugin(VistaAnalyzer? analyzer = null)
{
    // The reader is a model, for which \uXXXX escapes only cost tokens. The kernel encodes a result that goes into a template.
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private readonly VistaAnalyzer _analyzer = analyzer ?? VistaAnalyzer.Default;

    /// <summary>Lists the most relevant words of a text, each once.</summary>
    /// <param name="text">The text.</param>
    /// <param name="count">How many words to list, from 1.</param>
    /// <returns>A JSON array of <c>text</c> and <c>relevance</c>, highest first.</returns>
    [KernelFunction("score")]
    [Description("Lists the words that carry most of a text's meaning, as JSON, each with a relevance from 0 to 1.")]
    public string Score([Description("The text to score.")] string text, [Description("How many words to list.")] int count = 10)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var words = _analyzer.Score(text)
            .OrderByDescending(word => word.Relevance)
            .DistinctBy(word => word.Text, StringComparer.OrdinalIgnoreCase)
            .Take(count)
            .Select(word => new { word.Text, Relevance = Round(word.Relevance) });
        return JsonSerializer.Serialize(words, Json);
    }

    /// <summary>Deletes the words that carry least.</summary>
    /// <param name="text">The text.</param>
    /// <param name="level">Which words may go.</param>
    /// <returns>The shorter text.</returns>
    [KernelFunction("strip")]
    [Description("Shortens a text by deleting the words that carry least of its meaning.")]
    public string Strip(
        [Description("The text to shorten.")] string text,
        [Description("How much to delete: safe, balanced or aggressive.")] StripLevel level = StripLevel.Safe) =>
        _analyzer.Strip(text, level).Text;

    /// <summary>Keeps the sentences of some material that a question needs most.</summary>
    /// <param name="text">The material, such as search results or a page.</param>
    /// <param name="question">The question.</param>
    /// <param name="ratio">The share of the tokens that may stay, from 0.05 to 0.95.</param>
    /// <returns>The shorter text, with a mark at each cut.</returns>
    [KernelFunction("compress")]
    [Description("Shortens search results or a document to the sentences that a question needs most. Each cut is marked […].")]
    public string Compress(
        [Description("The material to shorten.")] string text,
        [Description("The question that it is to answer.")] string question,
        [Description("The share of it that may stay, from 0.05 to 0.95.")] double ratio = 0.5) =>
        _analyzer.Compress(text, question, ratio).Text;

    /// <summary>Says what a summary missed or made up.</summary>
    /// <param name="source">The text that was summarized.</param>
    /// <param name="summary">The summary.</param>
    /// <returns>
    /// A JSON object of <c>verdict</c>, <c>coverage</c>, <c>support</c>, <c>risk</c>, <c>missing</c>, <c>unsupported</c>
    /// and <c>feedback</c>.
    /// </returns>
    [KernelFunction("check_summary")]
    [Description("Checks a summary against its source, and says as JSON what the summary leaves out and what the source does not back.")]
    public string CheckSummary(
        [Description("The text that was summarized.")] string source, [Description("The summary.")] string summary) =>
        Describe(_analyzer.CheckSummary(source, summary), isSummary: true);

    /// <summary>Says what an answer to a question made up.</summary>
    /// <param name="source">The passages that the answer should rest on.</param>
    /// <param name="question">The question.</param>
    /// <param name="answer">The answer.</param>
    /// <returns>A JSON object of <c>verdict</c>, <c>support</c>, <c>risk</c>, <c>unsupported</c> and <c>feedback</c>.</returns>
    [KernelFunction("check_answer")]
    [Description("Checks an answer to a question against the passages it should rest on, and says as JSON what they do not back.")]
    public string CheckAnswer(
        [Description("The passages.")] string source,
        [Description("The question.")] string question,
        [Description("The answer.")] string answer) =>
        Describe(_analyzer.CheckAnswer(source, question, answer), isSummary: false);

    private static string Describe(GapReport gap, bool isSummary) =>
        JsonSerializer.Serialize(
            new
            {
                gap.Verdict,
                Coverage = isSummary ? Round(gap.Coverage) : (double?)null,
                Support = Round(gap.Support),
                Risk = Round(gap.Risk),
                Missing = isSummary ? gap.Missing.Select(concept => concept.Text) : null,
                Unsupported = gap.Unsupported.Select(span => new { span.Text, span.Reason }),
                gap.Feedback,
                gap.Skipped,
            },
            Json);

    private static double Round(double share) => Math.Round(share, 2);
}
