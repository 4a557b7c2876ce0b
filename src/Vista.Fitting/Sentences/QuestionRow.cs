using System.Text.RegularExpressions;

namespace Vista.Fitting;

/// <summary>A question with its passages, its accepted answers, and the sentences that people marked as needed, if they did.</summary>
internal sealed partial record QuestionRow(string Question, string[] Answers, QuestionRow.Text[] Passages, string[] Evidence)
{
    /// <summary>Gets the answers that can be looked for: those that the passages have and the question does not give away.</summary>
    public string[] Findable => field ??= FindAnswers();

    [GeneratedRegex(@"[^\W_]+(['’][^\W_]+)*")]
    private static partial Regex Word { get; }

    /// <summary>Gives a text's words in lower case, each between spaces, so that one text can be looked for in another.</summary>
    public static string Plain(string text) => $" {string.Join(' ', Word.Matches(text.ToLowerInvariant()).Select(word => word.Value))} ";

    private string[] FindAnswers()
    {
        var (all, question) = (Plain(string.Join(' ', Passages.Select(passage => $"{passage.Title} {passage.Body}"))), Plain(Question));
        return [.. Answers.Select(Plain)
            .Where(answer => answer.Trim() is not ("" or "yes" or "no") && all.Contains(answer) && !question.Contains(answer))];
    }

    internal sealed record Text(string Title, [property: System.Text.Json.Serialization.JsonPropertyName("text")] string Body);
}
