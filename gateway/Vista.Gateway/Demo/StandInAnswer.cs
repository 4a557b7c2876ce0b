using System.Text.RegularExpressions;
using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Gateway.Demo;

/// <summary>Makes an answer out of the prompt's own sentences. The model's name picks how good a summary is.</summary>
internal static partial class StandInAnswer
{
    public const string Fair = "demo";
    public const string Terse = "demo-terse";
    public const string Careless = "demo-careless";

    /// <summary>The model that is always over its rate limit.</summary>
    public const string Busy = "demo-busy";

    private const string Label = "This is Vista's stand-in, not an LLM. You wrote:";
    private const int MaxSentences = 8;
    private const int MaxLength = 4000;

    public static string Compose(IReadOnlyList<PromptMessage> messages, string? model)
    {
        if (SummaryRequest.FindSource(SourceFinder.FirstPrompt(new(messages)))?.Text is { Length: > 0 } source
            && Sentences(source) is [_, ..] sentences)
        {
            // Once it has been answered back, it does its best, as a model that is given feedback should.
            return Summarize(sentences, messages.Any(message => message.Role == MessageRole.Assistant) ? Fair : model);
        }

        var prompt = messages.LastOrDefault(message => message.Role == MessageRole.User)?.Text ?? "";
        return string.Join(' ', Sentences(prompt).Take(2).Prepend(Label));
    }

    private static string Summarize(string[] sentences, string? model)
    {
        var fair = string.Join(' ', sentences.Take(Math.Min(MaxSentences, (sentences.Length + 1) * 3 / 5)));
        return model switch
        {
            Terse => sentences.MinBy(sentence => sentence.Length)!,
            Careless => LeadingDigit().Replace(fair, digit => $"{((digit.Value[0] - '0' + 3) % 9) + 1}"),
            _ => fair,
        };
    }

    private static string[] Sentences(string text) =>
        [.. SentenceEnd().Split(text[..Math.Min(text.Length, MaxLength)]).Select(part => part.Trim()).Where(part => part.Length > 0)];

    [GeneratedRegex(@"(?<=[.!?])\s+|\n")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"(?<![\w.,])[0-9]")]
    private static partial Regex LeadingDigit();
}
