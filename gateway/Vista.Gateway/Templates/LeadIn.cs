using System.Text.RegularExpressions;
using Vista.Prompts;

namespace Vista.Gateway.Templates;

/// <summary>Finds the fixed opening of a message whose filling the layout could not part from it.</summary>
internal static partial class LeadIn
{
    /// <summary>A shorter run of words before a colon is a field's label, unless it is an order.</summary>
    private const int LeastWords = 4;

    public static PromptSpan? Of(PromptLayout prompt, int message)
    {
        var (layout, text) = (prompt[message], prompt.Messages[message].Text);

        // "Translate to French: …"
        if (BeforeColon().Match(text) is { Success: true } words && layout.Stretches is [{ IsGiven: false }, ..]
            && words.ValueSpan.Count(' ') + 1 is > 1 and var count && (count >= LeastWords || VoiceOf(words).Has(Voice.Order)))
        {
            return new(message, 0, words.Length);
        }

        // "Summarize the following text.", before a text that has orders of its own.
        return !layout.HasGiven && FirstParagraph().Match(text) is { Success: true } paragraph && VoiceOf(paragraph).Announces
            ? new(message, 0, paragraph.Length)
            : Briefing(prompt, message);

        Voice VoiceOf(Match start) => Voices.OfAll(layout.Document, new(0, start.Length));
    }

    /// <summary>Finds a long first paragraph that speaks to the model, of which the layout may have taken some for material.</summary>
    private static PromptSpan? Briefing(PromptLayout prompt, int message) =>
        FirstParagraph().Match(prompt.Messages[message].Text) is { Length: > FixedText.LongestQuestion } paragraph
        && Voices.OfAll(prompt.DocumentOf(message), new(0, paragraph.Length)).Has(Voice.ToListener)
            ? new(message, 0, paragraph.Length)
            : null;

    [GeneratedRegex("""^[^.?!:\n({<"]{1,120}:(?= +\S)""")]
    private static partial Regex BeforeColon();

    [GeneratedRegex(@"^[^\n]{1,2000}(?=\n\r?\n)")]
    private static partial Regex FirstParagraph();
}
