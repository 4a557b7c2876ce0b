using System.Net;
using System.Text.RegularExpressions;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista.Exchanges;
using Vista.SemanticKernel.Contents;

namespace Vista.SemanticKernel.Prompts;

/// <summary>A kernel's rendered prompt: message tags around encoded text, or a plain text that is one user message as it stands.</summary>
internal sealed partial class RenderedPrompt(string text)
{
    public IReadOnlyList<PromptMessage> Messages => field ??= KernelMessages.Read(History);

    private ChatHistory History => field ??= KernelParser.Parse(text);

    private bool IsPlain => History is [var only] && only.Content == text;

    /// <summary>
    /// Edits the prompt in place, so that nothing is decoded and written back. Gives null unless the kernel then reads
    /// exactly the messages that the edits ask for.
    /// </summary>
    public string? Edit(IReadOnlyList<TextEdit> edits)
    {
        var edited = IsPlain ? edits[0].Text : Markup.Edit(text, Messages, edits, Encode);
        return edited is not null && Outline(KernelParser.Parse(edited)).SequenceEqual(Outline(KernelMessages.Edit(History, edits)))
            ? edited
            : null;
    }

    /// <summary>Gives the prompt followed by an answer and one more user message.</summary>
    public string Then(string answer, string feedback, bool asMessages) => asMessages
        ? (IsPlain ? Message("user", text) : text) + Message("assistant", answer) + Message("user", feedback)
        : $"{text}\n\n{answer}\n\n{feedback}";

    // The kernel decodes a CDATA section once, after it has parsed and trimmed it. So references carry any text through whole,
    // even control characters, which XML forbids, and white space at either end.
    private static string Message(string role, string content) => $"<message role=\"{role}\"><![CDATA[{Encode(content)}]]></message>";

    private static string Encode(string content) =>
        Fragile().Replace(WebUtility.HtmlEncode(content), match => FormattableString.Invariant($"&#{(int)match.Value[0]};"));

    private static IEnumerable<(int, AuthorRole, Type?, string?)> Outline(IEnumerable<ChatMessageContent> messages) =>
        messages.SelectMany((message, index) => message.Items.DefaultIfEmpty().Select(
            item => (index, message.Role, item?.GetType(), (item as TextContent)?.Text?.Trim())));

    [GeneratedRegex(@"[\p{Cc}\uFFFE\uFFFF]|\A\s|\s\z")]
    private static partial Regex Fragile();
}
