using System.Text.RegularExpressions;
using Vista.Exchanges;
using Vista.Text;

namespace Vista.Gateway.Store;

/// <summary>Hides keys, tokens, email addresses and long numbers in an exchange before it leaves the process. Offsets stay true.</summary>
internal static partial class Masking
{
    /// <summary>How much text a preview is made from, so that a secret that starts inside it is seen whole.</summary>
    public const int PreviewReach = PreviewLength + 512;

    private const int PreviewLength = 160;

    /// <summary>How much is read around a stretch, where a label may announce a secret, or a long number go on.</summary>
    private const int PreviewLead = 64;

    public static StoredExchange Mask(StoredExchange exchange)
    {
        StoredMessage[] messages = [.. exchange.Messages.Select(Mask)];
        return exchange with
        {
            Summary = MaskSummary(exchange),
            Messages = messages,
            Passages = exchange.Passages?.Select(passage => passage with { Title = MaskTitle(passage) }).ToArray(),
            Tools = [.. exchange.Tools.Select(tool => tool with { Name = Secrets.Mask(tool.Name) })],
            Source = MaskText(exchange.Source),
            Answer = MaskText(exchange.Answer),
            AnswerToolCalls = [.. exchange.AnswerToolCalls.Select(Mask)],
            ErrorMessage = MaskText(exchange.ErrorMessage),
            Gap = exchange.Gap is { } gap ? Mask(gap, exchange.Source, exchange.Answer) : null,
        };

        // A title may be a secret only by the label before it, or the start of one, so it is taken from the masked message.
        string MaskTitle(StoredPassage passage)
        {
            var ((message, from, length), text) = (passage.InPrompt, exchange.Messages[passage.InPrompt.Message].Text);
            if (from + length > text.Length)
            {
                return "";
            }

            var start = text.IndexOf(passage.Title, from, length, StringComparison.Ordinal);
            return Secrets.Mask(start < 0 ? passage.Title : messages[message].Text.Substring(start, passage.Title.Length));
        }
    }

    public static ExchangeSummary MaskSummary(StoredExchange exchange) =>
        exchange.Summary with { Preview = exchange.TextKept ? exchange.Summary.Preview ?? Preview(exchange.LastUserText()) : null };

    /// <summary>Masks a report, whose phrases may be pieces of a secret that look harmless without the text around them.</summary>
    public static GapReport Mask(GapReport gap, string? source, string? answer)
    {
        HashSet<string> hidden = [.. HiddenWords(source ?? ""), .. HiddenWords(answer ?? "")];
        return hidden.Count == 0 ? gap : gap with
        {
            Missing = [.. gap.Missing.Select(concept => concept with { Text = Hide(concept.Text) })],
            Unsupported = [.. gap.Unsupported.Select(span => span with { Text = Hide(span.Text) })],
            Feedback = [.. gap.Feedback.Select(Hide)],
        };

        // A quotation that was cut short can end inside a word.
        string Hide(string text) => Word().Replace(text, word =>
            hidden.Contains(word.Value) || text.AsSpan(word.Index + word.Length) is ['…', ..]
                ? new string('•', word.Length)
                : word.Value);
    }

    /// <summary>Leaves the verdict, the figures and the offsets, which a caller can apply to its own copy of the text.</summary>
    public static GapReport WithoutWords(GapReport gap) => gap with
    {
        Missing = [.. gap.Missing.Select(concept => concept with { Text = "" })],
        Unsupported = [.. gap.Unsupported.Select(span => span with { Text = "" })],
        Feedback = [],
    };

    /// <summary>Gives the masked start of a text, or of a stretch of it.</summary>
    public static string Preview(string text, TextSpan? stretch = null)
    {
        var (start, length) = stretch ?? new TextSpan(0, text.Length);
        var lead = Math.Min(start, PreviewLead);
        var masked = Secrets.Mask(text[(start - lead)..Math.Min(text.Length, start + Math.Min(length + PreviewLead, PreviewReach))]);
        var cutsPair = length > PreviewLength && char.IsLowSurrogate(masked[lead + PreviewLength]);
        return masked.Substring(lead, Math.Min(length, PreviewLength) - (cutsPair ? 1 : 0));
    }

    private static StoredMessage Mask(StoredMessage message) => message with
    {
        Text = Secrets.Mask(message.Text),
        ToolCalls = [.. message.ToolCalls.Select(Mask)],
        ResultOf = [.. message.ResultOf.Select(Secrets.Mask)],
    };

    private static ToolCall Mask(ToolCall call) => new(Secrets.Mask(call.Name), Secrets.Mask(call.Arguments), call.Length);

    private static string? MaskText(string? text) => text is null ? null : Secrets.Mask(text);

    private static IEnumerable<string> HiddenWords(string text) => Secrets.Mask(text) is var masked && masked == text
        ? []
        : Bullets().Matches(masked).SelectMany(run => Word().Matches(text.Substring(run.Index, run.Length))).Select(word => word.Value);

    [GeneratedRegex("•+")]
    private static partial Regex Bullets();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();
}
