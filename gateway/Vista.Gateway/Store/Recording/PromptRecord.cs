using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Gateway.Store;

/// <summary>Keeps a prompt's messages, tools and passages, as far as a budget goes.</summary>
internal static class PromptRecord
{
    private const int SpanBytes = 8;
    private const int MaxTools = 256;
    private const int MaxPassages = 100;
    private const int MaxNameLength = 128;

    /// <summary>Keeps the latest messages that fit.</summary>
    public static StoredMessage[] Messages(ExchangeReport report, TextBudget budget)
    {
        var messages = report.Messages;
        var kept = new StoredMessage[Math.Min(messages.Count, budget.Left / TextBudget.ItemBytes)];
        var count = 0;
        while (count < messages.Count && budget.TrySpend(TextBudget.ItemBytes))
        {
            var index = messages.Count - ++count;
            var (message, sent) = (messages[index], report.Request.Messages[index]);
            var text = budget.Take(message.Text);
            var keepsSpans = budget.KeepsText && text.Length == message.Text.Length
                && budget.TrySpend(((long)message.Removed.Count + message.Marked.Count) * SpanBytes);
            var answered = sent.Facts.Select(facts => facts.ResultOf?.Name).OfType<string>().Distinct();
            kept[^count] = new StoredMessage(message.Role, text, keepsSpans ? message.Removed : [], message.StripSkipped)
            {
                Compressed = keepsSpans ? [.. message.Marked.Select(cut => cut.Span)] : [],
                ToolCalls = Calls(sent.ToolCalls, budget),
                ResultOf = budget.KeepsText ? [.. Fitting(answered, MaxTools, budget).Select(name => Name(name, budget))] : [],
            };
        }

        return count == kept.Length ? kept : kept[^count..];
    }

    public static ToolCall[] Calls(IReadOnlyList<ToolCall> calls, TextBudget budget) =>
    [
        .. Fitting(calls, MaxTools, budget).Select(call => new ToolCall(
            Name(call.Name, budget),
            budget.Take(call.Arguments.Length < call.Length ? TextBudget.WithoutCutEnd(call.Arguments) : call.Arguments),
            call.Length)),
    ];

    public static ToolDefinition[] Tools(IReadOnlyList<ToolDefinition> tools, TextBudget budget) =>
        [.. Fitting(tools, MaxTools, budget).Select(tool => tool with { Name = Name(tool.Name, budget) })];

    /// <summary>Gives null when nothing refers to a passage by number and the stored text tells as much, which spares the layout.</summary>
    public static StoredPassage[]? Passages(ExchangeReport report, PromptLayout? prompt, TextBudget budget)
    {
        var cuts = (report.Compression?.Passages ?? []).ToDictionary(cut => cut.Number, cut => cut.IsWhole ? Cut.Whole : Cut.Part);
        var passages = report.Checked?.Passages is [_, ..] known ? known
            : cuts.Count > 0 || report.Request.Messages.Any(message => message.Documents.Count > 0) ? prompt?.Passages
            : null;
        return passages is null ? null : Passages(passages, budget, cuts);
    }

    public static StoredPassage[] Passages(IReadOnlyList<Passage> passages, TextBudget budget, Dictionary<int, Cut> cuts) =>
    [
        .. Fitting(passages.Index(), MaxPassages, budget).Select(each => new StoredPassage(
            each.Index + 1,
            new(each.Item.Message, each.Item.Span.Start, each.Item.Span.Length),
            Name(each.Item.Title, budget),
            cuts.GetValueOrDefault(each.Index + 1))),
    ];

    private static IEnumerable<T> Fitting<T>(IEnumerable<T> items, int most, TextBudget budget) =>
        items.Take(most).TakeWhile(_ => budget.TrySpend(TextBudget.ItemBytes));

    private static string Name(string name, TextBudget budget) => budget.Take(TextBudget.Clip(name, MaxNameLength));
}
